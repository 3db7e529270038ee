// All that lies flat, under the pieces.
import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import type { PenLine } from '../../../../invention/floors/pens.ts';
import { loosePiecesOf } from '../../../../invention/geometry/links.ts';
import { boundsOfPiece } from '../../../../invention/geometry/piece.ts';
import { startPoseOf } from '../../../../invention/geometry/space.ts';
import { type Invention, matSizeOf, type Piece } from '../../../../invention/invention.ts';
import { middleOf } from '../edits/attached.ts';
import { robotsOf } from '../edits/wheels.ts';
import { rounded } from '../make/geometry/lines.ts';
import { pathOfLine } from '../make/shared/gestures.ts';
import { colourOf } from '../paper/materials.tsx';
import { pathOfPiece } from '../paper/paths.ts';
import { transformOf, Upright, useLive, useScene } from '../paper/scene.tsx';
import { FLOOR_COLOUR } from '../paper/TapeLines.tsx';
import { Words } from '../paper/Words.tsx';

/** In millimetres. */
const RIM = 6;
const TILE = 100;

/** Pale tiles, inside a wooden rim. */
export function Tiles({ invention }: { invention: Invention }): JSX.Element {
  const tiles = useId();
  const [width, height] = matSizeOf(invention);
  return (
    <>
      <pattern id={tiles} width={2 * TILE} height={2 * TILE} patternUnits="userSpaceOnUse">
        <path d={`M0 0h${TILE}v${2 * TILE}h${TILE}v${-TILE}H0z`} fill="#f3ecd9" />
      </pattern>
      <rect x={-RIM} y={-RIM} width={width + 2 * RIM} height={height + 2 * RIM} rx={RIM} fill="#b9854a" />
      <rect width={width} height={height} fill={FLOOR_COLOUR} />
      <rect width={width} height={height} fill={`url(#${tiles})`} />
    </>
  );
}

/** While a robot is on it, it is brighter and its edge is solid. With no robots, any loose piece will do. */
export function Goal({ piece }: { piece: Piece }): JSX.Element {
  const { invention, isStill } = useScene();
  const comers = useMemo(() => {
    const robots = robotsOf(invention);
    return robots.length > 0 ? robots : loosePiecesOf(invention);
  }, [invention]);
  const isReached = useLive(
    ({ watch }) => comers.some(({ name }) => watch()?.touches(name, piece.name)),
    [comers, piece.name],
  ).value;
  const [colour, bounds] = [colourOf(piece), boundsOfPiece(piece)];
  return (
    <>
      <path
        data-piece={piece.name}
        data-reached={isReached}
        transform={transformOf(startPoseOf(piece))}
        d={pathOfPiece({ ...piece, material: 'wood' })}
        fill={colour}
        fill-opacity={isReached ? 0.45 : 0.22}
        stroke={colour}
        stroke-width="5"
        stroke-dasharray={isReached ? undefined : '14 9'}
      />
      {!isStill && (
        <Upright at={{ x: middleOf(bounds).x, y: bounds.top }}>
          <Words y={14}>{piece.name}</Words>
        </Upright>
      )}
    </>
  );
}

function Trail({ line }: { line: PenLine }): JSX.Element {
  // A finished line's end stays the same, so its path is worked out once.
  const end = useLive(({ watch }) => watch() && line.points.at(-1), [line]);
  const path = useLive(() => end.value && pathOfLine(rounded(line.points)), [end]);
  return <path d={path} stroke={line.colour} />;
}

function Trails(): JSX.Element {
  const lines = useLive(({ watch }) => watch()?.pens.lines).value;
  const width = Math.max(4, 1.5 * useScene().pixel.value);
  return (
    <g class="build-trails" fill="none" stroke-width={width} stroke-linecap="round" stroke-linejoin="round">
      {lines?.map((line) => (
        <Trail key={line.id} line={line} />
      ))}
    </g>
  );
}

export function FloorMarks(): JSX.Element {
  const { pieces } = useScene().invention;
  return (
    <>
      {pieces.map((piece) => piece.goal && <Goal key={piece.name} piece={piece} />)}
      <Trails />
    </>
  );
}
