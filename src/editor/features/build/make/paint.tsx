import { type Signal, signal } from '@preact/signals';
import { Eraser, PaintBucket } from 'lucide-preact';
import type { JSX } from 'preact';
import { piecesAt } from '../../../../invention/geometry/piece.ts';
import { spotOf } from '../../../../invention/geometry/space.ts';
import type { Invention, Piece } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import type { Studio } from '../../../studio/studio.ts';
import { changePiece } from '../edits/pieces.ts';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool, Gesture, Point } from '../state/tool.ts';
import { type Line, resampled } from './geometry/lines.ts';
import { decorated, isPrinted, rubbed, strokeOn } from './geometry/painting.ts';
import { PaintIcon } from './icons.tsx';
import { CardColour, ColourMenu, ColourRow, Divider, Pick, RowOrMenu } from './shared/choices.tsx';
import { penStroke } from './shared/gestures.ts';

/** In millimetres. */
const WIDTHS = { thin: 1.5, medium: 4, thick: 10, rubber: 8, fill: 0 } as const;
const [YELLOW, RED] = ['#ffd43b', '#e5484d'];

class PaintBox {
  readonly brush: Signal<keyof typeof WIDTHS> = signal('medium');
  readonly colour: Signal<string>;

  /** A first stroke in the card's own colour could not be seen. */
  constructor(studio: Studio) {
    this.colour = signal(studio.get(CardColour).chosen.peek() === YELLOW ? RED : YELLOW);
  }
}

function fill(builder: Builder, point: Point): void {
  const [piece] = piecesAt(builder.invention.peek(), point, point.reach / 3);
  const colour = builder.studio.get(PaintBox).colour.peek();
  if (!piece) builder.say(point, t('make.paint.noPiece'));
  else if (isPrinted(piece)) builder.say(point, t('make.paint.printed'));
  else if (piece.colour !== colour)
    builder.edit((invention) => changePiece(invention, piece.name, { colour }));
}

/** A stroke stays on the first piece that it meets, so it is easy to paint right up to an edge. */
function paint(builder: Builder, start: Point, width: number): Gesture {
  const invention = builder.invention.peek();
  const colour = builder.studio.get(PaintBox).colour.peek();
  let piece: Piece | undefined;
  const painted = (line: Line): Invention => {
    for (const point of resampled(line.slice(-2), 1))
      piece ??= piecesAt(invention, spotOf(point), width / 2)[0];
    if (!piece) return invention;
    return changePiece(
      invention,
      piece.name,
      decorated(piece, strokeOn(piece, line, width, colour, start.pixel)),
    );
  };
  return penStroke(
    builder,
    start,
    (line, end) => (piece ? builder.edit(() => painted(line)) : builder.say(end, t('make.paint.noPiece'))),
    (line) => builder.preview(painted(line)),
  );
}

/** The rubber reaches only what shows: the topmost piece under each bit of its way. */
function rub(builder: Builder, start: Point): Gesture {
  const before = builder.invention.peek();
  let after = before;
  const follow = (line: Line): void => {
    const stretch = line.slice(-2);
    const under = new Set(resampled(stretch, 2).map((point) => piecesAt(after, spotOf(point))[0]));
    // Off every piece there may still be a sticker's wing.
    const pieces = after.pieces.map((piece) =>
      under.has(piece) || under.has(undefined) ? rubbed(piece, stretch, WIDTHS.rubber) : piece,
    );
    if (pieces.some((piece, index) => piece !== after.pieces[index])) after = { ...after, pieces };
    builder.preview(after);
  };
  return penStroke(
    builder,
    start,
    (_, end) =>
      after === before ? builder.say(end, t('make.paint.nothingToRub')) : builder.edit(() => after),
    follow,
  );
}

function BrushTip(): JSX.Element | null {
  const { studio, pointer } = useBuilder();
  const { brush, colour } = studio.get(PaintBox);
  if (!pointer.value) return null;
  const { x, y, pixel } = pointer.value;
  const paint = brush.value === 'rubber' ? 'none' : colour.value;
  return (
    <circle cx={x} cy={y} r={WIDTHS[brush.value] / 2} fill={paint} stroke="var(--ink)" stroke-width={pixel} />
  );
}

function PaintStrip(): JSX.Element {
  const { brush, colour } = useBuilder().studio.get(PaintBox);
  const dip = (picked: string): void => {
    colour.value = picked;
    if (brush.peek() === 'rubber') brush.value = 'medium';
  };
  return (
    <>
      {(['thin', 'medium', 'thick'] as const).map((size) => (
        <Pick key={size} choice={brush} value={size} label={t(`make.paint.brushes.${size}`)}>
          <svg class="picture" viewBox="0 0 36 36" aria-hidden="true">
            <path
              d="M8 25q4-18 10-7t10-7"
              fill="none"
              stroke="var(--ink)"
              stroke-width={WIDTHS[size]}
              stroke-linecap="round"
            />
          </svg>
        </Pick>
      ))}
      <Pick choice={brush} value="fill" label={t('make.paint.brushes.fill')}>
        <PaintBucket aria-hidden />
      </Pick>
      <Pick choice={brush} value="rubber" label={t('make.paint.brushes.rubber')}>
        <Eraser aria-hidden />
      </Pick>
      <Divider />
      <RowOrMenu
        row={<ColourRow value={colour.value} onPick={dip} />}
        menu={<ColourMenu value={colour.value} onPick={dip} />}
      />
    </>
  );
}

export const PAINT: BuildTool = {
  id: 'paint',
  group: 'make',
  name: 'make.paint.name',
  Icon: PaintIcon,
  hint({ studio }) {
    const brush = studio.get(PaintBox).brush.value;
    return t(`make.paint.hints.${brush === 'fill' || brush === 'rubber' ? brush : 'brush'}`);
  },
  down(builder, point) {
    const brush = builder.studio.get(PaintBox).brush.peek();
    if (brush === 'fill') return { up: () => fill(builder, point) };
    return brush === 'rubber' ? rub(builder, point) : paint(builder, point, WIDTHS[brush]);
  },
  Overlay: BrushTip,
  Options: PaintStrip,
};
