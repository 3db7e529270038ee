import type { Behaviour, Caller, PluggedDevice } from './part.ts';
import type { PortOrBoard } from './port.ts';

/** The reading belongs to the world outside, so switching the Cricket off leaves it alone. */
export class Sensor<Kind extends string> {
  constructor(
    readonly kind: Kind,
    readonly port: PortOrBoard,
    public reading: number,
  ) {}

  feel(reading: number): void {
    this.reading = reading;
  }
}

/** In the order of its part's `senses`, as far as those have a range. None for a device that is no sensor. */
export function readingsOf(
  device: (PluggedDevice & { readonly reading?: number; readonly readings?: readonly number[] }) | undefined,
): readonly number[] {
  return device?.readings ?? (device?.reading === undefined ? [] : [device.reading]);
}

/** The behaviour of a reporter. With no such sensor it reports 0, whatever its question. */
export function sensing<Kind extends string>(
  kind: Kind,
  report: (reading: number, first: number, second: number) => number | boolean,
): Behaviour<Caller<Sensor<Kind>>> {
  return (stack, first, second) => {
    const sensor = stack.devices(kind)[0];
    return sensor ? report(sensor.reading, first, second) : 0;
  };
}
