import { type Signal, signal } from '@preact/signals';
import type { DataRun } from '../../../project/data.ts';
import type { Source } from './actions.ts';
import type { Heading } from './columns.ts';
import type { Across } from './points.ts';

/** How the child has chosen to see the data. It outlasts the panel. */
export class GraphOptions {
  readonly source: Signal<Source> = signal('collected');
  readonly showsTable: Signal<boolean> = signal(false);
  readonly across: Signal<Across> = signal('time');
  /** The names of columns. */
  readonly hidden: Signal<readonly string[]> = signal([]);
  private readonly ticks: Signal<ReadonlyMap<DataRun, boolean>> = signal(new Map());

  /** Those that were ticked, and the latest of each of these Crickets unless it was unticked or put away. */
  shownOf<Run extends DataRun>(runs: readonly Run[], crickets: readonly string[]): Run[] {
    const latest = [runs.at(-1), ...crickets.map((name) => runs.findLast(({ cricket }) => cricket === name))];
    return runs.filter((run) => this.ticks.value.get(run) ?? (latest.includes(run) && !run.isPutAway));
  }

  /** Of `all`, only these are shown. They stay when the next run comes, to be compared with it. */
  tick(shown: readonly DataRun[], all: readonly DataRun[]): void {
    this.ticks.value = new Map([
      ...this.ticks.value,
      ...all.map((run) => [run, shown.includes(run)] as const),
    ]);
  }

  /** A column can lie along the bottom only while there is another to draw against it. */
  acrossFor(columns: readonly Heading[]): Across {
    const across = this.across.value;
    if (typeof across === 'string') return across;
    return columns.length > 1 && columns.some(({ name }) => name === across.column) ? across : 'time';
  }

  /** Those that can be lines, which the one along the bottom can't. */
  drawableOf(columns: readonly Heading[]): Heading[] {
    const across = this.acrossFor(columns);
    return columns.filter(({ name }) => typeof across === 'string' || name !== across.column);
  }

  /** Hiding them all would look like lost data, so then none is hidden. */
  hiddenOf(columns: readonly Heading[]): readonly string[] {
    const hidden = this.hidden.value;
    return this.drawableOf(columns).every(({ name }) => hidden.includes(name)) ? [] : hidden;
  }
}
