import type { DataRun } from '../../../project/data.ts';
import { numberText } from '../../i18n/formats.ts';
import { locale, t } from '../../i18n/translate.ts';
import { columnLabel, columnsOf } from './columns.ts';
import { type Chart, type Line, liftOf } from './lines.ts';
import type { View } from './trace.ts';

const CLOCK_STYLES = {
  day: { month: 'short', day: 'numeric' },
  minute: { timeStyle: 'short' },
  second: { timeStyle: 'medium' },
  whole: { dateStyle: 'medium', timeStyle: 'medium' },
} as const;

/** Making one is slow, and the graph and the table write times in every frame. */
const clockFormats = new Map<string, Intl.DateTimeFormat>();

export function clockText(time: number, style: keyof typeof CLOCK_STYLES): string {
  const key = `${locale()} ${style}`;
  const format = clockFormats.get(key) ?? new Intl.DateTimeFormat(locale(), CLOCK_STYLES[style]);
  clockFormats.set(key, format);
  return format.format(time);
}

export function hasSeveralCrickets(runs: readonly DataRun[]): boolean {
  return runs.some(({ cricket }) => cricket !== runs[0]?.cricket);
}

export function runLabel({ number }: DataRun): string {
  return t('data.run', { number });
}

/** Says no more than tells it from the other lines. */
export function lineName({ lines }: Chart, { run, column }: Line): string {
  const runs = lines.map((line) => line.run);
  const needsRun = runs.some((other) => other !== run && other.cricket === run.cricket);
  const parts = [
    hasSeveralCrickets(runs) && run.cricket,
    needsRun && runLabel(run),
    column.name && columnLabel(column),
  ];
  return parts.filter(Boolean).join(' · ') || run.cricket;
}

export function upLabel({ lines, isOfSensors }: Chart): string {
  if (isOfSensors && lines.length > 1) return t('data.headings.reading');
  return columnsOf(lines.map(({ column }) => ({ columns: [column] })))
    .map(columnLabel)
    .join(', ');
}

/** The lowest, highest and mean of each line, in the part that is in view. */
export function summaryTexts(view: View): string[] {
  return view.lines.map((line, number) => {
    const summary = view.summaries[number];
    if (!summary) return t('data.outOfView');
    const text = t('data.inView', {
      lowest: numberText(summary.lowest),
      highest: numberText(summary.highest),
      mean: numberText(Math.round(summary.mean * 10) / 10),
    });
    return liftOf(view, line) > 1 ? `${text} ${t('data.drawnAtTop')}` : text;
  });
}
