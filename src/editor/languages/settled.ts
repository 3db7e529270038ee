import type { Messages } from '../messages/index.ts';
import { ENGLISH_LANGUAGE, type Language } from './languages.ts';

interface Settled {
  /** The language that the page is in. */
  language: Language;
  translation?: Messages;
  /** The language that was wanted instead, and could not be loaded. */
  missed?: Language;
}

/** Filled in by `boot.ts` before any module reads a message, and never changed after that. */
export const settled: Settled = { language: ENGLISH_LANGUAGE };
