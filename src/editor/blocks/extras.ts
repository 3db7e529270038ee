import { type Signal, signal } from '@preact/signals';
import type { BlockSvg } from 'blockly/core';
import type { FunctionComponent } from 'preact';
import type { Program } from '../../language/program/program.ts';
import type { Composition } from '../../language/tree.ts';
import type { InputRole, Range } from '../../parts/shared/word.ts';
import type { Point } from '../../project/project.ts';
import type { PaletteEntry } from './palette.ts';
import type { Layout } from './sync.ts';

export interface SliderProps {
  readonly role: InputRole;
  readonly range: Range;
  readonly value: number | undefined;
  onChange(value: number): void;
}

/** The text of a palette block. */
export interface Phrase {
  readonly text: string;
  readonly kind: 'command' | 'value' | 'definition';
}

/** Where and how a press on a palette block ended. */
interface Lifting {
  readonly x: number;
  readonly y: number;
  readonly isDrop: boolean;
  readonly isFinger: boolean;
}

/** A place off the workspace that takes a copy of a stack, which then goes back to where it was. */
export interface CopyTarget {
  /** Told where in the window the stack is, or nothing once it has been let go. True if that is over the target. */
  hover(at: Point | undefined): boolean;
  /** Called once the drag is over, and the blocks are back in their place. */
  take(block: BlockSvg, at: Point): void;
}

/** Where the blocks meet code that comes after the first screen. That code fills these in, and until then they do without. */
export class BlockExtras {
  /** Points out what Undo or Redo changed. */
  showChange?: (before: Layout) => void;
  NumberPicker?: FunctionComponent<SliderProps>;
  previewValue?: (role: InputRole, value: number) => void;
  /** Types a palette block's words in the text view. */
  typePhrase?: (phrase: Phrase, pointer?: Lifting) => void;
  copyTarget?: CopyTarget;
  /** Leaves out of a category what the open lesson does not offer. */
  readonly paletteTrim = signal<(entries: PaletteEntry[]) => PaletteEntry[]>();
  /** Gives the address of the picture for the composition with that key, if the program has it. */
  readonly compositionPicture = signal<(program: Program, key: string) => string | undefined>();
  /** The last press of a palette's button for a new composition, or a block's picture. */
  readonly compositionRequest: Signal<{ make: Composition['kind'] } | { edit: string } | undefined> =
    signal();
}
