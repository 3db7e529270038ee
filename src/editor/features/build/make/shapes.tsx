import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { startPoseOf } from '../../../../invention/geometry/space.ts';
import type { Piece, Spot } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { PieceFace } from '../paper/PieceArt.tsx';
import { transformOf } from '../paper/scene.tsx';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool } from '../state/tool.ts';
import {
  draggedOut,
  type NewPiece,
  READY_SHAPES,
  readyPiece,
  type ShapeId,
} from './geometry/ready-shapes.ts';
import { ShapesIcon } from './icons.tsx';
import { addAll, keptOnMat, named } from './shared/adding.ts';
import { CardColour, ColourMenu, Divider, Pick } from './shared/choices.tsx';
import { dragOut } from './shared/gestures.ts';

/** These need a ground to stand on, or a shaft that lies level. */
const ONLY_FROM_THE_SIDE: readonly ShapeId[] = ['shelf', 'card', 'cam'];

function shapesFor({ invention }: Builder): ShapeId[] {
  const all = Object.keys(READY_SHAPES) as ShapeId[];
  return all.filter((id) => invention.value.view === 'side' || !ONLY_FROM_THE_SIDE.includes(id));
}

class ShapeChoice {
  readonly id: Signal<ShapeId> = signal('disc');
  /** What the drag that is going on would make. */
  readonly dragged: Signal<readonly Piece[] | undefined> = signal(undefined);
}

/** Card takes the chosen colour, and the other materials keep their own. */
function finished({ studio }: Builder, id: ShapeId, piece: NewPiece): Piece {
  const colour = studio.get(CardColour).chosen.value;
  return named(t(`make.shapes.names.${id}`), piece.material ? piece : { ...piece, colour });
}

function piecesFor(builder: Builder, from: Spot, to?: Spot): Piece[] {
  const { studio, camera, invention } = builder;
  const id = studio.get(ShapeChoice).id.value;
  return draggedOut(invention.value, id, camera.keepOnMat(from), to && camera.keepOnMat(to)).map((piece) =>
    keptOnMat(invention.value, finished(builder, id, piece)),
  );
}

function Ghosts(): JSX.Element {
  const builder = useBuilder();
  const [dragged, pointer] = [builder.studio.get(ShapeChoice).dragged.value, builder.pointer.value];
  return (
    <g opacity={dragged ? 0.9 : 0.45}>
      {(dragged ?? (pointer ? piecesFor(builder, pointer) : [])).map((piece, index) => (
        <g key={index} transform={transformOf(startPoseOf(piece))}>
          <PieceFace piece={piece} />
        </g>
      ))}
    </g>
  );
}

/** Long thin shapes are drawn stubbier, so that their material shows. */
function ShapePicture({ id }: { id: ShapeId }): JSX.Element {
  const { size, drag } = READY_SHAPES[id];
  const scale = Math.min(1.25, 38 / Math.max(...size));
  const piece = finished(
    useBuilder(),
    id,
    readyPiece(id, { x: 0, y: 0 }, [Math.max(8, size[0] * scale), Math.max(8, size[1] * scale)]),
  );
  return (
    <svg class="picture" viewBox="-20 -20 40 40" aria-hidden="true">
      {id === 'shelf' && (
        <path d="M-12 3v11l9-11M12 3v11L3 3" fill="none" stroke="#56666e" stroke-width="2" />
      )}
      {id === 'card' && (
        <rect
          x="5"
          y="-16"
          width="7"
          height="35"
          fill={piece.colour}
          opacity="0.5"
          transform="rotate(14 12 19)"
        />
      )}
      <g
        transform={`scale(1 -1) translate(${id === 'card' ? -7 : 0} ${piece.y}) rotate(${drag === 'ends' && !piece.fixed ? 40 : 0})`}
      >
        <PieceFace piece={piece.colour === '#ffffff' ? { ...piece, colour: '#e3e3e3' } : piece} />
      </g>
      {id === 'cam' && <circle cy={-piece.y} r="3" fill="#fff" />}
    </svg>
  );
}

function ShapeStrip(): JSX.Element {
  const builder = useBuilder();
  const { studio } = builder;
  const { chosen, pick } = studio.get(CardColour);
  return (
    <>
      {shapesFor(builder).map((id) => (
        <Pick
          key={id}
          choice={studio.get(ShapeChoice).id}
          value={id}
          place={`shape:${id}`}
          label={t(`make.shapes.names.${id}`)}
        >
          <ShapePicture id={id} />
        </Pick>
      ))}
      <Divider />
      <ColourMenu value={chosen.value} onPick={pick} />
    </>
  );
}

export const SHAPES: BuildTool = {
  id: 'shapes',
  group: 'make',
  name: 'make.shapes.name',
  Icon: ShapesIcon,
  hint({ studio }) {
    const id = studio.get(ShapeChoice).id.value;
    return t(`make.shapes.hints.${READY_SHAPES[id].drag}`, { shape: t(`make.shapes.names.${id}`) });
  },
  pickUp(builder) {
    const { id } = builder.studio.get(ShapeChoice);
    if (!shapesFor(builder).includes(id.peek())) id.value = 'disc';
  },
  down(builder, from) {
    const { dragged } = builder.studio.get(ShapeChoice);
    return dragOut(
      dragged,
      (to): readonly Piece[] => piecesFor(builder, from, to),
      (pieces) => addAll(builder, pieces),
    );
  },
  Overlay: Ghosts,
  Options: ShapeStrip,
};
