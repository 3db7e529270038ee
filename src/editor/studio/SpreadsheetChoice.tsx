import './spreadsheet-choice.css';
import type { JSX } from 'preact';
import { CSV_STYLES, type CsvStyle, csvStyleOf } from '../../scenario/csv.ts';
import { attempt } from '../browser/attempt.ts';
import { t } from '../i18n/translate.ts';
import { useStudio } from './context.ts';

const KEY = 'katydid-csv-style';
const STYLES = Object.keys(CSV_STYLES) as CsvStyle[];

/** How CSV files are written: as was chosen on this computer, or else as the browser's locale has it. */
export class Spreadsheet {
  /** Only for a browser that stores nothing. */
  private chosen: string | undefined;

  get style(): CsvStyle {
    const chosen = this.chosen ?? attempt(() => localStorage.getItem(KEY));
    return (
      STYLES.find((style) => style === chosen) ?? attempt(() => csvStyleOf(navigator.language)) ?? 'comma'
    );
  }

  choose(style: string): void {
    this.chosen = style;
    attempt(() => {
      localStorage.setItem(KEY, style);
      this.chosen = undefined;
    });
  }
}

/** Stands beside a button that saves a CSV file in the Spreadsheet's style. */
export function SpreadsheetChoice(): JSX.Element {
  const spreadsheet = useStudio().get(Spreadsheet);
  return (
    <label class="spreadsheet-choice">
      {t('csv.choice')}
      <select onChange={({ currentTarget }) => spreadsheet.choose(currentTarget.value)}>
        {STYLES.map((style) => (
          <option key={style} value={style} selected={style === spreadsheet.style}>
            {t(`csv.styles.${style}`)}
          </option>
        ))}
      </select>
    </label>
  );
}
