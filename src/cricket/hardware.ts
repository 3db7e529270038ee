import { type DeviceKind, PORTS, type Port } from '../language/kit.ts';
import { MAX_CELLS } from '../language/limits.ts';
import { BOXES } from '../language/vocabulary.ts';
import { type Device, type DeviceOf, partOf } from '../parts/index.ts';
import type { PluggedDevice } from '../parts/shared/part.ts';
import type { Emit } from './events.ts';
import { Random } from './random.ts';
import type { Clock } from './timing.ts';

/** Apart from its caller, which would otherwise make room for `port` in memory at every call. */
function inPort(devices: readonly Device[], port: Port): Device[] {
  return devices.filter((device) => device.port === port);
}

export class Sockets {
  private readonly devices: (PluggedDevice | undefined)[] = PORTS.map(() => undefined);
  /** A polling loop asks for the same kind thousands of times a second, and so few are found faster than in a Map. */
  private groups: { readonly kind: DeviceKind; readonly all: readonly Device[] }[] = [];

  constructor(
    private readonly emit: Emit,
    private readonly clock: Pick<Clock, 'now'>,
  ) {}

  at(port: Port): Device | undefined {
    return this.devices[PORTS.indexOf(port)] as Device | undefined;
  }

  plug(port: Port, kind: DeviceKind | null): void {
    const old = this.devices[PORTS.indexOf(port)];
    if ((old?.kind ?? null) === kind) return;
    old?.losePower?.();
    const socket = { port, emit: this.emit as (output: unknown) => void, clock: this.clock };
    this.devices[PORTS.indexOf(port)] = kind ? partOf(kind).create(socket) : undefined;
    this.groups = [];
  }

  /** In port order. */
  find<Kind extends DeviceKind>(kind: Kind, port?: Port): readonly DeviceOf[Kind][] {
    const all = this.allOf(kind);
    return (port ? inPort(all, port) : all) as readonly DeviceOf[Kind][];
  }

  private allOf(kind: DeviceKind): readonly Device[] {
    for (const group of this.groups) if (group.kind === kind) return group.all;
    return this.addGroup(kind);
  }

  private addGroup(kind: DeviceKind): readonly Device[] {
    const all = this.devices.filter((device): device is Device => device?.kind === kind);
    this.groups.push({ kind, all });
    return all;
  }

  losePower(): void {
    for (const device of this.devices) device?.losePower?.();
  }

  halt(): void {
    for (const device of this.devices) device?.halt?.();
  }

  /** Makes a device do as a real board's has done. */
  follow(output: { readonly type: string; readonly port: Port }): void {
    const device = this.devices[PORTS.indexOf(output.port)];
    if (device?.kind === output.type) device.follow?.(output);
  }
}

/** Everything that words act on. Switching on makes a new one, which is what resets it all. */
export class Hardware {
  readonly cells = new Int16Array(BOXES.length + MAX_CELLS);
  readonly random: Random;
  instrument = 1;
  tempo = 50;
  volume = 80;
  timerStart: number;
  channel = 0;
  infrared = 0;
  hasNewInfrared = false;
  dataPoints = 0;

  constructor(
    readonly clock: Clock,
    readonly sockets: Sockets,
    readonly emit: Emit,
    seed: number,
  ) {
    this.random = new Random(seed);
    this.timerStart = clock.now;
  }
}
