import type { DataColumn } from '../../../project/data.ts';
import { columnHeading } from '../../../scenario/data-table.ts';
import { t } from '../../i18n/translate.ts';

export type Heading = Pick<DataColumn, 'name' | 'unit'>;

/** Columns of one name are one column, which has a unit only if they all agree on it. */
export function columnsOf(runs: readonly { readonly columns: readonly Heading[] }[]): Heading[] {
  const units = new Map<string, string | undefined>();
  for (const { name, unit } of runs.flatMap(({ columns }) => columns))
    units.set(name, units.has(name) && units.get(name) !== unit ? undefined : unit);
  return [...units].map(([name, unit]) => ({ name, unit }));
}

export function columnLabel({ name, unit }: Heading): string {
  return columnHeading(name || t('data.headings.value'), unit);
}
