import { LINE_TYPES } from './line-types.ts';
import { describeOutput, type TraceEvent } from './trace.ts';

/** A trace line, with what someone who watches the table would make of it. */
export interface Sighting {
  readonly event: TraceEvent;
  /** Without its time and name. */
  readonly line: string;
  /** The device was set again in the same millisecond, so this state never showed. */
  readonly isReplaced: boolean;
  /** The device was at rest before that millisecond, and still is. */
  readonly staysAtRest: boolean;
}

/** Whether a device that has a state is doing nothing, however that came about. */
export function isAtRest(event: TraceEvent): boolean {
  if (!('state' in event)) return false;
  const rules = LINE_TYPES.get(event.type);
  if (rules?.stops?.includes(rules.write?.(event as never) ?? '')) return true;
  return 'power' in event ? event.power === 0 : event.state !== 'on';
}

export function isSilent(event: TraceEvent): boolean {
  return 'volume' in event && event.volume === 0;
}

/** Turns a trace into sightings. It holds each millisecond back until it knows how that one ends. */
export class TraceWatcher {
  private held: TraceEvent[] = [];
  private readonly active = new Set<string>();

  constructor(private readonly report: (sighting: Sighting) => void) {}

  take(event: TraceEvent): void {
    if (event.time !== this.held[0]?.time) this.flush();
    this.held.push(event);
  }

  /** To be called when the trace has ended. */
  flush(): void {
    const { held, active } = this;
    this.held = [];
    const devices = held.map((event) => ('state' in event ? `${event.port} ${event.cricket}` : undefined));
    const lastOf = new Map(devices.map((device, index) => [device, index]));
    held.forEach((event, index) => {
      const device = devices[index];
      const isReplaced = device !== undefined && lastOf.get(device) !== index;
      const staysAtRest = device !== undefined && isAtRest(event) && !active.has(device);
      if (device !== undefined && !isReplaced) {
        if (isAtRest(event)) active.delete(device);
        else active.add(device);
      }
      this.report({ event, line: describeOutput(event), isReplaced, staysAtRest });
    });
  }
}
