import { clamp } from '../../../synth/generators/curves.ts';

// All in seconds.

/** Sound runs this far behind the Cricket, so that an event which has waited for the next frame is still in time. */
export const LEAD = 0.03;
/** After so long a rest there is no beat to keep, and the clocks are compared afresh. */
const REST = 2;
/** Readings of the audio clock are this coarse, so a smaller difference is not drift. */
const TOLERANCE = 0.01;
/** Drift is taken up at a millisecond a second at most, far below what anyone can hear. */
const FASTEST_SLEW = 0.001;
const SMOOTHING = 0.1;
/** One slow frame can put a reading this far out. If it lasts, one of the clocks has skipped. */
const STRAY = 0.04;
const LONGEST_STRAY = 0.5;
const JUMP = 0.15;

/** Ties a Cricket's clock to the audio clock, and holds steady while readings of the two jitter. */
export class Anchor {
  private offset: number | undefined;
  private drift = 0;
  private latestTime = 0;
  private strayingSince: number | undefined;

  /** When to play an event of the Cricket's `time`, given what both clocks read now. */
  place(time: number, now: number, audioNow: number): number {
    const reading = audioNow - now;
    const hasRested = time - this.latestTime > REST;
    if (this.offset === undefined || hasRested || this.hasSkipped(reading - this.offset, now)) {
      this.offset = reading;
      this.drift = 0;
      this.strayingSince = undefined;
    } else if (time > this.latestTime) {
      this.drift += SMOOTHING * (reading - this.offset - this.drift);
      const mostSlew = FASTEST_SLEW * (time - this.latestTime);
      const slew = clamp(this.drift - clamp(this.drift, -TOLERANCE, TOLERANCE), -mostSlew, mostSlew);
      this.offset += slew;
      this.drift -= slew;
    }
    this.latestTime = Math.max(this.latestTime, time);
    return time + this.offset + LEAD;
  }

  private hasSkipped(error: number, now: number): boolean {
    this.strayingSince = Math.abs(error) > STRAY ? (this.strayingSince ?? now) : undefined;
    return Math.abs(error) > JUMP || now - (this.strayingSince ?? now) > LONGEST_STRAY;
  }
}
