// The tools that lay tape, walls, things to push and goals.
import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { GOAL, TAPE_WIDTH, WALL_WIDTH } from '../../../../invention/floors/floors.ts';
import { ROBOT_COLOURS } from '../../../../invention/floors/robot.ts';
import { piecesAt } from '../../../../invention/geometry/piece.ts';
import { spotOf } from '../../../../invention/geometry/space.ts';
import type { Invention, Piece, Spot, Vertex } from '../../../../invention/invention.ts';
import { COLOURS, roundedBox } from '../../../../invention/machines/shapes.ts';
import { t } from '../../../i18n/translate.ts';
import { placeOf } from '../edits/holding.ts';
import { addPiece } from '../edits/pieces.ts';
import { type Line, resampled } from '../make/geometry/lines.ts';
import { keptOnMat, named } from '../make/shared/adding.ts';
import { dragOut, Pen, pathOfLine, penStroke } from '../make/shared/gestures.ts';
import { TAPE_COLOUR } from '../paper/TapeLines.tsx';
import { Goal } from '../scene/Floor.tsx';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool } from '../state/tool.ts';
import { GoalIcon, TapeIcon, ThingsIcon, WallIcon } from './icons.tsx';
import { tapeFrom, wallFrom } from './lines.ts';

/** In millimetres. */
const THING = 44;
const GARAGE: Vertex = [180, 160];
const SMALLEST_GOAL = 40;

function Stroke({ colour, width }: { colour: string; width: number }): JSX.Element {
  const line = useBuilder().studio.get(Pen).line.value;
  return (
    <path
      d={pathOfLine(line)}
      fill="none"
      stroke={colour}
      stroke-width={width}
      stroke-linecap="round"
      stroke-linejoin="round"
    />
  );
}

export const TAPE_TOOL: BuildTool = {
  id: 'tape',
  group: 'floor',
  name: 'floor.tape.name',
  Icon: TapeIcon,
  hint: () => t('floor.tape.hint'),
  down: (builder, point) =>
    penStroke(builder, point, (line, end) => {
      const tape = tapeFrom(builder.invention.peek(), line, end.pixel);
      if (tape) builder.edit((invention) => ({ ...invention, tape: [...(invention.tape ?? []), tape] }));
      else builder.say(end, t('floor.tooShort'));
    }),
  Overlay: () => <Stroke colour={TAPE_COLOUR} width={TAPE_WIDTH} />,
};

export const WALL_TOOL: BuildTool = {
  id: 'wall',
  group: 'floor',
  name: 'floor.wall.name',
  Icon: WallIcon,
  hint: () => t('floor.wall.hint'),
  down: (builder, point) =>
    penStroke(builder, point, (line, end) => {
      const wall = wallFrom(builder.invention.peek(), line, end.pixel);
      if (wall) builder.add(named(t('floor.wall.name'), wall));
      else builder.say(end, t('floor.tooShort'));
    }),
  Overlay: () => <Stroke colour={COLOURS.wood} width={WALL_WIDTH} />,
};

/** Blocks and discs along a line, wherever there is room. No two neighbours are alike. */
function scattered(invention: Invention, line: Line): Invention {
  return resampled(line, 2 * THING).reduce((so, vertex) => {
    const count = so.pieces.length;
    const shape =
      count % 3 === 2
        ? { radius: THING / 2 }
        : { outline: roundedBox(THING, THING, 5), angle: (count * 37) % 90 };
    const look = {
      ...placeOf(spotOf(vertex)),
      ...shape,
      colour: ROBOT_COLOURS[count % ROBOT_COLOURS.length],
    };
    const thing = keptOnMat(so, named(t('floor.things.one'), look));
    return piecesAt(so, thing, 0.75 * THING).length > 0 ? so : addPiece(so, thing);
  }, invention);
}

export const THINGS_TOOL: BuildTool = {
  id: 'things',
  group: 'floor',
  name: 'floor.things.name',
  Icon: ThingsIcon,
  hint: () => t('floor.things.hint'),
  down(builder, point) {
    const before = builder.invention.peek();
    const finish = (line: Line, end: Spot): void => {
      const after = scattered(before, line);
      if (after === before) builder.say(end, t('floor.things.noRoom'));
      else builder.edit(() => after);
    };
    return penStroke(builder, point, finish, (line) => builder.preview(scattered(before, line)));
  },
};

class DraggedGoal {
  readonly piece: Signal<Piece | undefined> = signal(undefined);
}

function goalFor({ invention, camera }: Builder, start: Spot, end?: Spot): Piece {
  const [from, to] = [camera.keepOnMat(start), camera.keepOnMat(end ?? start)];
  const side = (length: number): number => Math.max(SMALLEST_GOAL, Math.round(Math.abs(length)));
  const [width, height] = end ? [side(to.x - from.x), side(to.y - from.y)] : GARAGE;
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const piece = named(t('floor.names.garage'), {
    ...middle,
    outline: roundedBox(width, height, 10),
    ...GOAL,
  });
  return keptOnMat(invention.value, piece);
}

function GoalGhost(): JSX.Element | null {
  const builder = useBuilder();
  const pointer = builder.pointer.value;
  const piece = builder.studio.get(DraggedGoal).piece.value ?? (pointer && goalFor(builder, pointer));
  return piece ? (
    <g opacity="0.6">
      <Goal piece={{ ...piece, name: '' }} />
    </g>
  ) : null;
}

export const GOAL_TOOL: BuildTool = {
  id: 'goal',
  group: 'floor',
  name: 'floor.goal.name',
  Icon: GoalIcon,
  hint: () => t('floor.goal.hint'),
  down: (builder, from) =>
    dragOut(
      builder.studio.get(DraggedGoal).piece,
      (to) => goalFor(builder, from, to),
      (piece) => {
        const name = builder.add(piece);
        if (!name) return;
        // Its bar opens, so that it is plain where to give it another name.
        builder.choose(undefined);
        builder.selected.value = { kind: 'piece', name };
      },
    ),
  Overlay: GoalGhost,
};
