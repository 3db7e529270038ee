import type { JSX } from 'preact';
import type { Piece } from '../../../../invention/invention.ts';
import { pathOfPiece } from './paths.ts';
import { transformOf, useLive, useScene } from './scene.tsx';

/** Lights up a piece's edge, wherever the piece is. */
export function Highlight({ piece, colour = 'var(--wand)' }: { piece: Piece; colour?: string }): JSX.Element {
  const pixel = useScene().pixel.value;
  const transform = useLive(({ poseOf }) => transformOf(poseOf(piece.name)), [piece.name]);
  const d = pathOfPiece(piece);
  return (
    <g data-highlight={piece.name} transform={transform} fill="none" stroke-linejoin="round">
      <path d={d} stroke="var(--ink)" stroke-width={5.5 * pixel} opacity="0.7" />
      <path d={d} stroke={colour} stroke-width={3.5 * pixel} />
    </g>
  );
}
