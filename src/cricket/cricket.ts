import type { Image, WhenImage } from '../compiler/image.ts';
import type { Body } from '../language/body.ts';
import { PORTS, type PortOrBoard, type Ports } from '../language/kit.ts';
import { MAX_WHENS } from '../language/limits.ts';
import { BOXES } from '../language/vocabulary.ts';
import type { SensorKind } from '../parts/index.ts';
import type { PluggedDevice } from '../parts/shared/part.ts';
import type { Emit, Listener, Origin } from './events.ts';
import { Hardware, Sockets } from './hardware.ts';
import { runStack } from './interpreter.ts';
import { type Gate, type Host, Stack } from './stack.ts';
import type { Clock } from './timing.ts';

export type Wand = 'first' | 'second';
/** An `aside` answers the editor's questions without disturbing the two stacks. */
export type Track = Wand | 'aside';
/** Each `when` stack has a track of its own, numbered in the order of the text. Nothing is sent to those. */
export type RunningTrack = Track | `when${number}`;

export const WHEN_TRACKS = Array.from({ length: MAX_WHENS }, (_, number): RunningTrack => `when${number}`);

export interface RunningStack extends Origin {
  readonly track: RunningTrack;
  /** It has been stopped before the block that starts at `address`. */
  readonly isHeld?: boolean;
}

/** What each wand last sent, which is what the button runs. */
export interface Memory<Sent = Image> extends Readonly<Partial<Record<Wand, Sent>>> {
  readonly ranTogether?: boolean;
  /** Something that only starts the `when` stacks. */
  readonly whens?: Sent;
}

/**
 * What the editor knows about a stack and the Cricket cannot. A `trial` runs, but the button's program stays as it is.
 * A `paired` stack has run together with the other wand's before, so the button keeps both.
 */
export type Keeping = 'trial' | 'paired';

/** Something done to a Cricket from outside. */
export type Stimulus =
  | {
      readonly type: 'sensor';
      readonly sensor: SensorKind;
      readonly port?: PortOrBoard;
      /** Which of its part's `senses`, if not the first. */
      readonly sense?: number;
      readonly reading: number;
    }
  | { readonly type: 'infrared'; readonly value: number }
  | { readonly type: 'button' }
  | { readonly type: 'turn'; readonly isAway: boolean }
  | { readonly type: 'power'; readonly isOn: boolean };

function describe(track: RunningTrack, { image, address, isHeld }: Stack): RunningStack {
  return { track, image, address, isHeld: isHeld || undefined };
}

function earlierWake(time: number, { wakeAt }: Stack): number {
  return Math.min(time, wakeAt);
}

export class Cricket implements Host {
  readonly sockets: Sockets;
  hardware: Hardware;
  isOn = true;
  instructions = 0;
  /** Then it neither sends to nor hears the other Crickets. */
  isTurnedAway = false;
  private readonly listeners = new Set<Listener>();
  private readonly stacks: Record<Track, Stack | undefined> = {
    first: undefined,
    second: undefined,
    aside: undefined,
  };
  private watchers: readonly Stack<WhenImage>[] = [];
  /** Then that one's turn has to be finished before a stack that it has launched has its own. */
  private isHeldInWhen = false;
  /** It outlasts switching off. Its `whens` is the last image that started them. */
  private memory: Memory = {};
  /** The declarations that the cells are laid out for. */
  layout = '';
  private acting: Stack | undefined;
  private actingTrack: RunningTrack = 'first';

  private readonly emit: Emit = (event) => {
    const timed = { time: this.clock.now, ...event };
    const cause = this.acting && describe(this.actingTrack, this.acting);
    for (const listener of this.listeners) listener(timed, cause);
  };

