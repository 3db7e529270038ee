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
  /** It is no line of the trace: a state has run out, as a message does. */
  readonly isUnwritten?: boolean;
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

/** For a state that ends by itself, the line that the trace leaves out. */
export function endingOf(event: TraceEvent): TraceEvent | undefined {
  if (!('state' in event && 'ms' in event)) return undefined;
  const { type, port, cricket, time, ms } = event;
  return { type, port, cricket, time: time + ms, state: 'off' };
}

function deviceIn(event: TraceEvent): string | undefined {
  return 'state' in event ? `${event.type} ${event.port} ${event.cricket}` : undefined;
}

/** Turns a trace into sightings. It holds each millisecond back until it knows how that one ends. */
export class TraceWatcher {
  private held: TraceEvent[] = [];
  private readonly active = new Set<string>();
  /** By device: those that are to come, unless it is set again first. */
  private readonly endings = new Map<string | undefined, TraceEvent>();
  private readonly unwritten = new WeakSet<TraceEvent>();

  constructor(private readonly report: (sighting: Sighting) => void) {}

  take(event: TraceEvent): void {
    if (this.endings.size > 0) {
      this.endUpTo(event.time);
      this.endings.delete(deviceIn(event));
    }
    this.hold(event);
    const ending = endingOf(event);
    if (ending) this.endings.set(deviceIn(event), ending);
  }

  /** To be called when the trace has ended. */
  flush(): void {
    this.endUpTo(Number.POSITIVE_INFINITY);
    this.release();
  }

  private endUpTo(time: number): void {
    const due = [...this.endings.values()].filter((ending) => ending.time <= time);
    for (const ending of due.sort((a, b) => a.time - b.time)) {
      this.endings.delete(deviceIn(ending));
      this.unwritten.add(ending);
      this.hold(ending);
    }
  }

  private hold(event: TraceEvent): void {
    if (event.time !== this.held[0]?.time) this.release();
    this.held.push(event);
  }

  private release(): void {
    const { held, active } = this;
    this.held = [];
    const devices = held.map(deviceIn);
    const lastOf = new Map(devices.map((device, index) => [device, index]));
    held.forEach((event, index) => {
      const device = devices[index];
      const isReplaced = device !== undefined && lastOf.get(device) !== index;
      const staysAtRest = device !== undefined && isAtRest(event) && !active.has(device);
      if (device !== undefined && !isReplaced) {
        if (isAtRest(event)) active.delete(device);
        else active.add(device);
      }
      const isUnwritten = this.unwritten.has(event);
      this.report({ event, line: describeOutput(event), isReplaced, staysAtRest, isUnwritten });
    });
  }
}
