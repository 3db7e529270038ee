import type { Invention, Spot } from '../../../../invention/invention.ts';
import type { DeviceKind } from '../../../../language/kit.ts';
import type { Problem } from '../../../../language/problems.ts';
import type { Category } from '../../../../parts/shared/word.ts';
import type { Project } from '../../../../project/project.ts';
import type { Refusal } from '../../../../project/refusal.ts';
import type { Failure } from '../../../../scenario/failure.ts';
import type { Scenario } from '../../../../scenario/scenario.ts';
import type { Tool } from '../../../studio/tools.ts';
import type { Deed } from '../deeds/index.ts';
import type { Shortfall } from '../deeds/stage.ts';

/** Raise it with any change that an older Katydid would misread, and add a frozen sample. */
export const LESSON_VERSION = 2;

export type ButtonName =
  | 'stop'
  | 'undo'
  | 'melody'
  | 'rhythm'
  | 'start-all'
  | 'see-all'
  | 'text'
  | 'cricket'
  | 'build'
  | 'blocks'
  | 'try-it'
  | 'put-back'
  | 'daylight';

/** One of Build's tools, by its id, and perhaps where on the mat to use it. A part in the tray is the tool `part-motor`. */
export interface BuildPlace {
  readonly kind: 'build';
  readonly tool: string;
  /** Which of the Shapes. */
  readonly shape?: string;
  readonly spot?: Spot;
  /** Where a drag from the spot ends. */
  readonly to?: Spot;
}

/** A place on the screen that a step points at. */
export type Place =
  /** `word` is a built-in word or operator, or `name` for the block that names a stack. */
  | { readonly kind: 'block'; readonly word: string; readonly category: Category }
  | { readonly kind: 'palette'; readonly category: Category }
  | { readonly kind: 'tool'; readonly tool: Tool }
  | { readonly kind: 'part'; readonly device: DeviceKind }
  | { readonly kind: 'cricket'; readonly index: number }
  | { readonly kind: 'button'; readonly button: ButtonName }
  | { readonly kind: 'stack' }
  | BuildPlace;

export interface Trial {
  readonly scenario: Scenario;
  /** Judged before the scenario's checks. */
  readonly deeds: readonly Deed[];
  /** Said after what went wrong. */
  readonly hint: string | undefined;
}

export interface Challenge {
  readonly trials: readonly Trial[];
  /** One right program for each Cricket. */
  readonly answers: readonly string[];
  /** A right invention. With one, the child's own is judged. */
  readonly built?: Invention;
  /** Otherwise her program runs in the lesson's, if it has one. */
  readonly floor?: Invention;
  /** Present if the answer was tried, and has the words that the tests ask for but does not do the deed. */
  readonly doubt?: { readonly line: number; readonly mistake: Mistake };
}

export interface Step {
  readonly words: string;
  /** The program text of its picture, or empty. */
  readonly blocks: string;
  readonly picture?: Invention;
  /** In the order that they are used. */
  readonly places: readonly Place[];
  readonly challenge?: Challenge;
}

export interface Lesson {
  readonly title: string;
  readonly about: string;
  readonly start: Project['crickets'];
  /** What is on the mat at the start. */
  readonly invention?: Invention;
  readonly sounds?: Project['sounds'];
  /** The only blocks that the child is offered, by their names in `trim.ts`. */
  readonly palette?: readonly string[];
  /** The only parts that she is offered. */
  readonly tray?: readonly DeviceKind[];
  readonly steps: readonly [Step, ...Step[]];
}

/** Every mistake that a lesson file can have, with the facts that its message needs. */
export interface MistakeFacts {
  heading: { readonly heading: string };
  newer: { readonly version: number };
  /** The file says that it is format 1, and an older Katydid would stumble over this. */
  'needs-newer': { readonly heading: string };
  'many-lines': { readonly most: number };
  invention: { readonly label: string; readonly refusal: Refusal };
  'empty-port': { readonly label: string; readonly port: string };
  'off-mat': { readonly culprit: string };
  'nothing-to-watch': object;
  'no-label': { readonly culprit: string };
  'unknown-label': { readonly culprit: string; readonly nearest: string | undefined };
  /** `under` holds the labels that it may follow. */
  misplaced: { readonly label: string; readonly under: readonly string[] };
  'not-at-top': { readonly label: string };
  twice: { readonly label: string };
  empty: { readonly label: string };
  missing: { readonly label: string };
  'too-long': { readonly label: string; readonly most: number };
  'too-many': { readonly label: string; readonly most: number };
  unknown: { readonly label: string; readonly culprit: string; readonly nearest: string | undefined };
  program: { readonly problem: Problem };
  'no-check': object;
  'long-test': { readonly seconds: number };
  answers: { readonly crickets: number };
  'answer-fails': { readonly failure?: Failure; readonly shortfall?: Shortfall };
}

export type MistakeCode = keyof MistakeFacts;
export type Mistake<Code extends MistakeCode = MistakeCode> = {
  [C in Code]: { readonly code: C } & MistakeFacts[C];
}[Code];

/** Stops the reading of a file at its first mistake. */
export class BadLesson extends Error {
  constructor(
    readonly line: number,
    readonly mistake: Mistake,
  ) {
    super(`line ${line}: ${JSON.stringify(mistake)}`);
  }
}
