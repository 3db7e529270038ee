import type { ProjectData } from './project-data.ts';
import type { Reading, Run } from './run.ts';

/** A program that erases in a loop would otherwise make runs without end. */
const ERASED_RUNS_KEPT = 20;

/**
 * Sorts one Cricket's readings into runs. Each go of its program is a run, except that goes
 * of one row each, as when a child takes readings by hand, share one.
 */
export class Collector {
  private current: Run | undefined;
  /** The Cricket's clock at the run's first row, less the time slept since. */
  private origin = 0;
  private isAfterSleep = false;
  private isNewGo = true;
  private rowsInGo = 0;
  /** The go's first row, while that is in an earlier go's run. */
  private joined: Reading[] | undefined;
  private erasedInGo: Run[] = [];

  constructor(
    private readonly data: ProjectData,
    private readonly cricket: () => string,
    private readonly onPoint: () => void = () => {},
  ) {}

  /** The one that is being added to. */
  get run(): Run | undefined {
    return this.current?.erasure ? undefined : this.current;
  }

  /** The program has been started again. */
  beginGo(): void {
    this.isNewGo = true;
    this.erasedInGo = [];
  }

  /** The next reading begins a run, whatever it is. */
  endRun(): void {
    this.current = undefined;
  }

  /** Goes on with a run whose first row was at `origin`. */
  resume(run: Run, origin: number): void {
    Object.assign(this, {
      current: run,
      origin,
      isNewGo: false,
      rowsInGo: run.times.length,
      joined: undefined,
    });
  }

  /** The Cricket's clock has missed this many milliseconds. */
  noteSleep(ms: number): void {
    this.origin -= Math.round(ms);
    this.isAfterSleep = true;
  }

  /** This go is no reading by hand, so it has a run to itself. */
  noteLongGo(): void {
    const { run: shared, joined, origin, isAfterSleep } = this;
    if (shared && joined?.length) {
      const firstTime = shared.times.at(-1) ?? 0;
      shared.dropLastRow();
      this.data.changed([shared]);
      this.endRun();
      for (const reading of joined) this.place(reading);
      Object.assign(this, { origin: origin + firstTime, isAfterSleep });
    }
    this.rowsInGo = Number.POSITIVE_INFINITY;
  }

  /** As `erasedata` does. The graph starts afresh, and the Cricket's runs are kept to be compared. */
  putAway(): void {
    const runs = this.data.runsAndErased.filter((run) => run.cricket === this.cricket() && !run.isPutAway);
    for (const run of runs) run.isPutAway = true;
    this.data.changed(runs);
    if (this.run && !this.isNewGo) this.erasedInGo.push(this.run);
    for (const run of this.erasedInGo.splice(0, this.erasedInGo.length - ERASED_RUNS_KEPT))
      this.data.discard(run);
    this.endRun();
  }

  /** Gives the run that it went into. */
  add(reading: Reading): Run {
    const run = this.place(reading);
    this.onPoint();
    return run;
  }

  private place(reading: Reading): Run {
    if (this.isNewGo) this.joinOrEnd(reading);
    const run = this.run ?? this.beginRun(reading);
    const time = Math.max(reading.time - this.origin, run.times.at(-1) ?? 0);
    const isNewRow = run.needsRowFor(time, reading.column);
    if (isNewRow && this.joined?.length) {
      this.noteLongGo();
      return this.place(reading);
    }
    // A stack that was sent while the Cricket was full may get one more in.
    if (run.isFull) return run;
    if (isNewRow) this.rowsInGo++;
    if (isNewRow && this.isAfterSleep) run.gaps.push(run.times.length);
    this.isAfterSleep = false;
    this.joined?.push(reading);
    run.add({ ...reading, time });
    this.data.changed([run]);
    return run;
  }

  private joinOrEnd({ column, unit }: Reading): void {
    const isAlike = this.run?.columns.some((each) => each.name === column && each.unit === unit);
    if (isAlike && this.rowsInGo === 1 && !this.run?.isFull) this.joined = [];
    else this.endRun();
    this.isNewGo = false;
    this.rowsInGo = 0;
  }

  private beginRun({ time }: Reading): Run {
    this.current = this.data.begin(this.cricket());
    this.origin = time;
    this.isAfterSleep = false;
    this.joined = undefined;
    this.rowsInGo = 0;
    return this.current;
  }
}
