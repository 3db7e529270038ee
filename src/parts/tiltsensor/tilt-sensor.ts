import type { Socket } from '../shared/part.ts';
import type { PortOrBoard } from '../shared/port.ts';
import type { Range } from '../shared/word.ts';

export const SLOPES: Range = [-90, 90];
/** Places in the part's `senses`. */
export const [TILT, TIP, SHAKE] = [0, 1, 2];
/** Milliseconds for which `shake?` stays true. */
export const SHAKE_TIME = 300;

/** Its readings belong to the world outside, so switching the Cricket off leaves them alone. */
export class TiltSensor {
  readonly kind = 'tiltsensor';
  readonly port: PortOrBoard;
  /** Degrees to the right. */
  reading = 0;
  /** Degrees away from you. */
  tip = 0;
  private shakenAt = -Infinity;

  constructor(private readonly socket: Socket) {
    this.port = socket.port;
  }

  get readings(): readonly number[] {
    return [this.reading, this.tip];
  }

  get isShaken(): boolean {
    return this.socket.clock.now - this.shakenAt < SHAKE_TIME;
  }

  feel(reading: number, sense = TILT): void {
    if (sense === SHAKE) this.shakenAt = this.socket.clock.now;
    else if (sense === TIP) this.tip = reading;
    else this.reading = reading;
  }
}
