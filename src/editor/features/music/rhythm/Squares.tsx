import { useSignal } from '@preact/signals';
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp } from '../../../../parts/shared/word.ts';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { previewSound } from '../../../studio/preview.ts';
import { colourOfRow } from '../looks.ts';
import { type Rows, setHit } from '../model/rhythm.ts';
import type { OpenMusic } from '../open-music.ts';
import { followDrag } from '../window/drag.ts';
import { columnsOf } from '../window/Sheet.tsx';
import { lookOfRow } from '../window/sounds.ts';

const DIRECTIONS: Readonly<Record<string, readonly [rows: number, steps: number]>> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Home: [0, Number.NEGATIVE_INFINITY],
  End: [0, Number.POSITIVE_INFINITY],
};

interface SquaresProps {
  readonly openComposition: OpenMusic;
  readonly rows: Rows;
  readonly sheet: RefObject<HTMLDivElement | null>;
}

/** A button for each step of each sound. They share one tab stop, and the arrows go between them. */
export function Squares({ openComposition, rows, sheet }: SquaresProps): JSX.Element {
  const studio = useStudio();
  const grid = useRef<HTMLDivElement>(null);
  const focused = useSignal({ row: 0, step: 0 });
  const columns = columnsOf(openComposition.score.value);
  const playing = openComposition.player.step.value;
  const within = (row: number, step: number): { row: number; step: number } => ({
    row: clamp(row, [0, rows.length - 1]),
    step: clamp(step, [0, columns - 1]),
  });
  const tabStop = within(focused.value.row, focused.value.step);

  const focus = ({ row, step }: typeof tabStop): void =>
    grid.current?.children[row]?.querySelectorAll('button')[step]?.focus();
  // At first, and again if Undo takes away the square that had the focus.
  const hadFocus = !grid.current || grid.current.contains(document.activeElement);
  useLayoutEffect(() => {
    if (hadFocus) focus(tabStop);
  }, [rows.length, columns]);

  /** While it plays, a sound out of turn would only muddle the beat. */
  const hear = (row: number): void => {
    const sound = rows[row]?.sound;
    if (sound && !openComposition.player.isPlaying.peek()) previewSound(studio, sound);
  };
  const toggle = (row: number, step: number): void => {
    const isHit = !rows[row]?.hits[step];
    if (isHit) hear(row);
    openComposition.write({ kind: 'rhythm', rows: setHit(rows, row, step, isHit) });
  };

  const paint = (press: PointerEvent, row: number, first: number): void => {
    if (press.button !== 0 || !press.isPrimary || !sheet.current) return;
    const isHit = !rows[row]?.hits[first];
    let painted: Rows | undefined;
    const paintTo = (last: number): Rows => {
      if (isHit && !painted) hear(row);
      painted = rows;
      for (let step = Math.min(first, last); step <= Math.max(first, last); step++)
        painted = setHit(painted, row, step, isHit);
      openComposition.draft.value = { kind: 'rhythm', rows: painted };
      return painted;
    };
    // A finger may be about to scroll, so it paints only when it is lifted or reaches another square.
    if (press.pointerType === 'mouse') paintTo(first);
    followDrag(press, sheet.current, {
      move({ x }) {
        const { step } = within(row, Math.floor(x));
        if (painted || step !== first) paintTo(step);
      },
      finish: () => openComposition.write({ kind: 'rhythm', rows: painted ?? paintTo(first) }),
      cancel: () => (openComposition.draft.value = undefined),
    });
  };
  const onKeyDown = (event: KeyboardEvent, row: number, step: number): void => {
    const direction = DIRECTIONS[event.key];
    if (!direction || event.altKey) return;
    event.preventDefault();
    focus(within(row + direction[0], step + direction[1]));
  };

  return (
    <div ref={grid} class="squares">
      {rows.map((contents, row) => {
        const { name, Icon } = lookOfRow(contents);
        const square = (_: unknown, step: number): JSX.Element => (
          <button
            key={step}
            type="button"
            aria-label={t('music.grid.square', { sound: name, step: step + 1 })}
            aria-pressed={!!contents.hits[step]}
            data-sounding={step === playing}
            tabIndex={row === tabStop.row && step === tabStop.step ? 0 : -1}
            onFocus={() => (focused.value = { row, step })}
            onPointerDown={(event) => paint(event, row, step)}
            onClick={({ detail }) => detail === 0 && toggle(row, step)}
            onKeyDown={(event) => onKeyDown(event, row, step)}
          >
            {contents.hits[step] && <Icon aria-hidden />}
          </button>
        );
        return (
          <div key={row} style={{ '--tint': colourOfRow(row) }}>
            {Array.from({ length: columns }, square)}
          </div>
        );
      })}
    </div>
  );
}
