/** The value that this share of them are at or below. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? Number.NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/** Prints a figure. One that is over its `most` makes the benchmark exit with 1. */
export function report(what: string, value: number, unit: string, most?: number): void {
  const isOver = most !== undefined && !(value <= most);
  const target = most === undefined ? '' : `  (at most ${most}${isOver ? ': OVER THE TARGET' : ''})`;
  console.log(
    `${value.toFixed(value < 10 ? 2 : value < 1000 ? 1 : 0).padStart(7)} ${unit.padEnd(5)} ${what}${target}`,
  );
  if (isOver) process.exitCode = 1;
}

/** The same for a figure that should be high. */
export function reportAtLeast(what: string, value: number, unit: string, least: number): void {
  const isUnder = !(value >= least);
  report(`${what}  (at least ${least}${isUnder ? ': UNDER THE TARGET' : ''})`, value, unit);
  if (isUnder) process.exitCode = 1;
}
