import type { Invention } from '../../../../invention/invention.ts';

export function settlePiece(invention: Invention, _name: string, _reach: number): Invention {
  return invention;
}
