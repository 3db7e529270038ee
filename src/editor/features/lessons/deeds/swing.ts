/** Follows a number that goes up and down, such as an angle. */
export class Swing {
  /** The most that it has gained on any earlier value, and the most that it has lost. */
  rise = 0;
  fall = 0;
  /** How many times it has gone at least `stroke` one way, having last gone the other. */
  strokes = 0;
  private low = Infinity;
  private high = -Infinity;
  private way = 0;
  private furthest: number | undefined;

  constructor(private readonly stroke: number = Infinity) {}

  get range(): number {
    return Math.max(this.rise, this.fall);
  }

  see(value: number): void {
    this.low = Math.min(this.low, value);
    this.high = Math.max(this.high, value);
    this.rise = Math.max(this.rise, value - this.low);
    this.fall = Math.max(this.fall, this.high - value);
    this.furthest ??= value;
    const change = value - this.furthest;
    if (Math.sign(change) !== this.way) {
      if (Math.abs(change) < this.stroke) return;
      this.strokes++;
      this.way = Math.sign(change);
    }
    this.furthest = value;
  }
}
