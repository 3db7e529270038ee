import { MAX_DATA_POINTS } from '../../../language/limits.ts';
import type { DataRun } from '../../../project/data.ts';
import { randomName } from '../storage/sitting.ts';
import { type BoardPlace, type DataRecord, type Facts, PAGE_ROWS, type Page, type Taken } from './records.ts';

interface Column {
  readonly name: string;
  unit?: string;
  readonly values: (number | null)[];
}

/** One value that `collect` has given. */
export interface Reading {
  /** In milliseconds, on its Cricket's clock. */
  readonly time: number;
  readonly timeOfDay: number | null;
  readonly column: string;
  readonly unit?: string;
  readonly value: number;
}

/** A run that can grow, and that knows which of its records have changed. Its lists change in place. */
export class Run implements DataRun {
  number = 0;
  cricket = '';
  readonly times: number[] = [];
  readonly timesOfDay: (number | null)[] = [];
  columns: Column[] = [];
  gaps: number[] = [];
  collectedBefore: number | undefined;
  isPutAway: boolean | undefined;
  erasure: number | undefined;
  board: BoardPlace | undefined;
  taken: Taken | undefined;
  /** Of points. A row may have several. */
  count = 0;
  private revision = 0;
  private writtenFacts = '';
  private firstChangedRow = Number.POSITIVE_INFINITY;

  constructor(readonly id: string = randomName()) {}

  static from(original: DataRun): Run {
    const { number, cricket, collectedBefore, isPutAway, gaps, times, timesOfDay, columns } = original;
    const run = new Run();
    run.takeFacts({
      number,
      cricket,
      collectedBefore,
      isPutAway,
      gaps: gaps && [...gaps],
      columns: [...columns],
    });
    run.takeRows(
      0,
      times,
      timesOfDay,
      columns.map(({ values }) => values),
    );
    run.forgetWritten();
    return run;
  }

  /** A micro:bit that is plugged in is emptied as it goes, and so is never full. */
  get isFull(): boolean {
    return !this.board && this.count >= MAX_DATA_POINTS;
  }

  get wasWritten(): boolean {
    return this.revision > 0;
  }

  /** Values of one millisecond share a row, unless they are for the same column. */
  needsRowFor(time: number, column: string): boolean {
    const last = this.columns.find(({ name }) => name === column)?.values.at(-1) ?? null;
    return time !== this.times.at(-1) || last !== null;
  }

  /** Its `time` counts from the first row. */
  add({ time, timeOfDay, column: name, unit, value }: Reading): void {
    if (this.needsRowFor(time, name)) {
      this.times.push(time);
      this.timesOfDay.push(timeOfDay);
      for (const { values } of this.columns) values.push(null);
    }
    const row = this.times.length - 1;
    const column = this.columns.find((each) => each.name === name) ?? this.addColumn({ name, unit });
    if (column.unit !== unit) column.unit = undefined;
    column.values[row] = value;
    this.count++;
    this.firstChangedRow = Math.min(this.firstChangedRow, row);
  }

  dropLastRow(): void {
    const row = this.times.length - 1;
    this.takeRows(row, [], [], []);
    this.columns = this.columns.filter(({ values }) => values.some((value) => value !== null));
    this.gaps = this.gaps.filter((gap) => gap < row);
    this.firstChangedRow = Math.min(this.firstChangedRow, row);
  }

  /** Takes in a record from storage, or from another tab. */
  take({ revision, content }: DataRecord): void {
    this.revision = Math.max(this.revision, revision);
    if ('page' in content)
      this.takeRows(content.page * PAGE_ROWS, content.times, content.timesOfDay, content.values);
    else this.takeFacts(content);
  }

  /** For when storage has none of it. */
  forgetWritten(): void {
    this.writtenFacts = '';
    this.firstChangedRow = 0;
  }

  /** Those that have changed since it was last asked. */
  changedRecords(project: string): DataRecord[] {
    const facts = this.facts();
    const written = JSON.stringify(facts);
    const contents: (Facts | Page)[] = written === this.writtenFacts ? [] : [facts];
    const end = Math.max(this.times.length, this.firstChangedRow + 1);
    for (let page = Math.floor(this.firstChangedRow / PAGE_ROWS); page * PAGE_ROWS < end; page++)
      contents.push(this.page(page));
    this.writtenFacts = written;
    this.firstChangedRow = Number.POSITIVE_INFINITY;
    const revision = ++this.revision;
    return contents.map((content) => ({ project, run: this.id, revision, content }));
  }

  private facts(): Facts {
    const { number, cricket, collectedBefore, isPutAway, erasure, board, taken } = this;
    const columns = this.columns.map(({ name, unit }) => ({ name, unit }));
    return {
      number,
      cricket,
      columns,
      gaps: [...this.gaps],
      collectedBefore,
      isPutAway,
      erasure,
      board,
      taken,
    };
  }

  private page(page: number): Page {
    const part = <Entry>(list: Entry[]): Entry[] => list.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS);
    const values = this.columns.map((column) => part(column.values));
    return { page, times: part(this.times), timesOfDay: part(this.timesOfDay), values };
  }

  private addColumn({ name, unit }: Omit<Column, 'values'>): Column {
    const column = { name, unit, values: this.times.map(() => null) };
    this.columns.push(column);
    return column;
  }

  private takeFacts({ columns, gaps = [], ...facts }: Facts): void {
    const absent = { collectedBefore: undefined, isPutAway: undefined, erasure: undefined, taken: undefined };
    Object.assign(this, absent, facts, { gaps: [...gaps] });
    this.columns.splice(columns.length);
    columns.forEach((heading, at) => {
      (this.columns[at] ?? this.addColumn(heading)).unit = heading.unit;
    });
    this.writtenFacts = JSON.stringify(this.facts());
  }

  /** In place of all the rows from `first` on. */
  private takeRows(
    first: number,
    times: DataRun['times'],
    timesOfDay: DataRun['timesOfDay'],
    values: readonly (readonly (number | null)[])[],
  ): void {
    this.times.splice(first);
    this.timesOfDay.splice(first);
    for (const column of this.columns)
      this.count -= column.values.splice(first).filter((value) => value !== null).length;
    times.forEach((time, row) => {
      this.times.push(time);
      this.timesOfDay.push(timesOfDay[row] ?? null);
      this.columns.forEach((column, at) => {
        const value = values[at]?.[row] ?? null;
        column.values.push(value);
        if (value !== null) this.count++;
      });
    });
  }
}
