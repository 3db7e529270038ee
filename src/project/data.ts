/** What `collect` has recorded in one run. Every list in it has an entry for each row. */
export interface DataRun {
  /** Counts the project's runs from 1, and stays when others are erased. */
  readonly number: number;
  readonly cricket: string;
  /** Milliseconds on the Cricket's clock since the first row, with any that were slept through. They never fall. */
  readonly times: readonly number[];
  /** Milliseconds since 1970. Null where a micro:bit has lost its power since, and the time with it. */
  readonly timesOfDay: readonly (number | null)[];
  readonly columns: readonly DataColumn[];
  /** The rows, from 0, that come straight after a time in which the computer slept. */
  readonly gaps?: readonly number[];
  /** All that is known of the times of day that are null: they are earlier than this. */
  readonly collectedBefore?: number;
  /** An `erasedata` has taken it off the graph. It is kept, to be compared. */
  readonly isPutAway?: boolean;
}

export interface DataColumn {
  /** Empty for a plain `collect`. */
  readonly name: string;
  /** Such as `°C`, or `0–100` for a sensor that has only a scale. Present if every value came straight from a sensor. */
  readonly unit?: string;
  /** Null in a row that has nothing for this column. */
  readonly values: readonly (number | null)[];
}

/** A run as a line of a project file. Equal runs give equal text. */
export function runText(run: DataRun): string {
  const { number, cricket, isPutAway, collectedBefore, gaps, times, timesOfDay } = run;
  return JSON.stringify({
    number,
    cricket,
    isPutAway: isPutAway || undefined,
    collectedBefore,
    gaps: gaps?.length ? gaps : undefined,
    times,
    timesOfDay,
    columns: run.columns.map(({ name, unit, values }) => ({ name, unit, values })),
  });
}
