import './rhythm.css';
import { useSignal } from '@preact/signals';
import { ChevronDown, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Footer } from '../../../blocks/compositions/Footer.tsx';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { previewSound } from '../../../studio/preview.ts';
import { colourOfRow } from '../looks.ts';
import { addRow, type Row, type Rows, removeRow, setSound, spareSound } from '../model/rhythm.ts';
import type { OpenMusic } from '../open-music.ts';
import { Sheet } from '../window/Sheet.tsx';
import { SoundPicker } from '../window/SoundPicker.tsx';
import { lookOfRow, RHYTHM_SOUNDS } from '../window/sounds.ts';
import { Transport } from '../window/Transport.tsx';
import { Squares } from './Squares.tsx';

export function RhythmEditor({ openComposition }: { openComposition: OpenMusic }): JSX.Element {
  const studio = useStudio();
  const sheet = useRef<HTMLDivElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  /** The row whose sound is being chosen. It is also the gesture, so that all the tries are one Undo. */
  const choosing = useSignal<{ readonly row: number } | undefined>(undefined);
  const score = openComposition.score.value;
  const rows = score.kind === 'rhythm' ? score.rows : [];
  const spare = spareSound(rows);
  const choice = choosing.value;

  useLayoutEffect(() => {
    if (choice)
      sheet.current?.querySelectorAll('.row-sound')[choice.row]?.scrollIntoView({ block: 'nearest' });
  }, [choice]);

  const write = (changed: Rows): void =>
    openComposition.write({ kind: 'rhythm', rows: changed }, choosing.peek());
  const startChoosing = (row: number, sound: number): void => {
    choosing.value = { row };
    if (sound) previewSound(studio, sound);
  };
  const add = (): void => {
    if (!spare) return;
    startChoosing(rows.length, spare);
    write(addRow(rows, spare));
  };
  const remove = (row: number): void => {
    write(removeRow(rows, row));
    addButton.current?.focus();
  };

  const soundButton = (row: Row, index: number): JSX.Element => {
    const { name, Icon } = lookOfRow(row);
    return (
      <button
        key={index}
        type="button"
        class="row-sound"
        aria-label={t('music.sounds.change', { name })}
        aria-haspopup="dialog"
        style={{ '--tint': colourOfRow(index) }}
        onClick={() => startChoosing(index, row.sound)}
      >
        <Icon aria-hidden />
        <span>{name}</span>
        <ChevronDown size={16} aria-hidden />
      </button>
    );
  };
  return (
    <>
      <Transport openComposition={openComposition} />
      <Sheet
        openComposition={openComposition}
        sheet={sheet}
        name={t('music.grid.name')}
        rows={rows.length}
        side={rows.map(soundButton)}
      >
        <Squares openComposition={openComposition} rows={rows} sheet={sheet} />
      </Sheet>
      <Footer
        openComposition={openComposition}
        hint={t('music.grid.hint')}
        keysHint={t('music.grid.keysHint')}
      >
        <button ref={addButton} type="button" class="button" aria-disabled={!spare} onClick={add}>
          <Plus size={20} aria-hidden />
          {t('music.sounds.add')}
        </button>
      </Footer>
      {choice && (
        <SoundPicker
          groups={RHYTHM_SOUNDS}
          chosen={rows[choice.row]?.sound ?? 0}
          taken={rows.map(({ sound }) => sound)}
          choose={(sound) => {
            previewSound(studio, sound);
            write(setSound(rows, choice.row, sound));
          }}
          remove={rows.length > 1 ? () => remove(choice.row) : undefined}
          onClose={() => (choosing.value = undefined)}
        />
      )}
    </>
  );
}
