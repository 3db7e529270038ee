// Tape, under the Arrow.
import { Minus, RectangleHorizontal, Scissors } from 'lucide-preact';
import type { JSX } from 'preact';
import { TAPE_WIDTH } from '../../../../invention/floors/floors.ts';
import { boundsOf } from '../../../../invention/geometry/polygon.ts';
import type { Spot, Tape } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { Button } from '../../../ui/buttons.tsx';
import { Beside } from '../paper/Beside.tsx';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { Gesture, Point } from '../state/tool.ts';
import { changeTape, moveTape } from './lines.ts';

const WIDTHS = { narrow: TAPE_WIDTH, wide: 2 * TAPE_WIDTH } as const;

export function grabTape(builder: Builder, index: number, from: Point): Gesture {
  const before = builder.invention.peek();
  const shiftTo = ({ x, y }: Point): Spot => ({ x: x - from.x, y: y - from.y });
  return {
    move: (to) => builder.preview(moveTape(before, index, shiftTo(to))),
    up: (to, isTap) => isTap || builder.edit(() => moveTape(before, index, shiftTo(to))),
  };
}

export function chosenTape({ selected, shown }: Builder): (Tape & { readonly index: number }) | undefined {
  const thing = selected.value;
  const tape = thing?.kind === 'tape' ? shown.value.tape?.[thing.index] : undefined;
  return tape && thing?.kind === 'tape' ? { ...tape, index: thing.index } : undefined;
}

export function TapeBar(): JSX.Element | null {
  const builder = useBuilder();
  const tape = chosenTape(builder);
  if (!tape || builder.gesture.value || builder.tool.value) return null;
  const { index } = tape;
  const cut = (): void => {
    builder.remove({ kind: 'tape', index });
    builder.focusMat();
  };
  return (
    <Beside class="piece-bar handle-bar" bounds={boundsOf(tape.points)} gap={24}>
      <fieldset aria-label={t('floor.tape.name')}>
        {(['narrow', 'wide'] as const).map((size) => (
          <Button
            key={size}
            class="tool"
            icon={size === 'wide' ? RectangleHorizontal : Minus}
            label={t(`floor.tape.${size}`)}
            aria-pressed={tape.width === WIDTHS[size]}
            onClick={() =>
              tape.width === WIDTHS[size] ||
              builder.edit((invention) => changeTape(invention, index, { width: WIDTHS[size] }))
            }
          />
        ))}
        <Button class="tool" icon={Scissors} label={t('build.bar.remove')} onClick={cut} />
      </fieldset>
    </Beside>
  );
}
