import { ByteReader, type Image, type Routine, routinesOf } from '../compiler/image.ts';
import type { DeviceKind, Port } from '../language/kit.ts';
import type { DeviceOf } from '../parts/index.ts';
import type { Notice, Trouble } from './events.ts';
import type { Hardware } from './hardware.ts';
import { CHIRP_TIME } from './timing.ts';

/** What a stack can ask of the Cricket that runs it. */
export interface Host {
  readonly hardware: Hardware;
  /** How many it has ever run. Marking gives up on a program by this count, and not by the time it takes. */
  instructions: number;
  launch(from: Stack, routine: number): void;
  stopAll(): void;
}

interface Frame {
  readonly returnAddress: number;
  readonly base: number;
  /** The call to blame if the routine gives no output. */
  callAddress: number;
}

/** A melody or rhythm part-way through. */
export interface Playhead {
  address: number;
  readonly end: number;
  readonly stepTime: number;
}

/** Asked before each instruction. True holds the stack, and with it the whole room, just as it is. */
export type Gate = (stack: Stack) => boolean;

export const NO_LOOP = 0x3fffffff;

/** The state of one running stack. */
export class Stack<Sent extends Image = Image> {
  readonly code: ByteReader;
  /** Inputs, locals, loop counts and values being worked on. */
  values = new Int16Array(0);
  /** How many of `values` are in use. */
  top = 0;
  readonly frames: Frame[] = [];
  /** Where the running routine's inputs and locals start in `values`. */
  base = 0;
  /** The instruction that is running, or that the stack is waiting in. */
  address = 0;
  /** It stands before the instruction at `address`, until it is let go. */
  isHeld = false;
  tag: Port | undefined;
  playhead: Playhead | undefined;
  /** What rounding took off the last `note`, in fifths of a millisecond. */
  leftFromNote = 0;
  /** When the last of the sounds that it has started is over. */
  soundsUntil = 0;
  callsThisMillisecond = 0;
  /** Infinite once the stack has ended. */
  wakeAt: number;

  /**
   * The level of the outermost loop whose pass began since time last went by. One number is
   * enough to tell if a pass took time, so the board needs no time stamp for each loop.
   */
  freshLoop = NO_LOOP;
  /** The instructions that have given a notice. */
  noticed = new Set<number>();

  constructor(
    readonly host: Host,
    readonly image: Sent,
    routine = 0,
    readonly routines: readonly Routine[] = routinesOf(image),
  ) {
    this.code = new ByteReader(image.bytes);
    this.wakeAt = host.hardware.clock.now;
    this.enter(routine);
  }

  /** One that goes on from the same place, and shares nothing that either could change. */
  copyFor(host: Host): Stack<Sent> {
    return Object.assign(new Stack(host, this.image, 0, this.routines), this, {
      host,
      code: new ByteReader(this.image.bytes, this.code.address),
      values: this.values.slice(),
      frames: this.frames.map((frame) => ({ ...frame })),
      playhead: this.playhead && { ...this.playhead },
      noticed: new Set(this.noticed),
    });
  }

  get hasEnded(): boolean {
    return this.wakeAt === Number.POSITIVE_INFINITY;
  }

  end(): void {
    this.wakeAt = Number.POSITIVE_INFINITY;
  }

  wait(ms: number): void {
    if (ms <= 0) return;
    this.wakeAt += ms;
    this.freshLoop = NO_LOOP;
    this.callsThisMillisecond = 0;
  }

  soundFor(ms: number): void {
    this.soundsUntil = Math.max(this.soundsUntil, this.host.hardware.clock.now + ms);
  }

  chirp(): void {
    this.host.hardware.emit({ type: 'chirp' });
    this.soundFor(CHIRP_TIME);
    this.wait(CHIRP_TIME);
  }

  pop(): number {
    return this.values[--this.top] ?? 0;
  }

  push(value: number): void {
    this.values[this.top++] = value;
  }

  /** Jumps to a routine whose inputs are on top. With `base`, they are first moved down to there. */
  enter(routine: number, base?: number): void {
    const { code } = this;
    const { start = 0, end = 0 } = this.routines[routine] ?? {};
    code.address = start;
    const inputs = code.varint();
    const locals = code.varint();
    const inputsStart = this.top - inputs;
    this.base = base ?? inputsStart;
    // No instruction pushes more than one value, so a routine cannot need more room than it has bytes.
    this.makeRoom(this.top + locals + end - start);
    if (inputs > 0 && this.base < inputsStart) this.values.copyWithin(this.base, inputsStart, this.top);
    this.top = this.base + inputs;
    for (let local = 0; local < locals; local++) this.push(0);
  }

  private makeRoom(size: number): void {
    if (size <= this.values.length) return;
    const larger = new Int16Array(2 * size);
    larger.set(this.values);
    this.values = larger;
  }

  /** The devices that the running word reaches, with a warning if there are none. */
  devices<Kind extends DeviceKind>(device: Kind): readonly DeviceOf[Kind][] {
    const found = this.host.hardware.sockets.find(device, this.tag);
    if (found.length === 0)
      this.notice({ type: 'trouble', trouble: { code: 'missing-device', device, port: this.tag } });
    return found;
  }

  /** Once for each instruction, so that a loop does not say it a thousand times a second. */
  notice(notice: Notice): void {
    if (this.noticed.has(this.address)) return;
    this.noticed.add(this.address);
    this.host.hardware.emit({ ...notice, origin: { image: this.image, address: this.address } });
  }

  fail(trouble: Trouble, address = this.address): void {
    this.end();
    this.host.hardware.emit({ type: 'trouble', trouble, origin: { image: this.image, address } });
  }
}
