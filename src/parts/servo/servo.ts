import { OutputDevice } from '../shared/part.ts';
import type { PortOrBoard } from '../shared/port.ts';
import { clamp, type Range } from '../shared/word.ts';

export const ANGLES: Range = [0, 180];
export const RESTING_ANGLE = 90;
/** Degrees a millisecond. */
export const ARM_SPEED = 0.6;

type Holding = { readonly state: 'on'; readonly angle: number };
/** It is `off` until it is first set, which no trace line tells. */
export type ServoState = Holding | { readonly state: 'off' };
export type ServoOutput = { readonly type: 'servo'; readonly port: PortOrBoard } & Holding;

export class Servo extends OutputDevice<ServoOutput> {
  readonly kind = 'servo';
  private angle: number | undefined;
  /** Where the arm was at the last change, so that nothing has to run while it moves. */
  private start = { time: 0, angle: RESTING_ANGLE };
  private coupled: (() => number) | undefined;

  /** In an invention, what it turns says where the arm is. */
  couple(angle: (() => number) | undefined): void {
    this.coupled = angle;
  }

  get state(): ServoState {
    return this.angle === undefined ? { state: 'off' } : { state: 'on', angle: this.angle };
  }

  /** Where the arm is heading. Larger is anticlockwise. */
  get target(): number {
    return this.angle ?? RESTING_ANGLE;
  }

  /** Where the arm has got to. `time` is on the Cricket's clock, and may lie between its milliseconds. */
  armAt(time: number): number {
    if (this.coupled) return this.coupled();
    const reach = ARM_SPEED * Math.max(0, time - this.start.time);
    return clamp(this.target, [this.start.angle - reach, this.start.angle + reach]);
  }

  set(angle: number): void {
    if (angle === this.angle) return;
    this.headFor(angle);
    this.socket.emit({ type: 'servo', port: this.port, state: 'on', angle });
  }

  follow({ angle }: ServoOutput): void {
    this.set(angle);
  }

  losePower(): void {
    this.headFor(undefined);
  }

  private headFor(angle: number | undefined): void {
    const time = this.socket.clock.now;
    this.start = { time, angle: this.armAt(time) };
    this.angle = angle;
  }
}