  /** `nextSeed` is asked at each power-on. */
  constructor(
    private readonly clock: Clock,
    private readonly nextSeed: () => number,
  ) {
    this.sockets = new Sockets(this.emit, clock);
    this.hardware = new Hardware(clock, this.sockets, this.emit, nextSeed());
  }

  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  plug(ports: Ports, body?: Body): void {
    this.sockets.setBody(body);
    for (const port of PORTS) this.sockets.plug(port, ports[port]);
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

  /** Starts a stack in place of the one on its track. It first runs at the next turn. */
  start(track: Track, image: Image, keeping?: Keeping): void {
    if (!this.isOn) return;
    this.run(track, image);
    if (keeping === 'trial' || (track === 'aside' && !image.whens)) return;
    if (track !== 'aside') this.remember(track, image, keeping === 'paired');
    this.memory = { ...this.memory, whens: image };
    this.watch(image);
  }

  /** Becomes a Cricket that has just been switched on, with this program in it. */
  startAfresh(memory: Memory, seed?: number): void {
    this.switchPower(false);
    this.switchPower(true, seed);
    this.hardware.dataPoints = 0;
    this.memory = { ...memory, whens: memory.whens ?? memory.first ?? memory.second };
  }

  /** Leaves it on, with its devices at rest and nothing running, whatever its body. */
  switchOffAndOn(): void {
    for (const isOn of [false, true]) this.feel({ type: 'power', isOn });
    this.endStacks();
  }

  /** Stops what it is doing, and starts this program in its place. Settings and variables stay. */
  restart({ first, second, whens }: Memory, keeping?: Keeping): void {
    if (!this.isOn) return;
    this.stopAll();
    if (first) this.start('first', first, keeping);
    if (second) this.start('second', second, keeping);
    if (whens) this.start('aside', whens, keeping);
  }

  launch(from: Stack, routine: number): void {
    const stack = new Stack(this, from.image, routine, from.routines);
    const { second } = this.stacks;
    if (second && !second.hasEnded) from.notice({ type: 'second-replaced' });
    if (from === second) {
      // Without these, a second stack that keeps launching itself would never let time pass, nor stop warning.
      stack.callsThisMillisecond = from.callsThisMillisecond;
      stack.noticed = from.noticed;
    }
    this.replace('second', stack);
  }

  stopAll(): void {
    this.endStacks();
    this.sockets.halt();
    this.emit({ type: 'silence' });
  }

  feel(stimulus: Stimulus): void {
    this.emit({ type: 'felt', stimulus });
    switch (stimulus.type) {
      case 'sensor': {
        const sensors: readonly PluggedDevice[] = this.sockets.find(stimulus.sensor, stimulus.port);
        for (const sensor of sensors) sensor.feel?.(stimulus.reading, stimulus.sense ?? 0);
        break;
      }
      case 'power':
        this.flipSwitch(stimulus.isOn);
        break;
      case 'button':
        if (!this.isOn) break;
        // A micro:bit's is Reset.
        if (this.sockets.body === 'microbit') for (const isOn of [false, true]) this.flipSwitch(isOn);
        else this.pressButton();
        break;
      case 'turn':
        this.isTurnedAway = stimulus.isAway;
        break;
      case 'infrared':
        this.receive(stimulus.value);
    }
  }

  receive(value: number): void {
    if (!this.isOn) return;
    this.hardware.infrared = value;
    this.hardware.hasNewInfrared = true;
    this.emit({ type: 'received', value });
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

  /** Starts an image's `when` stacks in place of the others. One that is watching already goes on. */
  private watch({ whens = [] }: Image): void {
    const spare = new Set(this.watchers.filter(({ hasEnded }) => !hasEnded));
    const watchers = whens.map((when) => {
      const same = [...spare].find(({ image }) => image.text === when.text);
      return same && spare.delete(same) ? same : new Stack(this, when, when.routine);
    });
    for (const stack of spare) this.interrupt(stack);
    this.watchers = watchers;
  }

  private pressButton(): void {
    if (this.running.length > 0) {
      this.stopAll();
      return;
    }
    const { first, second, ranTogether, whens } = this.memory;
    if (first) this.run('first', first);
    if (second && (ranTogether || !first)) this.run('second', second);
    // Ones that were sent later, for other declarations, would end the stacks that have just started.
    const started = this.running[0]?.image;
    const watched = started && started.layout !== whens?.layout ? started : whens;
    if (!watched?.whens) return;
    this.adoptLayout(watched);
    this.watch(watched);
  }

  /** A micro:bit has no button to start its program, so power does. */
  private flipSwitch(isOn: boolean): void {
    const starts = isOn && !this.isOn && this.sockets.body === 'microbit';
    this.switchPower(isOn);
    if (starts) this.pressButton();
  }

  private switchPower(isOn: boolean, seed?: number): void {
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    if (isOn) {
      const { dataPoints } = this.hardware;
      this.hardware = new Hardware(this.clock, this.sockets, this.emit, seed ?? this.nextSeed());
      // Collected data is neither a setting nor a variable: only `erasedata` clears it.
      this.hardware.dataPoints = dataPoints;
    } else {
      this.endStacks();
      this.sockets.losePower();
      this.emit({ type: 'silence' });
    }
    this.emit({ type: 'power', isOn });
  }

  /** The button brings back the Second Wand's stack only if it ran together with the Magic Wand's. */
  private remember(wand: Wand, image: Image, isPaired: boolean): void {
    const other = wand === 'first' ? 'second' : 'first';
    const otherStack = this.stacks[other];
    const isBeside = !!otherStack && !otherStack.hasEnded && otherStack.image === this.memory[other];
    // With other declarations, the button's second stack would end its first.
    const ranTogether = isBeside || (isPaired && this.memory[other]?.layout === image.layout);
    this.memory = { ...this.memory, [wand]: image, ranTogether };
  }

  /** Stacks that were compiled for other declarations would use the wrong cells, so they end. */
  private adoptLayout({ layout }: Image): void {
    if (layout === this.layout) return;
    this.layout = layout;
    for (const [, stack] of this.living) this.interrupt(stack);
    this.hardware.cells.fill(0, BOXES.length);
  }

  private run(track: Track, image: Image): void {
    this.adoptLayout(image);
    this.replace(track, new Stack(this, image));
  }

  private replace(track: Track, stack: Stack): void {
    this.interrupt(this.stacks[track]);
    this.stacks[track] = stack;
  }

  /** Ends a stack, and the sound that it is making. */
  private interrupt(stack: Stack | undefined): void {
    if (!stack || stack.hasEnded) return;
    const isSounding = stack.soundsUntil > this.clock.now;
    const track = isSounding && this.living.find(([, each]) => each === stack)?.[0];
    if (track) this.emit({ type: 'silence', stack: describe(track, stack) });
    stack.end();
  }

  private endStacks(): void {
    for (const [, stack] of this.living) stack.end();
    this.watchers = [];
  }
}
