import { Cricket, type Stimulus } from './cricket.ts';
import type { Gate } from './stack.ts';
import { BEAM_TIME, type Clock } from './timing.ts';

/** Keeps the calculator's counts within the engine's small integers. */
const MOST_LEEWAY = 4096;

interface Appointment {
  readonly time: number;
  readonly act: () => void;
}

/** Something that moves in steps of its own, each taken before that millisecond's inputs and stacks. */
export interface Mover {
  /** Infinite while it rests. */
  readonly nextTime: number;
  takeDueStep(): void;
}

/** The clock that Crickets share, and the air that carries their infrared. */
export class Room implements Clock {
  /** The first millisecond that has not been run yet. */
  now = 0;
  private crickets: Cricket[] = [];
  private movers: readonly Mover[] = [];
  /** Earliest first; among equals, the one that was made first. */
  private readonly appointments: Appointment[] = [];

  /** Where the run that is under way stops. */
  private end = 0;

  addCricket(nextSeed: () => number): Cricket {
    const cricket = new Cricket(this, nextSeed);
    this.crickets.push(cricket);
    cricket.listen((event) => {
      if (event.type === 'beam' && this.crickets.length > 1) this.carry(cricket, event.value);
    });
    return cricket;
  }

  removeCricket(cricket: Cricket): void {
    cricket.feel({ type: 'power', isOn: false });
    this.crickets = this.crickets.filter((other) => other !== cricket);
  }

  /** Gives back what takes it out again. */
  addMover(mover: Mover): () => void {
    this.movers = [...this.movers, mover];
    return () => {
      this.movers = this.movers.filter((other) => other !== mover);
    };
  }

  /** Crickets take their turns in this order. */
  arrange(crickets: readonly Cricket[]): void {
    this.crickets.sort((a, b) => crickets.indexOf(a) - crickets.indexOf(b));
  }

  /** Forgets the inputs and the infrared that are still on their way. */
  clearAir(): void {
    this.appointments.length = 0;
  }

  /** The Crickets that would get what this one beams. */
  hearersOf(sender: Cricket, channel = sender.hardware.channel): Cricket[] {
    if (!sender.isOn || sender.isTurnedAway) return [];
    return this.crickets.filter(
      (cricket) =>
        cricket !== sender && cricket.isOn && !cricket.isTurnedAway && cricket.hardware.channel === channel,
    );
  }

  schedule(time: number, cricket: Cricket, stimulus: Stimulus): void {
    this.appoint(time, () => cricket.feel(stimulus));
  }

  get instructions(): number {
    let count = 0;
    for (const cricket of this.crickets) count += cricket.instructions;
    return count;
  }

  /** When anything next happens; infinite if nothing will. */
  get nextTime(): number {
    let time =
      this.appointments.length > 0 ? (this.appointments[0] as Appointment).time : Number.POSITIVE_INFINITY;
    for (const cricket of this.crickets) time = Math.min(time, cricket.tracks.nextWake);
    for (const mover of this.movers) time = Math.min(time, mover.nextTime);
    return time;
  }

  /**
   * Runs every millisecond before `end`, skipping those in which nothing happens.
   * False if the gate held a stack: the clock then stands at that millisecond, and the next call goes on from there.
   */
  runUntil(end: number, gate?: Gate): boolean {
    this.end = end;
    let isFree = true;
    for (let time = this.nextTime; isFree && time < end; time = this.nextTime) {
      this.now = time;
      isFree = this.runPresent(gate);
    }
    this.end = 0;
    if (isFree) this.now = Math.max(this.now, end);
    return isFree;
  }

  /** Runs the milliseconds before `end` in which anything happens, one by one, for as long as `goesOn` says before each. The gate may only look. */
  stepWhile(end: number, goesOn: () => boolean, gate?: Gate): void {
    for (let time = this.nextTime; time < end && goesOn(); ) {
      const present = time;
      this.now = present;
      for (; time === present; time = this.nextTime) this.runPresent(gate);
      this.now = present + 1;
    }
  }

  leewayOf(runner: { wakeAt: number }): number {
    if (this.end <= this.now + 1) return 0;
    const { wakeAt } = runner;
    runner.wakeAt = this.end;
    const othersAreDue = this.nextTime;
    runner.wakeAt = wakeAt;
    return Math.max(0, Math.min(othersAreDue - this.now - 1, MOST_LEEWAY));
  }

  skip(ms: number): void {
    this.now += ms;
  }

  /** Runs what is due now, without moving the clock. */
  runPresent(gate?: Gate): boolean {
    for (const mover of this.movers) mover.takeDueStep();
    while (this.appointments.length > 0 && this.appointments[0]?.time === this.now)
      this.appointments.shift()?.act();
    for (const cricket of this.crickets) if (!cricket.tracks.takeTurn(gate)) return false;
    return true;
  }

  answerAsides(): void {
    for (const cricket of this.crickets) cricket.tracks.answerAside();
  }

  private carry(sender: Cricket, value: number): void {
    const { channel } = sender.hardware;
    this.appoint(this.now + BEAM_TIME, () => {
      for (const cricket of this.hearersOf(sender, channel)) cricket.receive(value);
    });
  }

  /** Has something done among the inputs of a millisecond, or of this one if that has gone by. */
  appoint(wanted: number, act: () => void): void {
    const time = Math.max(wanted, this.now);
    const position = this.appointments.findLastIndex((earlier) => earlier.time <= time) + 1;
    this.appointments.splice(position, 0, { time, act });
  }
}
