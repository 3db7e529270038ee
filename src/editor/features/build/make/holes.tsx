import type { JSX } from 'preact';
import { backToFront, piecesAt } from '../../../../invention/geometry/piece.ts';
import { t } from '../../../i18n/translate.ts';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool, Point } from '../state/tool.ts';
import { cutBy, leftOf, meets, PUNCH_RADIUS } from './geometry/cutting.ts';
import { loopOf } from './geometry/freehand.ts';
import type { Line } from './geometry/lines.ts';
import { HolesIcon } from './icons.tsx';
import { withBits } from './parting.ts';
import { Pen, pathOfLine, penStroke } from './shared/gestures.ts';

/** It cuts one piece: that which it began on, or else the topmost that it meets. */
function finish(builder: Builder, line: Line, start: Point, end: Point): void {
  const invention = builder.invention.peek();
  const cut = cutBy(line, end.pixel);
  const piece = [...piecesAt(invention, start), ...backToFront(invention.pieces).reverse()].find((each) =>
    meets(each, cut),
  );
  const bits = piece ? leftOf(piece, cut) : [];
  if (!piece) builder.say(end, t('make.holes.noPiece'));
  else if (bits.length > 0) {
    const after = withBits(invention, piece, bits);
    if (builder.edit(() => after) && after.joints.length < invention.joints.length)
      builder.say(end, t('make.holes.notRound', { name: piece.name }));
  } else
    builder.say(end, t('make.holes.nothingLeft', { name: piece.name }), {
      label: t('make.holes.remove'),
      act: () => builder.remove({ kind: 'piece', name: piece.name }),
    });
}

function CutLine(): JSX.Element | null {
  const { studio, pointer } = useBuilder();
  const line = studio.get(Pen).line.value;
  if (!pointer.value) return null;
  const { x, y, pixel } = pointer.value;
  const loop = loopOf(line, pixel);
  const shape = line.length > 1 ? <path d={pathOfLine(line)} /> : <circle cx={x} cy={y} r={PUNCH_RADIUS} />;
  return (
    <g fill="none" stroke-linejoin="round">
      {loop && <path d={pathOfLine(loop)} fill="var(--card)" opacity="0.6" />}
      <g stroke="var(--card)" stroke-width={4 * pixel}>
        {shape}
      </g>
      <g stroke="var(--ink)" stroke-width={2 * pixel} stroke-dasharray={5 * pixel}>
        {shape}
      </g>
    </g>
  );
}

export const HOLES: BuildTool = {
  id: 'holes',
  group: 'make',
  name: 'make.holes.name',
  Icon: HolesIcon,
  hint: () => t('make.holes.hint'),
  down: (builder, start) => penStroke(builder, start, (line, end) => finish(builder, line, start, end)),
  Overlay: CutLine,
};
