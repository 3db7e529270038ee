import { MAX_DATA_POINTS } from '../../../language/limits.ts';

/** In milliseconds on the Cricket's clock. Short enough to catch a clap or a quick tap. */
export const SAMPLE_TIME = 50;

/** Readings of sensors: a row for each moment, and a column for each sensor that was ever among them. */
export class SensorTable<Sensor> {
  /** From the first row. */
  readonly times: number[] = [];
  readonly timesOfDay: number[] = [];
  readonly gaps: number[] = [];
  readonly columns: Map<Sensor, (number | null)[]> = new Map();
  private start = 0;

  get isFull(): boolean {
    return this.times.length >= MAX_DATA_POINTS;
  }

  get count(): number {
    return [...this.columns.values()].flat().filter((value) => value !== null).length;
  }

  add(time: number, timeOfDay: number, readings: ReadonlyMap<Sensor, number | null>): void {
    const row = this.times.length;
    if (row === 0) this.start = time;
    const last = this.times.at(-1) ?? 0;
    // A sensor that was unplugged for a while has a gap too.
    const isBack = [...this.columns].some(
      ([sensor, values]) => values.at(-1) === null && readings.get(sensor) != null,
    );
    if (isBack || time - this.start - last > SAMPLE_TIME) this.gaps.push(row);
    this.times.push(Math.max(last, time - this.start));
    this.timesOfDay.push(timeOfDay);
    for (const sensor of readings.keys())
      if (!this.columns.has(sensor)) this.columns.set(sensor, Array(row).fill(null));
    for (const [sensor, values] of this.columns) values.push(readings.get(sensor) ?? null);
  }

  append(later: SensorTable<Sensor>): void {
    for (const [row, time] of later.times.entries()) {
      const readings = [...later.columns].map(([sensor, values]) => [sensor, values[row] ?? null] as const);
      this.add(later.start + time, later.timesOfDay[row] ?? 0, new Map(readings));
    }
  }
}
