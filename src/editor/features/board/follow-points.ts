import { computed, type ReadonlySignal } from '@preact/signals';
import type { BoardEvent } from '../../../board/board-events.ts';
import type { BoardLink } from '../../../board/board-link.ts';
import { columnsOf } from '../../../compiler/compile.ts';
import type { CricketEvent } from '../../../cricket/events.ts';
import { unitsIn } from '../../../language/program/units.ts';
import { t } from '../../i18n/translate.ts';
import type { Collector } from '../../model/data/collector.ts';
import type { Reading } from '../../model/data/run.ts';
import { jobsStartedBy } from '../../runtime/job.ts';
import type { LiveCricket } from '../../runtime/live-cricket.ts';
import { Collecting } from '../../studio/collecting.ts';
import type { Studio } from '../../studio/studio.ts';
import { type Destination, StoredPoints } from './stored-points.ts';

/** A board whose reports have been missed for so long was not being listened to: the computer slept. */
const SHORTEST_SLEEP = 5000;
/** A fetch that takes longer says that it is under way. A full micro:bit takes about 12 s. */
const QUICK_FETCH = 1000;

interface Follower {
  noteStart(time: number): void;
  hear(event: CricketEvent | BoardEvent): void;
  close?(): void;
}

interface Headings {
  readonly names: readonly string[];
  readonly units: ReadonlyMap<string, string | undefined>;
}

/** A board knows neither names nor units. They are those of what it was last sent, or else of the whole program. */
function headingsOf({ project }: Studio, { lastRun, setup }: LiveCricket): ReadonlySignal<Headings> {
  return computed(() => {
    const { first, second, whens } = lastRun.value;
    const jobs = [first, second, whens].flatMap((job) => (job ? jobsStartedBy(job) : []));
    const program = jobs[0]?.program ?? project.parse(setup.value.source);
    const items = jobs.length > 0 ? jobs.flatMap((job) => [...job.items, ...job.procedures]) : program.items;
    return { names: columnsOf(program), units: unitsIn(items, program.vocabulary) };
  });
}

/** For a board that keeps no points, and whose reports are all there is. */
function followReports(collector: Collector, headings: ReadonlySignal<Headings>): Follower {
  let last: Reading | undefined;
  return {
    noteStart() {
      last = undefined;
      collector.beginGo();
    },
    hear(event) {
      if (event.type === 'erasedata') collector.putAway();
      if (event.type !== 'collect') return;
      const { time, value, column = '' } = event;
      const timeOfDay = Date.now();
      const missed = last ? timeOfDay - (last.timeOfDay ?? 0) - (time - last.time) : 0;
      if (missed > SHORTEST_SLEEP) collector.noteSleep(missed);
      last = { time, timeOfDay, column, unit: headings.peek().units.get(column), value };
      collector.add(last);
    },
  };
}

function followLog(
  studio: Studio,
  link: BoardLink,
  collector: Collector,
  headings: ReadonlySignal<Headings>,
): Follower {
  const { notices } = studio;
  let isFirst = true;
  const slow = setTimeout(() => notices.showToast(t('data.fetching')), QUICK_FETCH);
  const retry = (): void => {
    notices.dismissAlert();
    void points.move();
  };
  const onFetched: Destination['onFetched'] = (fetched) => {
    clearTimeout(slow);
    // Later ones were collected in sight, and a board that falls silent is told of anyway.
    if (!isFirst) return;
    isFirst = fetched === 'failed';
    if (fetched === 'failed')
      return notices.showAlert(t('data.notFetched'), { label: t('board.tryAgain'), act: retry });
    if (fetched.length === 0) return;
    const wasCut = fetched.some(({ timeOfDay }) => timeOfDay === null);
    const news = [t('data.fetched', { count: fetched.length }), wasCut && t('data.fetchedAfterCut')];
    notices.showAlert(news.filter(Boolean).join(' '));
  };
  const points: StoredPoints = new StoredPoints(link, {
    data: studio.get(Collecting).data,
    collector,
    onFetched,
    headingOf(number) {
      const { names, units } = headings.peek();
      const column =
        number === undefined ? '' : (names[number] ?? t('data.columnNumber', { number: number + 1 }));
      return { column, unit: units.get(column) };
    },
  });
  void points.move();
  return {
    noteStart: (time) => points.noteStart(time),
    hear: (event) => points.hear(event),
    close() {
      clearTimeout(slow);
      points.close();
    },
  };
}

/** Puts what a board collects into the project's data, as this Cricket's. Returns the way to stop. */
export function followPoints(studio: Studio, liveCricket: LiveCricket, link: BoardLink): () => void {
  const collector = studio.get(Collecting).collectorFor(liveCricket);
  const headings = headingsOf(studio, liveCricket);
  const follower = link.board?.profile.keepsPoints
    ? followLog(studio, link, collector, headings)
    : followReports(collector, headings);
  const stops = [
    link.listen((event) => follower.hear(event)),
    link.watch((event) => {
      // The Second Wand, beside a program that is running, starts no new run.
      const isStart =
        event.type === 'started' && (event.tracks.includes('first') || link.running().length === 0);
      if (isStart) follower.noteStart(event.time);
      follower.hear(event);
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    follower.close?.();
  };
}
