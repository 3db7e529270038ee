import type { JSX } from 'preact';
import type { Invention, Piece } from '../../../../invention/invention.ts';

export function Decorations(_: Pick<Invention, 'pictures'> & { piece: Piece }): JSX.Element | null {
  return null;
}
