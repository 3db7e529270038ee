import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Invention, matSizeOf, type Piece } from '../../../../invention/invention.ts';
import { Decorations } from '../make/Decorations.tsx';
import { PieceFace } from '../paper/PieceArt.tsx';
import { stillScene } from '../paper/scene.tsx';
import { TapeLines } from '../paper/TapeLines.tsx';
import { Drawing } from './Drawing.tsx';

/** In pixels, of a picture as wide as a page. */
const WIDTH = 700;

export function Face({ piece, invention }: { piece: Piece; invention: Invention }): JSX.Element {
  return (
    <PieceFace piece={piece}>
      <Decorations piece={piece} pictures={invention.pictures} />
    </PieceFace>
  );
}

export function Whole({ invention }: { invention: Invention }): JSX.Element {
  return (
    <>
      <TapeLines tape={invention.tape} />
      <Drawing scene={useMemo(() => stillScene(invention, matSizeOf(invention)[0] / WIDTH), [invention])} />
    </>
  );
}
