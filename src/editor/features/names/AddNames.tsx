import { Plus, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { t } from '../../i18n/translate.ts';
import { randomName } from '../../model/storage/sitting.ts';
import { useStudio } from '../../studio/context.ts';
import { Names, nameKey } from '../../studio/names.ts';
import { Button, IconButton } from '../../ui/buttons.tsx';
import {
  type ClassList,
  type Columns,
  LONGEST_NAME,
  namesIn,
  readClassList,
  tidyName,
} from './class-list.ts';

/** More is a whole school's list, or no list at all. */
const MOST_AT_ONCE = 200;

interface ColumnsProps extends ClassList {
  onChoose(columns: Columns): void;
}

/** Each column goes by its first few cells, since it may have no heading. */
function ColumnChoices({ rows, columns, onChoose }: ColumnsProps): JSX.Element | null {
  const samples = (rows.find((row) => row.length > 1) ?? []).flatMap((_, column) => {
    const cells = rows.flatMap((row) => row[column] || []);
    return cells.some((cell) => /\p{L}/u.test(cell)) ? { column, sample: cells.slice(0, 3).join(' · ') } : [];
  });
  if (samples.length < 2) return null;
  const choose = (part: keyof Columns, column: number): void => {
    const other = part === 'first' ? 'last' : 'first';
    // Choosing the column that the other has swaps the two.
    const isSwap = columns[other] === column;
    onChoose({ ...columns, [part]: column, ...(isSwap && { [other]: columns[part] ?? -1 }) });
  };
  return (
    <div class="name-columns">
      {(['first', 'last'] as const).map((part) => (
        <label key={part}>
          {t(`names.columns.${part}`)}
          <select
            value={columns[part] ?? -1}
            onChange={(event) => choose(part, Number(event.currentTarget.value))}
          >
            <option value={-1}>{t('names.leaveOut')}</option>
            {samples.map(({ column, sample }) => (
              <option key={column} value={column}>
                {sample}
              </option>
            ))}
          </select>
        </label>
      ))}
    </div>
  );
}

export function AddNames(): JSX.Element {
  const studio = useStudio();
  const names = studio.get(Names);
  const box = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState<Columns>();
  /** By the name as it was read, so that they last while more is typed. */
  const [corrections, setCorrections] = useState<ReadonlyMap<string, string>>(new Map());
  const list = useMemo(() => readClassList(text), [text]);
  const columns = chosen ?? list.columns;
  const isTooLong = list.rows.length > MOST_AT_ONCE;

  const taken = new Set(names.present.value.map(({ name }) => nameKey(name)));
  const preview = namesIn(isTooLong ? [] : list.rows, columns).map(({ name: read, isNamesake }) => {
    const typed = corrections.get(read) ?? read;
    const name = tidyName(typed);
    const isTaken = !!name && taken.has(nameKey(name));
    taken.add(nameKey(name));
    const note = isTaken ? t('names.taken') : isNamesake && typed === read && t('names.namesake');
    return { read, typed, name: isTaken ? '' : name, note };
  });
  const fresh = preview.flatMap(({ name }) => name || []);

  const correct = (read: string, typed: string): void =>
    setCorrections(new Map(corrections).set(read, typed));
  const type = (typed: string): void => {
    setText(typed);
    setChosen(undefined);
    if (typed === '') setCorrections(new Map());
  };
  const add = (): void => {
    if (!names.change((all) => [...all, ...fresh.map((name) => ({ id: randomName(), name }))])) return;
    studio.notices.announce(t('names.added', { count: fresh.length }));
    type('');
    box.current?.focus();
  };

  return (
    <section class="names-adding">
      <label>
        <h3>{t('names.addHow')}</h3>
        <textarea
          ref={box}
          rows={4}
          dir="auto"
          wrap="off"
          spellcheck={false}
          value={text}
          onInput={(event) => type(event.currentTarget.value)}
        />
      </label>
      <p role="status" class="name-note">
        {isTooLong
          ? t('names.tooMany', { most: MOST_AT_ONCE })
          : text.trim() && preview.length === 0 && t('names.noneFound')}
      </p>
      {!isTooLong && <ColumnChoices rows={list.rows} columns={columns} onChoose={setChosen} />}
      {preview.length > 0 && (
        <div class="names-add">
          <Button
            look="primary"
            icon={Plus}
            label={t('names.add', { count: fresh.length })}
            disabled={fresh.length === 0}
            onClick={add}
          />
          <p class="aside">{t('names.check')}</p>
        </div>
      )}
      <ul class="name-rows">
        {preview.map(({ read, typed, note }) => (
          <li key={read}>
            <input
              dir="auto"
              maxLength={LONGEST_NAME}
              spellcheck={false}
              aria-label={t('projects.about', { action: t('names.toAdd'), name: read })}
              placeholder={read}
              value={typed}
              onInput={(event) => correct(read, event.currentTarget.value)}
            />
            <IconButton
              icon={typed ? X : Plus}
              label={t('projects.about', {
                action: t(typed ? 'names.leaveOut' : 'projects.putBack'),
                name: read,
              })}
              onClick={() => correct(read, typed ? '' : read)}
            />
            {note && <p class="name-note">{note}</p>}
          </li>
        ))}
      </ul>
    </section>
  );
}
