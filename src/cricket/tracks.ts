import type { Image, WhenImage } from '../compiler/image.ts';
import { MAX_WHENS } from '../language/limits.ts';
import type { RunningStack, RunningTrack, Track } from './cricket.ts';
import type { Emit } from './events.ts';
import { runStack } from './interpreter.ts';
import { type Gate, type Host, Stack } from './stack.ts';
import type { Clock } from './timing.ts';

export const WHEN_TRACKS = Array.from({ length: MAX_WHENS }, (_, number): RunningTrack => `when${number}`);

function describe(track: RunningTrack, { image, address, isHeld }: Stack): RunningStack {
  return { track, image, address, isHeld: isHeld || undefined };
}

function earlierWake(time: number, { wakeAt }: Stack): number {
  return Math.min(time, wakeAt);
}

/** The stacks that one Cricket is running, and the order of their turns. */
export class Tracks {
  private readonly stacks: Record<Track, Stack | undefined> = {
    first: undefined,
    second: undefined,
    aside: undefined,
  };
  private watchers: readonly Stack<WhenImage>[] = [];
  /** Then that one's turn has to be finished before a stack that it has launched has its own. */
  private isHeldInWhen = false;
  private acting: Stack | undefined;
  private actingTrack: RunningTrack = 'first';

  constructor(
    private readonly host: Host,
    private readonly clock: Clock,
    private readonly emit: Emit,
  ) {}

  /** The stack whose turn it is, at its instruction. */
  get cause(): RunningStack | undefined {
    return this.acting && describe(this.actingTrack, this.acting);
  }

  /** Nothing, if it has ended. */
  stackOn(track: Track): Stack | undefined {
    const stack = this.stacks[track];
    return stack?.hasEnded ? undefined : stack;
  }

  get running(): RunningStack[] {
    return this.living.map(([track, stack]) => describe(track, stack));
  }

  get heldStack(): Stack | undefined {
    return this.living.find(([, stack]) => stack.isHeld)?.[1];
  }

  /** When a stack next has something to do; infinite if none is running. */
  get nextWake(): number {
    const { first, second, aside } = this.stacks;
    const never = Number.POSITIVE_INFINITY;
    const wake = Math.min(first?.wakeAt ?? never, second?.wakeAt ?? never, aside?.wakeAt ?? never);
    return this.watchers.length === 0 ? wake : this.watchers.reduce(earlierWake, wake);
  }

  /** Gives each stack that is due its turn. False if the gate held one; the next call goes on from there. */
  takeTurn(gate?: Gate): boolean {
    const { stacks, isHeldInWhen } = this;
    if (this.isDue(stacks.first) && !this.runAs('first', stacks.first, gate)) return false;
    this.isHeldInWhen = false;
    if (!isHeldInWhen && !this.giveSecondTurn(gate)) return false;
    if (this.watchers.length > 0 && !this.giveWatchersTurns(gate)) return false;
    return !this.isDue(stacks.aside) || this.runAs('aside', stacks.aside, gate);
  }

  /** Lets the editor's question be answered while the two stacks are held. */
  answerAside(): void {
    if (this.isDue(this.stacks.aside)) this.runAs('aside', this.stacks.aside);
  }

  /** Starts an image's `when` stacks in place of the others. One that is watching already goes on. */
  watch({ whens = [] }: Image): void {
    const spare = new Set(this.watchers.filter(({ hasEnded }) => !hasEnded));
    const watchers = whens.map((when) => {
      const same = [...spare].find(({ image }) => image.text === when.text);
      return same && spare.delete(same) ? same : new Stack(this.host, when, when.routine);
    });
    for (const stack of spare) this.interrupt(stack);
    this.watchers = watchers;
  }

  /** Takes a copy of each of the other's stacks. */
  imitate({ stacks, watchers }: Tracks): void {
    for (const track of Object.keys(stacks) as Track[])
      this.stacks[track] = stacks[track]?.copyFor(this.host);
    this.watchers = watchers.map((stack) => stack.copyFor(this.host));
  }

  replace(track: Track, stack: Stack): void {
    this.interrupt(this.stacks[track]);
    this.stacks[track] = stack;
  }

  end(): void {
    for (const [, stack] of this.living) stack.end();
    this.watchers = [];
  }

  /** As `end`, but their sounds are cut off too. */
  interruptAll(): void {
    for (const [, stack] of this.living) this.interrupt(stack);
  }

  /** The stacks that have not ended, in the order of their turns. */
  private get living(): [RunningTrack, Stack][] {
    const { first, second, aside } = this.stacks;
    const all: [RunningTrack | undefined, Stack | undefined][] = [
      ['first', first],
      ['second', second],
      ...this.watchers.map((stack, at): [RunningTrack | undefined, Stack] => [WHEN_TRACKS[at], stack]),
      ['aside', aside],
    ];
    return all.filter((entry): entry is [RunningTrack, Stack] => entry[1]?.hasEnded === false);
  }

  private isDue(stack: Stack | undefined): stack is Stack {
    return stack !== undefined && stack.wakeAt <= this.clock.now;
  }

  private giveSecondTurn(gate?: Gate): boolean {
    const { stacks } = this;
    // A loop, because a second stack that launches another is replaced by it at once.
    while (this.isDue(stacks.second)) if (!this.runAs('second', stacks.second, gate)) return false;
    return true;
  }

  /** A stack that one of them launches runs as soon as that one waits. */
  private giveWatchersTurns(gate?: Gate): boolean {
    return this.watchers.every((stack, at) => {
      if (!this.isDue(stack)) return true;
      this.isHeldInWhen = !this.runAs(WHEN_TRACKS[at] as RunningTrack, stack, gate);
      return !this.isHeldInWhen && this.giveSecondTurn(gate);
    });
  }

  private runAs(track: RunningTrack, stack: Stack, gate?: Gate): boolean {
    this.acting = stack;
    this.actingTrack = track;
    const isDone = runStack(stack, gate);
    this.acting = undefined;
    return isDone;
  }

  /** Ends a stack, and the sound that it is making. */
  private interrupt(stack: Stack | undefined): void {
    if (!stack || stack.hasEnded) return;
    const isSounding = stack.soundsUntil > this.clock.now;
    const track = isSounding && this.living.find(([, each]) => each === stack)?.[0];
    if (track) this.emit({ type: 'silence', stack: describe(track, stack) });
    stack.end();
  }
}
