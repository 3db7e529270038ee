import type { Cricket, RunningTrack } from '../cricket/cricket.ts';
import { diagnose } from '../cricket/diagnose.ts';
import { type CricketEvent, isOutput } from '../cricket/events.ts';
import { Room } from '../cricket/room.ts';
import { keyOf } from '../language/spelling.ts';
import type { Load } from './prepare.ts';
import type { Finding, Script, ScriptedInput } from './script.ts';
import type { TraceEvent } from './trace.ts';

export const DEFAULT_DURATION = 60_000;
export const DEFAULT_SEED = 1;
/** In milliseconds: long enough to let a loop run on, and short enough that little of a trace piles up. */
const STRIDE = 100;

export interface Participant {
  readonly name: string;
  readonly script: Script;
  readonly load: Load;
}

export interface Observer {
  event(event: TraceEvent): void;
  finding(finding: Finding): void;
  /** Gets every event, in the trace or not, with the Cricket and the stack that it came from. */
  overhear?(event: CricketEvent, cricket: string, track?: RunningTrack): void;
}

/** A scripted run of one or more Crickets. It goes a step at a time, so that its trace can be streamed. */
export class Simulation {
  readonly duration: number;
  private readonly room = new Room();
  private readonly crickets = new Map<string, Cricket>();
  private readonly reported = new Set<string>();

  constructor(
    participants: readonly Participant[],
    private readonly observer: Observer,
  ) {
    const durations = participants.flatMap(({ script }) => script.duration ?? []);
    this.duration = durations.length > 0 ? Math.max(...durations) : DEFAULT_DURATION;
    for (const participant of participants) this.setUp(participant, participants.length > 1);

    // A flag's input is in every script, and one that names a Cricket must reach it only once.
    const named = new Set<ScriptedInput>();
    const inputs = participants.flatMap(({ name, script }) =>
      (script.inputs ?? [])
        .filter((input) => !input.cricket || (!named.has(input) && named.add(input)))
        .map((input) => ({ input, name })),
    );
    for (const { input, name } of inputs.sort((a, b) => a.input.time - b.input.time))
      this.schedule(input, name);
  }

  get isOver(): boolean {
    return this.room.nextTime >= this.duration;
  }

  get isStillRunning(): boolean {
    return [...this.crickets.values()].some((cricket) => cricket.running.length > 0);
  }

  /** The first millisecond that has not been run yet. */
  get now(): number {
    return this.room.now;
  }

  get instructions(): number {
    return this.room.instructions;
  }

  /** Runs a millisecond at a time until it is over, or until `goesOn`, which is asked before each, says no. */
  stepWhile(goesOn: () => boolean): void {
    this.room.stepWhile(this.duration, goesOn);
  }

  /** Runs on for a short while, which is quicker than a millisecond at a time. */
  stride(): void {
    this.room.runUntil(Math.min(this.room.nextTime + STRIDE, this.duration));
  }

  runToEnd(): void {
    this.room.runUntil(this.duration);
  }

  private setUp({ name, script, load }: Participant, hasCompany: boolean): void {
    const cricket = this.room.addCricket(() => script.seed ?? DEFAULT_SEED);
    this.crickets.set(keyOf(name), cricket);
    cricket.plug(load.ports);
    cricket.listen((event, cause) => {
      this.observer.overhear?.(event, name, cause?.track);
      if (isOutput(event)) this.observer.event(hasCompany ? { ...event, cricket: name } : event);
      const finding = findingOf(event, load);
      if (finding) this.report(finding);
    });
    cricket.start('first', load.first.image);
    if (load.second) cricket.start('second', load.second.image);
  }

  private schedule({ time, cricket: addressee, stimulus, place }: ScriptedInput, owner: string): void {
    const cricket = this.crickets.get(addressee ?? keyOf(owner));
    if (!cricket) {
      this.report({ ...place, problem: { code: 'no-such-cricket', word: addressee ?? '' } });
    } else if (
      stimulus.type === 'sensor' &&
      cricket.sockets.find(stimulus.sensor, stimulus.port).length === 0
    ) {
      this.report({
        ...place,
        problem: { code: 'input-without-sensor', device: stimulus.sensor, port: stimulus.port },
      });
    } else {
      this.room.schedule(time, cricket, stimulus);
    }
  }

  private report(finding: Finding): void {
    const key = `${finding.source.name} ${finding.span.start} ${finding.problem.code}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.observer.finding(finding);
  }
}

/** A run-time trouble, at its place in the text. Any other event gives nothing. */
export function findingOf(event: CricketEvent, { first, second, sourceOf }: Load): Finding | undefined {
  if (event.type !== 'trouble') return undefined;
  const { image, address } = event.origin;
  const site = [first, second]
    .flatMap((each) => [each, ...(each?.whens ?? [])])
    .find((each) => each?.image === image)
    ?.sourceMap.get(address);
  const source = site && sourceOf.get(site.program);
  return source && { ...diagnose(event.trouble, site), source };
}
