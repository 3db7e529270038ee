import type { Invention, Piece } from '../../../../invention/invention.ts';

/** Something on the mat that can be chosen or cut away. */
export type Thing =
  | { readonly kind: 'piece' | 'pen'; readonly name: string }
  | { readonly kind: 'joint' | 'part'; readonly index: number }
  | { readonly kind: 'tape'; readonly index: number }
  | { readonly kind: 'decoration'; readonly name: string; readonly index: number };

export function pieceNamed({ pieces }: Invention, name: string | null | undefined): Piece | undefined {
  return pieces.find((piece) => piece.name === name);
}
