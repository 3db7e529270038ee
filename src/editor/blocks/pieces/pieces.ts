import { type Signal, signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import type { Program } from '../../../language/program/program.ts';
import type { Piece } from '../../../language/tree.ts';
import type { Studio } from '../../studio/studio.ts';

export const MENU_ITEMS = ['edit', 'rename', 'copy', 'delete'] as const;

export interface Opening {
  readonly kind: Piece['kind'];
  readonly key: string;
  readonly startsAtName?: boolean;
}

/** What a feature has to give for one kind of piece. Making, naming, copying, deleting and Undo are the same for all. */
export interface PieceKind {
  say(phrase: 'editor' | 'freshName'): string;
  menuLabel(item: (typeof MENU_ITEMS)[number]): string;
  /** The definition of a new one. */
  blank(name: string): string;
  /** The definition of the one with that key, under another name. */
  definitionAs(program: Program, key: string, name: string): string;
  /** The SVG that its block shows to the left of the pencil. */
  miniature(program: Program, key: string): string;
  /** A `PieceDialog`, with the editor in it. */
  readonly Editor: FunctionComponent<{ opening: Opening }>;
}

export type PieceKinds = Readonly<Record<Piece['kind'], PieceKind>>;

export class Pieces {
  /** Set by `connectPieces`, without which nothing here can be reached. */
  kinds = {} as PieceKinds;
  /** The piece whose editor is open. */
  readonly opened: Signal<Opening | undefined> = signal(undefined);

  constructor({ runtime }: Studio) {
    runtime.facing.subscribe(() => (this.opened.value = undefined));
  }

  open(piece: Piece | undefined, startsAtName = false): void {
    if (piece) this.opened.value = { kind: piece.kind, key: piece.name.key, startsAtName };
  }
}

export function pieceIn({ vocabulary }: Program, key: string): Piece | undefined {
  const meaning = vocabulary.own.get(key)?.meaning;
  return meaning && 'piece' in meaning ? meaning.piece : undefined;
}
