import type { MessageId, Translate, Values } from '../../messages/translate.ts';

/** What a trace line says, as messages: "turned red", and if it lasts, "was red". */
export interface Phrases {
  readonly did: MessageId;
  readonly state?: MessageId;
  readonly values?: Values;
}

/** How one type of trace line is written, checked and put into words. Its details are the words after its port. */
export interface LineRules<Event = never> {
  /** Absent if only a `check` has such lines. */
  write?(event: Event): string;
  /** The details that it can have. A `check` may stop short. */
  readonly shapes: readonly (readonly (string | RegExp)[])[];
  /** What any number of details after those may be. */
  readonly anyFurther?: RegExp;
  /** A first detail after which all is the user's own text, with its capitals and signs. */
  readonly textAfter?: string;
  /** It tells of a state, which lasts until the device's next line, and not of a passing event. */
  readonly hasState?: boolean;
  /** The ways to be at rest, apart from `off`. */
  readonly stops?: readonly string[];
  /** At power 0 its line says only `off`. */
  readonly isOffAtNoPower?: boolean;
  /** It can be heard, so it breaks a silence. */
  readonly isNoise?: boolean;
  /** The Cricket's beeper can do it too. */
  readonly hasBeeper?: boolean;
  /** How many details plain words and a strict recording keep, if not all. */
  readonly strictDetails?: number;
  /** How many details a loose recording keeps, if any. */
  readonly looseDetails?: number;
  phrases(details: readonly string[], t: Translate): Phrases;
}

export interface ReadingChange {
  /** A place in the part's `senses`. */
  readonly sense: number;
  readonly before: number;
  readonly reading: number;
}

/** What a part's `marking.ts` exports as `marking`. */
export interface Marking {
  readonly kind: string;
  /** By their first word. */
  readonly lines?: Readonly<Record<string, LineRules>>;
  /** For a sensor: "it got dark". */
  cause?(change: ReadingChange, t: Translate): string;
}

export const WHOLE_NUMBER = /^(?:0|-?[1-9]\d*)$/;
export const UP_TO_100 = /^(?:[1-9]?\d|100)$/;

/** Full power goes unsaid. */
export function isWorthSaying(power: string | undefined): boolean {
  return power !== undefined && power !== '100';
}

/** Whether a reading went below a limit, came up to it, or only changed. */
export function crossing({ before, reading }: ReadingChange, limit: number): 'low' | 'high' | 'reading' {
  if (reading < limit === before < limit) return 'reading';
  return reading < before ? 'low' : 'high';
}
