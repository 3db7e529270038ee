import './melody.css';
import { useSignal } from '@preact/signals';
import {
  ArrowRightToLine,
  ChevronDown,
  ChevronsDown,
  ChevronsUp,
  Delete,
  KeyboardMusic,
  MoveHorizontal,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Footer } from '../../../blocks/compositions/Footer.tsx';
import { Tool } from '../../../blocks/compositions/Tool.tsx';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { notesOf } from '../model/melody.ts';
import { OCTAVE, ROWS, rowOf } from '../model/piano.ts';
import type { OpenMusic } from '../open-music.ts';
import { pointOf } from '../window/drag.ts';
import { Sheet } from '../window/Sheet.tsx';
import { SoundPicker } from '../window/SoundPicker.tsx';
import { lookOfSound, MELODY_SOUNDS } from '../window/sounds.ts';
import { Transport } from '../window/Transport.tsx';
import { onEditorKey, onRollKey } from './keys.ts';
import { PianoKeys } from './PianoKeys.tsx';
import { Pen } from './pen.ts';
import { pressRoll } from './pointer.ts';
import { Roll } from './Roll.tsx';

/** Puts these pitches in the middle of the view. If they do not all fit, it centres on the middle one. */
function centreOn(sheet: HTMLElement, pitches: readonly number[]): void {
  const body = sheet.querySelector<HTMLElement>('.sheet-body');
  if (!body) return;
  const rowHeight = body.offsetHeight / ROWS;
  const room = (sheet.clientHeight - body.offsetTop) / rowHeight;
  const rows = [...new Set(pitches)].map(rowOf).sort((a, b) => a - b);
  const middle = Math.floor(rows.length / 2);
  const shown = Math.max(...rows) - Math.min(...rows) < room ? rows : rows.slice(middle, middle + 1);
  sheet.scrollTop = ((Math.min(...shown) + Math.max(...shown) + 1 - room) / 2) * rowHeight;
}

function InstrumentButton({ pen }: { pen: Pen }): JSX.Element {
  const isChoosing = useSignal(false);
  const { instrument } = pen.openComposition.settings.value;
  const { name, Icon } = lookOfSound(instrument);
  const choose = (sound: number): void => {
    pen.openComposition.changeSetting('instrument', sound);
    pen.hear(pen.homeC.peek() + OCTAVE);
  };
  return (
    <>
      <button
        type="button"
        class="button instrument"
        aria-label={t('music.instrumentIs', { name })}
        aria-haspopup="dialog"
        onClick={() => (isChoosing.value = true)}
      >
        <Icon aria-hidden />
        {name}
        <ChevronDown size={18} aria-hidden />
      </button>
      {isChoosing.value && (
        <SoundPicker
          groups={MELODY_SOUNDS}
          chosen={instrument}
          choose={choose}
          onClose={() => (isChoosing.value = false)}
        />
      )}
    </>
  );
}

export function MelodyEditor({ openComposition }: { openComposition: OpenMusic }): JSX.Element {
  const studio = useStudio();
  const sheet = useRef<HTMLDivElement>(null);
  const pen = useMemo(() => new Pen(studio, openComposition), [openComposition]);
  const homeC = pen.homeC.value;
  const isOpening = useRef(true);

  useLayoutEffect(() => {
    const tune = isOpening.current ? notesOf(pen.steps).map(({ pitch }) => pitch) : [];
    isOpening.current = false;
    if (sheet.current) centreOn(sheet.current, tune.length > 0 ? tune : [homeC, homeC + OCTAVE]);
  }, [homeC]);
  useLayoutEffect(() => {
    sheet.current?.focus();
    const dialog = sheet.current?.closest('dialog');
    dialog?.addEventListener('keydown', (event) => onEditorKey(event, pen));
    return pen.followHistory();
  }, []);

  const switchKeys = (): void => {
    pen.keysWrite.value = !pen.keysWrite.value;
    openComposition.news.value = pen.keysWrite.value ? t('music.roll.writing') : t('music.roll.notWriting');
  };
  return (
    <>
      <Transport openComposition={openComposition}>
        <InstrumentButton pen={pen} />
      </Transport>
      <Sheet
        openComposition={openComposition}
        sheet={sheet}
        name={t('music.roll.name')}
        rows={ROWS}
        side={<PianoKeys pen={pen} />}
        marked={pen.step}
        onKeyDown={(event) => onRollKey(event, pen)}
        onRuler={(event) =>
          sheet.current &&
          pen.goTo(Math.floor(pointOf(event, sheet.current).x), pen.cursor.peek().pitch, 'step')
        }
      >
        <Roll pen={pen} onPress={(event) => sheet.current && pressRoll(event, sheet.current, pen)} />
      </Sheet>
      <Footer
        openComposition={openComposition}
        hint={t('music.roll.hint')}
        keysHint={t('music.roll.keysHint')}
      >
        <Tool icon={ChevronsDown} label={t('music.roll.lower')} repeats act={() => pen.shiftOctave(-1)} />
        <Tool icon={ChevronsUp} label={t('music.roll.higher')} repeats act={() => pen.shiftOctave(1)} />
        <Tool
          icon={KeyboardMusic}
          label={t('music.roll.write')}
          isPressed={pen.keysWrite.value}
          act={switchKeys}
        />
        <Tool icon={MoveHorizontal} label={t('music.roll.longer')} repeats act={() => pen.stretch(1)} />
        <Tool icon={ArrowRightToLine} label={t('music.roll.rest')} repeats act={() => pen.rest()} />
        <Tool icon={Delete} label={t('music.roll.rubOut')} repeats act={() => pen.rubOut('back')} />
      </Footer>
    </>
  );
}
