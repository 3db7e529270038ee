import type { Cricket, RunningTrack } from '../cricket/cricket.ts';
import { diagnose } from '../cricket/diagnose.ts';
import { type CricketEvent, isOutput } from '../cricket/events.ts';
import { Room } from '../cricket/room.ts';
import type { Invention } from '../invention/invention.ts';
import { canHave } from '../language/body.ts';
import { keyOf } from '../language/spelling.ts';
import { outputOfSound } from '../parts/soundbox/sound-box.ts';
import { stepPastIdling } from './idling.ts';
import { isMatStimulus } from './invention-lines.ts';
import { InventionRun } from './invention-run.ts';
import type { Load } from './prepare.ts';
import type { Finding, Place, Script, ScriptedInput } from './script.ts';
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

/** A room has at most one. */
export function inventionAmong(room: readonly { readonly script: Script }[]): Invention | undefined {
  return room.find(({ script }) => script.invention)?.script.invention;
}

/** A scripted run of one or more Crickets. It goes a step at a time, so that its trace can be streamed. */
export class Simulation {
  readonly duration: number;
  readonly invention: InventionRun | undefined;
  private readonly room = new Room();
  private readonly crickets = new Map<string, Cricket>();
  private readonly reported = new Set<string>();
  /** An input to the invention may be in every Cricket's script. */
  private readonly played = new Set<Place>();
  private events = 0;

  /** `follow` names pieces of the invention, whose places then join the trace. */
  constructor(
    participants: readonly Participant[],
    private readonly observer: Observer,
    follow: readonly string[] = [],
  ) {
    const durations = participants.flatMap(({ script }) => script.duration ?? []);
    this.duration = durations.length > 0 ? Math.max(...durations) : DEFAULT_DURATION;
    for (const participant of participants) this.setUp(participant, participants.length > 1);
    this.invention = this.build(participants, follow);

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
    return this.nextTime >= this.duration;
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

  /** Runs a millisecond at a time until it is over, or until `goesOn`, which is asked before each, says no. It follows no piece. */
  stepWhile(goesOn: () => boolean): void {
    if (this.invention) this.room.stepWhile(this.duration, goesOn);
    else stepPastIdling(this.room, this.duration, goesOn, () => this.events);
  }

  /** Runs on for a short while, which is quicker than a millisecond at a time. */
  stride(): void {
    this.runUntil(this.nextTime + STRIDE);
  }

  runToEnd(): void {
    this.runUntil(this.duration);
  }

  private get nextTime(): number {
    const { nextTime } = this.room;
    return this.invention ? Math.min(nextTime, this.invention.nextSample) : nextTime;
  }

  private runUntil(wanted: number): void {
    const { room, invention } = this;
    const end = Math.min(wanted, this.duration);
    while (invention && invention.nextSample < end) {
      room.runUntil(invention.nextSample + 1);
      invention.sample();
    }
    room.runUntil(end);
  }

  private build(participants: readonly Participant[], follow: readonly string[]): InventionRun | undefined {
    const invention = inventionAmong(participants);
    if (!invention) return undefined;
    const ownersFirst = participants.toSorted(
      (a, b) => Number(!a.script.invention) - Number(!b.script.invention),
    );
    const crickets = new Map<string, Cricket>();
    for (const { name } of ownersFirst) crickets.set(name, this.crickets.get(keyOf(name)) as Cricket);
    return new InventionRun(invention, this.room, crickets, follow, (event) => {
      this.observer.event(event);
      // A piece has a voice of its own, as a Cricket has.
      if (event.type === 'ring')
        this.observer.overhear?.(
          { ...outputOfSound(event.sound, event.volume), time: event.time },
          `piece: ${event.piece}`,
        );
    });
  }

  private setUp({ name, script, load }: Participant, hasCompany: boolean): void {
    const cricket = this.room.addCricket(() => script.seed ?? DEFAULT_SEED);
    this.crickets.set(keyOf(name), cricket);
    cricket.plug(load.ports, load.body);
    cricket.listen((event, cause) => {
      this.events++;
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
    } else if (isMatStimulus(stimulus)) {
      if (this.played.has(place)) return;
      this.played.add(place);
      if (this.invention?.schedule(time, stimulus)) return;
      this.report({
        ...place,
        problem:
          'piece' in stimulus
            ? { code: 'no-such-piece', word: stimulus.piece }
            : { code: 'input-without-invention' },
      });
    } else if ('sensor' in stimulus && cricket.sockets.find(stimulus.sensor, stimulus.port).length === 0) {
      this.report({
        ...place,
        problem: { code: 'input-without-sensor', device: stimulus.sensor, port: stimulus.port },
      });
    } else if (stimulus.type === 'auto') {
      this.invention?.restore(time, cricket, stimulus);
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
export function findingOf(event: CricketEvent, { body, first, second, sourceOf }: Load): Finding | undefined {
  if (event.type !== 'trouble') return undefined;
  // That was said before the run, with its reason.
  if (event.trouble.code === 'missing-device' && !canHave(body, event.trouble.device)) return undefined;
  const { image, address } = event.origin;
  const site = [first, second]
    .flatMap((each) => [each, ...(each?.whens ?? [])])
    .find((each) => each?.image === image)
    ?.sourceMap.get(address);
  const source = site && sourceOf.get(site.program);
  return source && { ...diagnose(event.trouble, site), source };
}
