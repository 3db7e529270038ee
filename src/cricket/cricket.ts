import type { Image } from '../compiler/image.ts';
import type { Body } from '../language/body.ts';
import { PORTS, type PortOrBoard, type Ports } from '../language/kit.ts';
import { BOXES } from '../language/vocabulary.ts';
import type { SensorKind } from '../parts/index.ts';
import type { PluggedDevice } from '../parts/shared/part.ts';
import type { Emit, Listener, Origin } from './events.ts';
import { Hardware, Sockets } from './hardware.ts';
import { type Host, Stack } from './stack.ts';
import type { Clock } from './timing.ts';
import { Tracks } from './tracks.ts';

export type Wand = 'first' | 'second';
/** An `aside` answers the editor's questions without disturbing the two stacks. */
export type Track = Wand | 'aside';
/** Each `when` stack has a track of its own, numbered in the order of the text. Nothing is sent to those. */
export type RunningTrack = Track | `when${number}`;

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

/** Its power, its button and what it remembers. `Tracks` runs its stacks. */
export class Cricket implements Host {
  readonly sockets: Sockets;
  readonly tracks: Tracks;
  hardware: Hardware;
  isOn = true;
  instructions = 0;
  /** Then it neither sends to nor hears the other Crickets. */
  isTurnedAway = false;
  private readonly listeners = new Set<Listener>();
  /** It outlasts switching off. Its `whens` is the last image that started them. */
  private memory: Memory = {};
  /** The declarations that the cells are laid out for. */
  layout = '';

  private readonly emit: Emit = (event) => {
    const timed = { time: this.clock.now, ...event };
    const { cause } = this.tracks;
    for (const listener of this.listeners) listener(timed, cause);
  };

  /** `nextSeed` is asked at each power-on. */
  constructor(
    private readonly clock: Clock,
    private readonly nextSeed: () => number,
  ) {
    this.tracks = new Tracks(this, clock, this.emit);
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
    return this.tracks.running;
  }

  /** Starts a stack in place of the one on its track. It first runs at the next turn. */
  start(track: Track, image: Image, keeping?: Keeping): void {
    if (!this.isOn) return;
    this.run(track, image);
    if (keeping === 'trial' || (track === 'aside' && !image.whens)) return;
    if (track !== 'aside') this.remember(track, image, keeping === 'paired');
    this.memory = { ...this.memory, whens: image };
    this.tracks.watch(image);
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
    this.tracks.end();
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
    const second = this.tracks.stackOn('second');
    if (second) from.notice({ type: 'second-replaced' });
    if (from === second) {
      // Without these, a second stack that keeps launching itself would never let time pass, nor stop warning.
      stack.callsThisMillisecond = from.callsThisMillisecond;
      stack.noticed = from.noticed;
    }
    this.tracks.replace('second', stack);
  }

  stopAll(): void {
    this.tracks.end();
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
    this.tracks.watch(watched);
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
      this.tracks.end();
      this.sockets.losePower();
      this.emit({ type: 'silence' });
    }
    this.emit({ type: 'power', isOn });
  }

  /** The button brings back the Second Wand's stack only if it ran together with the Magic Wand's. */
  private remember(wand: Wand, image: Image, isPaired: boolean): void {
    const other = wand === 'first' ? 'second' : 'first';
    const otherStack = this.tracks.stackOn(other);
    const isBeside = !!otherStack && otherStack.image === this.memory[other];
    // With other declarations, the button's second stack would end its first.
    const ranTogether = isBeside || (isPaired && this.memory[other]?.layout === image.layout);
    this.memory = { ...this.memory, [wand]: image, ranTogether };
  }

  /** Stacks that were compiled for other declarations would use the wrong cells, so they end. */
  private adoptLayout({ layout }: Image): void {
    if (layout === this.layout) return;
    this.layout = layout;
    this.tracks.interruptAll();
    this.hardware.cells.fill(0, BOXES.length);
  }

  private run(track: Track, image: Image): void {
    this.adoptLayout(image);
    this.tracks.replace(track, new Stack(this, image));
  }
}
