/** Degrees a millisecond at full power: slow enough that the direction is plain to see. */
export const TOP_SPEED = 0.45;

/** Clockwise, which is `thisway`, is positive. */
export interface Spin {
  /** In degrees, counting whole turns too. */
  readonly angle: number;
  /** In degrees a millisecond. */
  readonly speed: number;
  /** False once it will stay as it is until the motor is told something else. */
  readonly isMoving: boolean;
}

/** It keeps only how it stood at the motor's last change, so nothing has to run while it turns. */
export class Shaft {
  private since = 0;
  private angle = 0;
  private speed = 0;
  private wantedSpeed = 0;
  private acceleration = 1;
  private coupled: (() => Spin) | undefined;

  /** In an invention, what it turns says where it is. */
  couple(spin: (() => Spin) | undefined): void {
    this.coupled = spin;
  }

  /** `time` is on the Cricket's clock, and may lie between its milliseconds. */
  at(time: number): Spin {
    return this.coupled?.() ?? this.freeAt(time);
  }

  private freeAt(time: number): Spin {
    const { wantedSpeed, acceleration } = this;
    const elapsed = Math.max(0, time - this.since);
    const gap = wantedSpeed - this.speed;
    const timeToWanted = Math.abs(gap) / acceleration;
    const ramp = Math.min(elapsed, timeToWanted);
    const speed = elapsed >= timeToWanted ? wantedSpeed : this.speed + Math.sign(gap) * acceleration * ramp;
    const angle = this.angle + ((this.speed + speed) / 2) * ramp + speed * (elapsed - ramp);
    return { angle, speed, isMoving: speed !== 0 || wantedSpeed !== 0 };
  }

  /** From `time` on it heads for `percent` of the top speed, at a rate that would gain all of that in `rampTime`. */
  drive(time: number, percent: number, rampTime: number): void {
    const { angle, speed } = this.freeAt(time);
    this.since = time;
    this.angle = angle;
    this.speed = speed;
    this.wantedSpeed = (percent * TOP_SPEED) / 100;
    this.acceleration = TOP_SPEED / rampTime;
  }
}
