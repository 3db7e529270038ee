import { effect, type Signal, signal } from '@preact/signals';
import type { RunningStack } from '../../cricket/cricket.ts';
import type { Listener } from '../../cricket/events.ts';
import type { Stack } from '../../cricket/stack.ts';
import { unitsIn } from '../../language/program/units.ts';
import { t } from '../i18n/translate.ts';
import { Collector } from '../model/data/collector.ts';
import { DataStore } from '../model/data/data-store.ts';
import { ProjectData } from '../model/data/project-data.ts';
import type { DataRecord } from '../model/data/records.ts';
import type { Job } from '../runtime/job.ts';
import type { LiveCricket } from '../runtime/live-cricket.ts';
import { runOf } from '../runtime/runs.ts';
import type { Studio } from './studio.ts';

/** A stack that runs on for longer than this after a point was not taking a reading by hand. */
const LONGEST_BY_HAND = 3000;

const knownUnits = new WeakMap<Job, ReadonlyMap<string, string | undefined>>();

/** Of the columns that a job collects into. */
function unitsOf(job: Job): ReadonlyMap<string, string | undefined> {
  const units = knownUnits.get(job) ?? unitsIn([...job.items, ...job.procedures], job.program.vocabulary);
  knownUnits.set(job, units);
  return units;
}

/** Puts what the Crickets collect into the project's data, whether or not anyone is looking. */
export class Collecting {
  private readonly otherTabs = new BroadcastChannel('katydid-data');
  readonly data = new ProjectData(new DataStore((records) => this.otherTabs.postMessage(records)));
  /** Counts the points that have come since the project was opened. */
  readonly arrivals: Signal<number> = signal(0);

  constructor(private readonly studio: Studio) {}

  start(): void {
    const { data } = this;
    const { session, runtime, project, notices } = this.studio;
    this.otherTabs.onmessage = ({ data: records }: MessageEvent<DataRecord[]>) => void data.hear(records);
    data.onUnreadable = () => {
      // If no storage works, the page says that already.
      void session.store
        .flush()
        .then(() => session.store.failures.peek().length || notices.showAlert(t('data.unreadable')));
    };
    data.open(session.openId.peek());
    session.data.value = data;
    project.openings.subscribe(() => (this.arrivals.value = 0));
    runtime.eachCricket((liveCricket) => {
      const stops = [this.followName(liveCricket), ...this.followSimulated(liveCricket)];
      return () => {
        for (const stop of stops) stop();
      };
    });
    const followSight = (): void => data.store.noteSight(!document.hidden);
    followSight();
    document.addEventListener('visibilitychange', followSight);
    window.addEventListener('pagehide', () => data.store.noteSight(false));
    window.addEventListener('beforeunload', (event) => data.store.isAnyAtRisk && event.preventDefault());
  }

  collectorFor({ name }: LiveCricket): Collector {
    return new Collector(
      this.data,
      () => name.peek(),
      () => (this.arrivals.value = this.arrivals.peek() + 1),
    );
  }

  private followName({ name }: LiveCricket): () => void {
    let before = name.peek();
    return name.subscribe((now) => {
      const runs = this.data.runsAndErased.filter(({ cricket }) => cricket === before && cricket !== now);
      for (const run of runs) run.cricket = now;
      before = now;
      if (runs.length > 0) this.data.changed(runs);
    });
  }

  private followSimulated(liveCricket: LiveCricket): (() => void)[] {
    const { pacer, room, transmissions } = this.studio.runtime;
    const { simulated } = liveCricket;
    const collector = this.collectorFor(liveCricket);
    /** The go lasts while one of these does: those that have collected, and the one that may have launched them. */
    let stacks: Stack[] = [];
    let lastTime = 0;

    const followGo = ({ track }: RunningStack): void => {
      // A `when` stack goes on until everything is stopped.
      const own =
        track === 'first' || track === 'second' || track === 'aside'
          ? simulated.tracks.stackOn(track)
          : undefined;
      const living = stacks.filter(({ hasEnded }) => !hasEnded);
      if (own && living.length === 0) collector.beginGo();
      stacks = [...new Set([...living, own, simulated.tracks.stackOn('first')])].filter((stack) => !!stack);
    };
    // The project has the earlier runs, so the Cricket has all its room for each new one.
    const makeRoom = (): void => {
      simulated.hardware.dataPoints = 0;
    };
    const hear: Listener = (event, cause) => {
      if (event.type === 'silence' && !event.stack) {
        collector.beginGo();
        makeRoom();
      }
      if (event.type === 'felt' && event.stimulus.type === 'button') makeRoom();
      if (!cause || (event.type !== 'collect' && event.type !== 'erasedata')) return;
      followGo(cause);
      lastTime = event.time;
      if (event.type === 'erasedata') return collector.putAway();
      const { time, value, column = '' } = event;
      const job = runOf(cause.image)?.job;
      const timeOfDay = Math.round(Date.now() - performance.now() + pacer.realTimeOf(time));
      const unit = job && unitsOf(job).get(column);
      simulated.hardware.dataPoints = collector.add({ time, timeOfDay, column, unit, value }).count;
    };
    for (const point of liveCricket.earlyPoints ?? []) hear(...point);
    liveCricket.earlyPoints = undefined;

    return [
      transmissions.subscribe(makeRoom),
      effect(() => {
        this.data.canBringBack;
        if (!collector.run) makeRoom();
      }),
      pacer.beat.subscribe(() => {
        if (room.now - lastTime > LONGEST_BY_HAND && stacks.some(({ hasEnded }) => !hasEnded))
          collector.noteLongGo();
      }),
      pacer.listenForSleep((ms) => collector.noteSleep(ms)),
      simulated.listen(hear),
    ];
  }
}
