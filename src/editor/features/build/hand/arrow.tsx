import { MousePointer2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { isInPiece } from '../../../../invention/geometry/piece.ts';
import type { Invention, Piece } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { shortcutKey } from '../../../ui/shortcut-key.ts';
import { fallingGroupsOf } from '../edits/attached.ts';
import { movePiece, resizePiece, turnPiece } from '../edits/placing.ts';
import type { Thing } from '../edits/things.ts';
import { chosenTape, grabTape } from '../floor/chosen-tape.tsx';
import { ChosenHandles, grab } from '../join/grab.tsx';
import { handleAt } from '../join/handles.ts';
import { faceDriver } from '../parts/part-tool.tsx';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool, Gesture, Point } from '../state/tool.ts';
import { markAt, pieceAt } from './aim.ts';
import { Grips, gripAt, NOTCH, pullGrip } from './grips.tsx';
import { Outline, TapeOutline } from './Outline.tsx';

const SIZE_STEP = 1.1;
const KEYS: Readonly<Record<string, (invention: Invention, piece: Piece, isShifted: boolean) => Invention>> =
  {
    r: (invention, piece, isShifted) => turnPiece(invention, piece, isShifted ? NOTCH : -NOTCH),
    s: (invention, piece, isShifted) => resizePiece(invention, piece, isShifted ? SIZE_STEP : 1 / SIZE_STEP),
  };

/** Shows each step of a drag as it would snap, and keeps the last that was possible. */
function dragging(builder: Builder, { name }: Piece, work: (to: Point) => Invention | undefined): Gesture {
  let latest: Invention | undefined;
  return {
    move(to) {
      latest = work(to) ?? latest;
      builder.preview(latest && builder.settle(latest, name, to.reach));
    },
    up() {
      const after = latest;
      if (after) builder.drop(name, () => after);
    },
  };
}

function panning({ camera }: Builder, from: Point): Gesture {
  return { move: (to) => camera.pan((to.x - from.x) / to.pixel, (from.y - to.y) / to.pixel) };
}

function down(builder: Builder, from: Point): Gesture | undefined {
  const invention = builder.invention.peek();
  const chosen = builder.selectedPiece.peek();
  const grip = chosen && gripAt(chosen, from);
  if (grip) return dragging(builder, chosen, (to) => pullGrip(invention, chosen, grip, from, to));
  // The keys can choose a piece that lies under another.
  const isChosenMeant = chosen && from.by === 'keys' && isInPiece(chosen, from, undefined, from.pixel);
  const handle = isChosenMeant && builder.visited === chosen.name ? undefined : handleAt(builder, from);
  if (handle) return grab(builder, handle, from);
  const over = isChosenMeant ? chosen : pieceAt(invention, from);
  const thing: Thing | undefined = over ? { kind: 'piece', name: over.name } : markAt(invention, from);
  builder.selected.value = thing;
  if (thing?.kind === 'tape') return grabTape(builder, thing.index, from);
  const piece = builder.selectedPiece.peek();
  faceDriver(builder, piece);
  if (!piece) return from.by === 'keys' ? undefined : panning(builder, from);
  return dragging(builder, piece, (to) =>
    movePiece(invention, piece, { x: to.x - from.x, y: to.y - from.y }),
  );
}

function Overlay(): JSX.Element | null {
  const builder = useBuilder();
  const { selectedPiece, gesture } = builder;
  const [piece, tape] = [selectedPiece.value, chosenTape(builder)];
  if (tape) return <TapeOutline tape={tape} />;
  if (!piece) return <ChosenHandles />;
  return (
    <>
      <Outline piece={piece} />
      <g opacity={gesture.value ? 0.35 : 1}>
        <Grips piece={piece} />
      </g>
    </>
  );
}

export const ARROW: BuildTool = {
  id: 'arrow',
  group: 'hand',
  name: 'tools.names.arrow',
  Icon: () => <MousePointer2 aria-hidden />,
  hint({ invention, selectedPiece }) {
    const piece = selectedPiece.value;
    if (!piece) return invention.value.pieces.length > 0 ? t('build.hints.arrow') : '';
    if (piece.goal) return t('floor.hints.goal');
    const falling = fallingGroupsOf(invention.value).flat();
    return falling.some(({ name }) => name === piece.name) ? t('build.hints.falls') : t('build.hints.chosen');
  },
  down,
  key(builder, event) {
    const [piece, change] = [builder.selectedPiece.peek(), KEYS[shortcutKey(event)]];
    if (!piece || !change || event.ctrlKey || event.metaKey || builder.gesture.peek()) return false;
    builder.drop(piece.name, (invention) => change(invention, piece, event.shiftKey));
    return true;
  },
  Overlay,
};
