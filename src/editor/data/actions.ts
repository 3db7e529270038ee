import { batch } from '@preact/signals';
import { dataCsv } from '../../scenario/data-table.ts';
import { messages } from '../messages/all.ts';
import { download } from '../projects/files/saving.ts';
import { settledProject } from '../projects/session.ts';
import { showToast } from '../shell/Toast.tsx';
import type { Chart, Line } from './lines.ts';

const text = messages.data;

export function saveCsv({ lines, origin, sampleTime }: Chart): void {
  const tables = lines.map(({ name, series: { times, values } }) => ({
    cricket: name,
    points: times.map((time, index) => ({ time: time - origin, value: values[index] ?? 0 })),
  }));
  const { seconds, value, cricket, sensor } = text.headings;
  const name = text.fileName[sampleTime ? 'sensors' : 'collected'](settledProject().name);
  download(name, 'csv', dataCsv(tables, { cricket: sampleTime ? sensor : cricket, seconds, value }));
}

export function erase(lines: readonly Line[]): void {
  const count = lines.reduce((sum, { series }) => sum + series.length, 0);
  batch(() => {
    for (const { series } of lines) series.erase();
  });
  showToast(text.erased(count));
}

export function bringBack(lines: readonly Line[]): void {
  const outcomes = batch(() => lines.map(({ series }) => series.bringBack()));
  showToast(outcomes.includes('swapped') ? text.swapped : text.broughtBack);
}
