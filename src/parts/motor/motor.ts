import { OutputDevice } from '../shared/part.ts';
import type { PortOrBoard } from '../shared/port.ts';
import { Shaft } from './shaft.ts';

export type Direction = 'thisway' | 'thatway';
export type MotorStop = 'off' | 'brake' | 'coast';
export type MotorState =
  { readonly state: Direction; readonly power: number } | { readonly state: MotorStop };
export type MotorOutput = { readonly type: 'motor'; readonly port: PortOrBoard } & MotorState;

/** Milliseconds to gain or lose full speed. */
const RAMP_TIMES = { running: 150, brake: 40, off: 700, coast: 2600 } as const;

export class Motor extends OutputDevice<MotorOutput> {
  readonly kind = 'motor';
  readonly shaft = new Shaft();
  private direction: Direction = 'thisway';
  private power = 100;
  /** How it last stopped; absent while it runs. */
  private stopped: MotorStop | undefined = 'off';

  get hasNoPower(): boolean {
    return this.power === 0;
  }

  get state(): MotorState {
    return this.stopped ? { state: this.stopped } : { state: this.direction, power: this.power };
  }

  start(): void {
    if (!this.stopped) return;
    this.stopped = undefined;
    this.announce();
  }

  stop(how: MotorStop): void {
    if (this.stopped) return;
    this.stopped = how;
    this.announce();
  }

  point(direction: Direction): void {
    if (direction === this.direction) return;
    this.direction = direction;
    if (!this.stopped) this.announce();
  }

  reverse(): void {
    this.point(this.direction === 'thisway' ? 'thatway' : 'thisway');
  }

  setPower(power: number): void {
    if (power === this.power) return;
    this.power = power;
    if (!this.stopped) this.announce();
  }

  follow(output: MotorState): void {
    if ('power' in output) {
      this.point(output.state);
      this.setPower(output.power);
      this.start();
    } else this.stop(output.state);
  }

  halt(): void {
    this.stop('off');
  }

  losePower(): void {
    this.stop('off');
    this.direction = 'thisway';
    this.power = 100;
  }

  private announce(): void {
    const speed = this.stopped ? 0 : this.direction === 'thisway' ? this.power : -this.power;
    this.shaft.drive(this.socket.clock.now, speed, RAMP_TIMES[this.stopped ?? 'running']);
    this.socket.emit({ type: 'motor', port: this.port, ...this.state });
  }
}
