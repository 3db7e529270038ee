import { batch } from '@preact/signals-core';
import type { BoardEvent } from '../../../board/board-events.ts';
import type { BoardLink } from '../../../board/board-link.ts';
import type { Log, Point } from '../../../board/points.ts';
import type { CricketEvent } from '../../../cricket/events.ts';
import { fingerprintOf } from '../../../invention/format/fingerprint.ts';
import type { Collector } from '../../model/data/collector.ts';
import type { ProjectData } from '../../model/data/project-data.ts';
import type { Reading } from '../../model/data/run.ts';

/** How far a board's clock and the computer's may disagree, and still be counting the same stretch of time. */
const AGREEMENT = { ms: 5000, share: 0.01 };

/** One moment on the board's clock, in the times of its link's events, and in the day. */
interface Moment {
  readonly powerOn: number;
  readonly sincePowerOn: number;
  readonly time: number;
  readonly date: number;
}

export interface Destination {
  readonly data: ProjectData;
  readonly collector: Collector;
  /** Of a column's number, which is all that the board knows of it. */
  headingOf(column: number | undefined): Pick<Reading, 'column' | 'unit'>;
  /** Tells of the points that were not there before, or that the board did not answer. */
  onFetched(points: readonly Reading[] | 'failed'): void;
}

function takenOf(points: readonly Point[], count: number): { count: number; fingerprint: string } {
  return { count, fingerprint: fingerprintOf(JSON.stringify(points.slice(0, count))) };
}

/**
 * Moves a micro:bit's points into the project, and erases them from it once they are on the disk. Its live reports
 * only say that there are more to fetch, so no point comes by two ways, and none is lost with a report.
 */
export class StoredPoints {
  private now: Moment | undefined;
  private lastLive: Pick<Moment, 'time' | 'date'> | undefined;
  /** The times at which the program was started again, and that no point has yet come after. */
  private starts: number[] = [];
  private powerOn: number | undefined;
  private erasures = 0;
  private isDue = false;
  private moving: Promise<void> | undefined;
  private isClosed = false;

  constructor(
    private readonly link: Pick<BoardLink, 'points' | 'erasePoints' | 'isOutdated'>,
    private readonly to: Destination,
  ) {}

  noteStart(time: number): void {
    this.starts.push(time);
  }

  hear(event: CricketEvent | BoardEvent): void {
    if (event.type === 'clock') this.now = { ...event, date: Date.now() };
    if (event.type === 'erasedata') {
      this.erasures++;
      this.followStarts(event.time);
      this.to.collector.putAway();
    }
    if (event.type === 'power') {
      this.now = this.lastLive = undefined;
      this.starts = [];
    }
    if (event.type === 'collect') this.lastLive = { time: event.time, date: Date.now() };
    if (event.type === 'collect' || (event.type === 'power' && event.isOn)) void this.move();
  }

  /** Done when the board has no more. */
  move(): Promise<void> {
    this.isDue = true;
    this.moving ??= (async () => {
      await this.to.data.loaded;
      while (this.isDue && !this.isClosed) {
        this.isDue = false;
        await this.moveOnce();
      }
      this.moving = undefined;
    })();
    return this.moving;
  }

  close(): void {
    this.isClosed = true;
  }

  private async fetch(): Promise<Log | undefined> {
    let log = await this.link.points();
    // The line has lost the board's clock, which can never be had once the points are erased.
    while (typeof log !== 'string' && !this.now && !this.link.isOutdated) log = await this.link.points();
    return typeof log === 'string' ? undefined : log;
  }

  private async moveOnce(): Promise<void> {
    const { data } = this.to;
    const log = await this.fetch();
    if (this.isClosed) return;
    if (!log) return this.to.onFetched('failed');
    const { erasures } = this;
    batch(() => this.to.onFetched(this.take(log.points)));
    if (log.count === 0 || !(await data.flush()) || erasures !== this.erasures) return;
    const holders = data.runsAndErased.filter(({ taken }) => taken?.count === log.points.length);
    if ((await this.link.erasePoints(log.count)) !== 'delivered') return;
    for (const run of holders) run.taken = undefined;
    data.changed(holders);
  }

  /** Adds those that no run has yet, and notes that in the same write. */
  private take(points: readonly Point[]): Reading[] {
    const { data, collector } = this.to;
    const holders = data.runsAndErased.filter(
      ({ taken }) => taken && taken.fingerprint === takenOf(points, taken.count).fingerprint,
    );
    const fresh = points.slice(Math.max(0, ...holders.map(({ taken }) => taken?.count ?? 0)));
    const last = fresh.at(-1);
    if (!last) return [];
    // The first firmware does not tell its clock, but a point that it has just reported does.
    const live = this.link.isOutdated && this.lastLive;
    const now = this.now ?? (live ? { ...live, powerOn: last.powerOn, sincePowerOn: last.time } : undefined);
    const readings = fresh.map((point) => this.add(point, now));
    for (const run of holders) run.taken = undefined;
    if (collector.run) collector.run.taken = takenOf(points, points.length);
    data.changed(holders);
    return readings;
  }

  private add({ powerOn, time, column, value }: Point, now: Moment | undefined): Reading {
    const { collector } = this.to;
    const isTimed = powerOn === now?.powerOn;
    const age = isTimed ? now.sincePowerOn - time : 0;
    const reading = { time, timeOfDay: isTimed ? now.date - age : null, value, ...this.to.headingOf(column) };
    if (powerOn !== this.powerOn) this.resumeOrEnd(powerOn, reading);
    this.powerOn = powerOn;
    if (isTimed) this.followStarts(now.time - age);
    const run = collector.add(reading);
    run.board ??= { powerOn, origin: time - (run.times.at(-1) ?? 0) };
    if (!isTimed) run.collectedBefore = now ? now.date - now.sincePowerOn : Date.now();
    return reading;
  }

  private followStarts(until: number): void {
    if (!this.starts.some((start) => start <= until)) return;
    this.starts = this.starts.filter((start) => start > until);
    this.to.collector.beginGo();
  }

  /** A board that has been on since it was last plugged in goes on with its run. Its clock tells it from any other. */
  private resumeOrEnd(powerOn: number, { time, timeOfDay }: Reading): void {
    const { data, collector } = this.to;
    collector.endRun();
    for (const run of data.runs) {
      const lastTimeOfDay = run.timesOfDay.at(-1) ?? null;
      if (run.board?.powerOn !== powerOn || run.isPutAway || timeOfDay === null || lastTimeOfDay === null)
        continue;
      const passed = time - run.board.origin - (run.times.at(-1) ?? 0);
      const error = Math.abs(timeOfDay - lastTimeOfDay - passed);
      if (passed >= 0 && error < AGREEMENT.ms + AGREEMENT.share * passed)
        collector.resume(run, run.board.origin);
    }
  }
}
