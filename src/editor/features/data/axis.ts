import { numberText } from '../../i18n/formats.ts';
import { t } from '../../i18n/translate.ts';
import { columnLabel, columnsOf } from './columns.ts';
import { clockText } from './labels.ts';
import { midnightOf } from './points.ts';
import type { View } from './trace.ts';

export const STEPS = [1, 10, 100, 1000, 10_000, 100_000].flatMap((power) => [power, 2 * power, 5 * power]);
/** In milliseconds. */
const UNITS = { seconds: 1000, minutes: 60_000, hours: 3_600_000 };
const TIME_STEPS = [
  ...STEPS.filter((step) => step < UNITS.seconds),
  ...[1, 2, 5, 10, 30].map((count) => count * UNITS.seconds),
  ...[1, 2, 5, 10, 30].map((count) => count * UNITS.minutes),
  ...[1, 2, 3, 6, 12, ...STEPS.map((days) => days * 24)].map((count) => count * UNITS.hours),
];

/** The bottom of the graph. */
export interface Axis {
  readonly label: string;
  /** How far apart its numbers may be. */
  readonly steps: readonly number[];
  /** The pixels that one of them needs. */
  readonly room: number;
  text(place: number, step: number): string;
}

export function axisOf({ across, lines, range: [from, to] }: View): Axis {
  const runs = lines.map(({ run }) => run);
  if (across === 'clock') {
    const midnight = runs[0] ? midnightOf(runs[0]) : 0;
    return {
      label: t('data.across.clock'),
      steps: TIME_STEPS.filter((step) => step >= UNITS.seconds),
      room: 96,
      text(place, step) {
        if (step >= 24 * UNITS.hours) return clockText(midnight + place + UNITS.hours, 'day');
        return clockText(midnight + place, step < UNITS.minutes ? 'second' : 'minute');
      },
    };
  }
  if (across === 'time') {
    const isLong = to - from > 5 * UNITS.minutes;
    const unit = to - from > 3 * UNITS.hours ? 'hours' : isLong ? 'minutes' : 'seconds';
    return {
      label: t(`data.timeIn.${unit}`),
      steps: unit === 'seconds' ? STEPS : TIME_STEPS.filter((step) => step >= UNITS[unit] / 2),
      room: 64,
      text: (place) => numberText(place / UNITS[unit]),
    };
  }
  const column = across === 'number' ? undefined : columnsOf(runs).find(({ name }) => name === across.column);
  const label = column ? columnLabel(column) : t('data.across.number');
  return { label, steps: STEPS, room: 64, text: (place) => numberText(place) };
}
