import type { Unnoticed } from './failure.ts';
import type { Judge } from './judges.ts';
import { asksForOff, hasState, type LinePattern } from './line-pattern.ts';
import { happens, isAbout, isAboutText, isNoticeable, meets, whyUnnoticed } from './matching.ts';
import type { LengthRange } from './script.ts';
import { isAtRest, isSilent, type Sighting } from './sightings.ts';
import type { TraceEvent } from './trace.ts';
import { NEAR_MISS, type Window } from './window.ts';

/** How the devices that a check is about stand now. A check that gives no port is about all of their kind. */
class DeviceStates {
  /** Since anything noticeable last happened. */
  unnoticed: Unnoticed | undefined;
  /** Each device's latest line, the newest last. */
  private readonly latest = new Map<string, Sighting>();

  constructor(private readonly wanted: LinePattern) {}

  take(sighting: Sighting): void {
    const { event, isReplaced, staysAtRest } = sighting;
    const isWanted = meets(this.wanted, sighting);
    const why = isWanted && !isReplaced ? undefined : whyUnnoticed(this.wanted, sighting);
    if (why || isNoticeable(sighting)) this.unnoticed = why;
    if (isReplaced) return;
    const device = this.deviceIn(event);
    // What nobody could notice is kept only if it is asked for by name, or puts an end to something that was.
    const before = this.latest.get(device);
    if (!isWanted && (isSilent(event) || (staysAtRest && !(before && meets(this.wanted, before))))) return;
    this.latest.delete(device);
    this.latest.set(device, sighting);
  }

  /** One device is enough for anything but `off`, which they all start as. */
  get isAsWanted(): boolean {
    const all = [...this.latest.values()];
    const isWanted = (sighting: Sighting): boolean => meets(this.wanted, sighting);
    return asksForOff(this.wanted) ? all.every(isWanted) : all.some(isWanted);
  }

  /** The line to quote: of a device that is doing something, if any is. */
  get actual(): TraceEvent | undefined {
    const events = [...this.latest.values()].map(({ event }) => event);
    return events.findLast((event) => !isAtRest(event)) ?? events.at(-1);
  }

  /** Whether this line takes a device from one way of running to another, as when a motor turns round. */
  reverses({ event, isReplaced }: Sighting): boolean {
    const before = this.latest.get(this.deviceIn(event))?.event;
    if (isReplaced || !before || !('state' in event && 'state' in before)) return false;
    return !isAtRest(before) && !isAtRest(event) && before.state !== event.state;
  }

  private deviceIn(event: TraceEvent): string {
    return 'state' in event ? event.port : '';
  }
}

export function stateJudge(time: number, wanted: LinePattern, check: number): Judge {
  const states = new DeviceStates(wanted);
  let nearest: TraceEvent | undefined;
  const until = hasState(wanted) ? time + NEAR_MISS : time;
  return {
    until,
    see(sighting) {
      const { event } = sighting;
      if (event.time > until || !isAbout(wanted, sighting)) return;
      // A message is still the device's latest line when it has gone by.
      if (sighting.isUnwritten && isAboutText(wanted)) return;
      if (event.time <= time) states.take(sighting);
      else if (!nearest && happens(wanted, sighting)) nearest = event;
    },
    difference() {
      const { isAsWanted, actual, unnoticed } = states;
      return isAsWanted ? undefined : { kind: 'state', time, check, wanted, actual, nearest, unnoticed };
    },
  };
}

/** Only the part inside the window is measured. A motor that turns round has stopped for a moment, and so starts again. */
export function spellJudge(
  { from, to }: Window,
  lasts: LengthRange,
  wanted: LinePattern,
  check: number,
): Judge {
  const { least, most } = lasts;
  const states = new DeviceStates(wanted);
  let since = states.isAsWanted ? 0 : undefined;
  let isMet = false;
  let longest: { lasted: number; actual: TraceEvent } | undefined;
  let unnoticed: Unnoticed | undefined;
  let nearest: TraceEvent | undefined;
  return {
    until: to + NEAR_MISS,
    see(sighting) {
      const { event } = sighting;
      if (isMet || event.time > to + NEAR_MISS || !isAbout(wanted, sighting)) return;
      if (event.time > to) {
        if (since === undefined && !nearest && happens(wanted, sighting)) nearest = event;
        return;
      }
      const isReversal = states.reverses(sighting);
      states.take(sighting);
      if (event.time >= from) unnoticed ??= states.unnoticed;
      if (since !== undefined && (isReversal || !states.isAsWanted)) {
        const lasted = event.time - Math.max(since, from);
        isMet = lasted > 0 && lasted >= least && lasted <= (most ?? lasted);
        if (lasted > (longest?.lasted ?? 0)) longest = { lasted, actual: event };
        since = undefined;
      }
      if (states.isAsWanted) since ??= event.time;
    },
    difference() {
      const open = since === undefined ? undefined : to - Math.max(since, from);
      if (isMet || (open !== undefined && open >= least && most === undefined)) return undefined;
      const facts = { kind: 'spell', from, to, lasts, check, wanted, nearest, unnoticed } as const;
      if (open !== undefined && open >= (longest?.lasted ?? 0))
        return { ...facts, time: to, lasted: open, unended: states.actual };
      return { ...facts, time: longest?.actual.time ?? to, lasted: 0, ...longest };
    },
  };
}

/** Asks of a spell that it is the only one in the window. */
export function onceJudge(spell: Judge, { from, to }: Window, wanted: LinePattern, check: number): Judge {
  const states = new DeviceStates(wanted);
  let endedAt: number | undefined;
  let again: TraceEvent | undefined;
  return {
    until: spell.until,
    see(sighting) {
      spell.see(sighting);
      const { event } = sighting;
      if (again || event.time > to || !isAbout(wanted, sighting)) return;
      const [wasAsWanted, isReversal] = [states.isAsWanted, states.reverses(sighting)];
      states.take(sighting);
      if (wasAsWanted && event.time > from && (isReversal || !states.isAsWanted)) endedAt ??= event.time;
      if (endedAt !== undefined && states.isAsWanted) again = event;
    },
    difference: () =>
      spell.difference() ??
      (again && {
        kind: 'unwanted',
        time: again.time,
        from: endedAt ?? from,
        to,
        check,
        wanted,
        actual: again,
      }),
  };
}
