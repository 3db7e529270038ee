import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { startPoseOf } from '../../../../invention/geometry/space.ts';
import type { Piece, Tape } from '../../../../invention/invention.ts';
import { thickened } from '../make/geometry/regions.ts';
import { pathOf, pathOfPiece } from '../paper/paths.ts';
import { transformOf, useScene } from '../paper/scene.tsx';

interface Props {
  readonly d: string;
  readonly transform?: string;
  readonly colour?: string;
}

/** A dashed line on a white one, which shows on any colour. */
export function Dashes({ d, transform, colour = 'var(--focus)' }: Props): JSX.Element {
  const pixel = useScene().pixel.value;
  return (
    <g transform={transform} fill="none" stroke-linejoin="round" stroke-linecap="round">
      <path d={d} stroke="#fff" stroke-width={4.5 * pixel} />
      <path d={d} stroke={colour} stroke-width={2.5 * pixel} stroke-dasharray={`${6 * pixel}`} />
    </g>
  );
}

export function TapeOutline({ tape, colour }: { tape: Tape; colour?: string }): JSX.Element {
  const d = useMemo(() => thickened(tape.points, tape.width).map(pathOf).join(''), [tape.points, tape.width]);
  return <Dashes d={d} colour={colour} />;
}

export function Outline({ piece, colour }: { piece: Piece; colour?: string }): JSX.Element {
  return <Dashes d={pathOfPiece(piece)} transform={transformOf(startPoseOf(piece))} colour={colour} />;
}
