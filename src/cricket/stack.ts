import { ByteReader, type Image, type Routine, routinesOf } from '../compiler/image.ts';
import type { DeviceKind, Port } from '../language/kit.ts';
import type { DeviceOf } from './devices/index.ts';
import type { Notice, Trouble } from './events.ts';
import type { Hardware } from './hardware.ts';

/** What a stack can ask of the Cricket that runs it. */
export interface Host {
  readonly hardware: Hardware;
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

const NO_LOOP = 0x3fffffff;

/** The state of one running stack. */
export class Stack {
  readonly code: ByteReader;
  /** Inputs, locals, loop counts and values being worked on. */
  readonly values: number[] = [];
  readonly frames: Frame[] = [];
  /** Where the running routine's inputs and locals start in `values`. */
  base = 0;
  /** The instruction that is running, or that the stack is waiting in. */
  address = 0;
  /** It stands before the instruction at `address`, until it is let go. */
  isHeld = false;
  tag: Port | undefined;
  playhead: Playhead | undefined;
  callsThisMillisecond = 0;
  /** Infinite once the stack has ended. */
  wakeAt: number;

  /**
   * The level of the outermost loop whose pass began since time last went by. One number is
   * enough to tell if a pass took time, so the board needs no time stamp for each loop.
   */
  private freshLoop = NO_LOOP;
  private readonly noticed = new Set<number>();

  constructor(
    readonly host: Host,
    readonly image: Image,
    routine = 0,
    readonly routines: readonly Routine[] = routinesOf(image),
  ) {
    this.code = new ByteReader(image.bytes);
    this.wakeAt = host.hardware.clock.now;
    this.enter(routine);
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

  pop(): number {
    return this.values.pop() ?? 0;
  }

  /** Jumps to a routine whose inputs are on top. With `base`, they are first moved down to there. */
  enter(routine: number, base?: number): void {
    const { code, values } = this;
    code.address = this.routines[routine]?.start ?? 0;
    const inputsStart = values.length - code.varint();
    this.base = base ?? inputsStart;
    if (this.base < inputsStart) values.splice(this.base, inputsStart - this.base);
    for (let locals = code.varint(); locals > 0; locals--) values.push(0);
  }

  startPass(): void {
    this.freshLoop = Math.min(this.freshLoop, this.loopLevel);
  }

  endPass(): void {
    if (this.freshLoop <= this.loopLevel) this.wait(1);
  }

  /** Higher for a loop inside another, unless only `stopstack` can leave the inner one, which leaves both. */
  private get loopLevel(): number {
    return this.values.length + this.frames.length;
  }

  /** The devices that the running word reaches, with a warning if there are none. */
  devices<Kind extends DeviceKind>(device: Kind): DeviceOf[Kind][] {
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
