import type { FunctionComponent } from 'preact';
import type { Spot } from '../../../../invention/invention.ts';
import type { MessageId } from '../../../../messages/translate.ts';
import type { Builder } from './builder.ts';

/** Where a mouse, a finger or the keyboard's cursor is, in the mat's millimetres. */
export interface Point extends Spot {
  readonly by: 'mouse' | 'finger' | 'keys';
  /** The millimetres in one pixel of the screen. */
  readonly pixel: number;
  /** In millimetres, how near to something counts as on it. A finger reaches further. */
  readonly reach: number;
  readonly isShifted: boolean;
}

/** From a press until its release. Afterwards, whatever it has given to `builder.preview` is forgotten. */
export interface Gesture {
  move?(point: Point): void;
  /** `isTap` if it never went more than a few pixels from the press. */
  up?(point: Point, isTap: boolean): void;
  /** In place of `up`, after Esc, Undo, a second finger or a change of tool. */
  cancel?(): void;
}

/** A tool holds no state itself: that goes in a class, reached with `builder.studio.get`. */
export interface BuildTool {
  readonly id: string;
  readonly group: 'hand' | 'make' | 'floor' | 'join';
  readonly name: MessageId;
  /** Drawn about 32 pixels across. */
  readonly Icon: FunctionComponent;
  /** One line that says what to do next. It may read signals. */
  hint(builder: Builder): string;
  /** The second press of a double click never comes here. */
  down?(builder: Builder, point: Point): Gesture | undefined;
  /** Hears the keys while the mat has the focus. True if it has used this one. */
  key?(builder: Builder, event: KeyboardEvent): boolean;
  /** Its button has been pressed. */
  pickUp?(builder: Builder): void;
  /** Drops whatever is half done, after Esc, Undo or a change of tool. True if there was any. */
  cancel?(builder: Builder): boolean;
  /** SVG over the mat, in millimetres with y up. `builder.pointer` says where to draw a ghost. */
  readonly Overlay?: FunctionComponent;
  /** A strip of buttons above the mat. */
  readonly Options?: FunctionComponent;
}
