import { type Signal, signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import type { Program } from '../../../language/program/program.ts';
import type { Composition } from '../../../language/tree.ts';
import type { Studio } from '../../studio/studio.ts';

export const MENU_ITEMS = ['edit', 'rename', 'copy', 'delete'] as const;

export interface Opening {
  readonly kind: Composition['kind'];
  readonly key: string;
  readonly startsAtName?: boolean;
}

/** What a feature has to give for one kind of composition. Making, naming, copying, deleting and Undo are the same for all. */
export interface CompositionKind {
  say(phrase: 'editor' | 'freshName'): string;
  menuLabel(item: (typeof MENU_ITEMS)[number]): string;
  /** The definition of a new one. */
  blank(name: string): string;
  /** The definition of the one with that key, under another name. */
  definitionAs(program: Program, key: string, name: string): string;
  /** The SVG that its block shows to the left of the pencil. */
  miniature(program: Program, key: string): string;
  /** A `CompositionDialog`, with the editor in it. */
  readonly Editor: FunctionComponent<{ opening: Opening }>;
}

export type CompositionKinds = Readonly<Record<Composition['kind'], CompositionKind>>;

export class Compositions {
  /** Set by `connectCompositions`, without which nothing here can be reached. */
  kinds = {} as CompositionKinds;
  /** The composition whose editor is open. */
  readonly opened: Signal<Opening | undefined> = signal(undefined);

  constructor({ runtime }: Studio) {
    runtime.facing.subscribe(() => (this.opened.value = undefined));
  }

  open(composition: Composition | undefined, startsAtName = false): void {
    if (composition) this.opened.value = { kind: composition.kind, key: composition.name.key, startsAtName };
  }
}

export function compositionIn({ vocabulary }: Program, key: string): Composition | undefined {
  const meaning = vocabulary.own.get(key)?.meaning;
  return meaning && 'composition' in meaning ? meaning.composition : undefined;
}
