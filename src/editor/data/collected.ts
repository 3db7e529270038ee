import { type Signal, signal, untracked } from '@preact/signals';
import { clockOf } from '../dock/bench-clock.ts';
import { openDock, shownTab } from '../dock/state.ts';
import { openings } from '../projects/session.ts';
import { crickets, type Identity, identityOf } from '../projects/store.ts';
import { type Bench, eachBench } from '../table/bench.ts';
import { Series } from './series.ts';

/** What the Data panel shows. */
export const dataSource: Signal<'collected' | 'sensors'> = signal('collected');

/** By identity, so that Undo brings a Cricket back with its data. */
const collections = new Map<Identity, Series>();
let hasShownItself = false;

export function collectedBy(bench: Bench): Series {
  const identity = identityOf(bench.setup.peek());
  const series = collections.get(identity) ?? new Series();
  collections.set(identity, series);
  return series;
}

/** A panel that the child has open is left alone. The count on the tab then tells of the data. */
function showFirstPoint(): void {
  hasShownItself = true;
  if (shownTab.peek()) return;
  dataSource.value = 'collected';
  openDock('data');
}

function keepDataOf(bench: Bench): () => void {
  const series = collectedBy(bench);
  const clock = clockOf(bench);
  series.onRecount = (count) => {
    bench.cricket.hardware.dataPoints = count;
  };
  series.onRecount(untracked(() => series.length));
  return bench.listen((event) => {
    if (event.type === 'erasedata') series.clear();
    if (event.type !== 'collect') return;
    series.add(clock.at(event.time), event.value);
    if (!hasShownItself) showFirstPoint();
  });
}

/** Keeps what every Cricket collects, whether or not anyone is looking. */
export function keepCollectedData(): void {
  eachBench(keepDataOf);
  openings.subscribe(() => {
    hasShownItself = false;
    const present = new Set(crickets.peek().map(identityOf));
    for (const identity of collections.keys()) if (!present.has(identity)) collections.delete(identity);
  });
}
