import { type Signal, signal } from '@preact/signals';
import { Stamp } from 'lucide-preact';
import type { JSX } from 'preact';
import { startPoseOf } from '../../../../invention/geometry/space.ts';
import type { Piece, Spot } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { assemblyOf } from '../edits/attached.ts';
import { copyPiece } from '../edits/placing.ts';
import { PieceFace } from '../paper/PieceArt.tsx';
import { transformOf } from '../paper/scene.tsx';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool } from '../state/tool.ts';
import { pieceAt } from './aim.ts';
import { Outline } from './Outline.tsx';

/** The piece that the Stamper prints, and where it was taken hold of. */
class Inked {
  readonly model: Signal<{ readonly piece: Piece; readonly from: Spot } | undefined> = signal(undefined);
}

function modelOf({ studio }: Builder): Inked['model'] {
  return studio.get(Inked).model;
}

/** Gives the copy's name, unless it is past a limit. */
export function stamp(builder: Builder, piece: Piece, shift: Spot): string | undefined {
  const before = builder.invention.peek();
  const after = copyPiece(before, piece, shift);
  const place = assemblyOf(before, piece.name).findIndex(({ name }) => name === piece.name);
  const { name } = after.pieces[before.pieces.length + place] ?? piece;
  return builder.drop(name, () => after) ? name : undefined;
}

function Overlay(): JSX.Element | null {
  const builder = useBuilder();
  const [invention, point, model] = [builder.invention.value, builder.pointer.value, modelOf(builder).value];
  if (!model) {
    const piece = point && pieceAt(invention, point);
    return piece ? <Outline piece={piece} /> : null;
  }
  const { x, y } = point ?? model.from;
  return (
    <g transform={`translate(${x - model.from.x} ${y - model.from.y})`} opacity="0.6">
      {assemblyOf(invention, model.piece.name).map((piece) => (
        <g key={piece.name} transform={transformOf(startPoseOf(piece))}>
          <PieceFace piece={piece} />
        </g>
      ))}
      <Outline piece={model.piece} />
    </g>
  );
}

/** The first click inks it with a piece, and each click after that prints one: a row of cards is quickly made. */
export const STAMPER: BuildTool = {
  id: 'stamper',
  group: 'hand',
  name: 'tools.names.stamper',
  Icon: () => <Stamp aria-hidden />,
  hint: (builder) => (modelOf(builder).value ? t('build.hints.stamping') : t('build.hints.stamper')),
  down(builder, from) {
    const inked = modelOf(builder).peek();
    const piece = inked?.piece ?? pieceAt(builder.invention.peek(), from);
    if (!piece) {
      builder.say(from, t('build.hints.stamper'));
      return undefined;
    }
    const model = inked ?? { piece, from };
    modelOf(builder).value = model;
    return {
      up(to, isTap) {
        if (inked || !isTap) stamp(builder, piece, { x: to.x - model.from.x, y: to.y - model.from.y });
      },
    };
  },
  cancel(builder) {
    const wasInked = !!modelOf(builder).peek();
    modelOf(builder).value = undefined;
    return wasInked;
  },
  Overlay,
};
