import type { Translate, Value } from '../../messages/translate.ts';

/** Hebrew, Arabic and the scripts beside them in Unicode, and the right-to-left mark. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f]/;
/** Each of these turns all the text that follows it. */
const TURNING_MARKS = /[\u202a-\u202e\u2066-\u2069]/g;

export function runsRightToLeft(language: string): boolean {
  return /^(ar|fa|he|ur)\b/.test(language);
}

/** By its first letter, as a browser decides. */
export function startsRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text.match(/[\p{L}\u200f]/u)?.[0] ?? '');
}

/** For a message that is to be stored or looked up, and not only shown. */
export function withoutMarks(text: string): string {
  return text.replace(/\p{Bidi_Control}/gu, '');
}

function setApart(value: Value, isMirrored: boolean): Value {
  if (typeof value === 'object') return value.map((each) => String(setApart(each, isMirrored)));
  if (typeof value !== 'string') return value;
  const text = value.replace(TURNING_MARKS, '');
  // A lone word falls into place by itself, and may be a keyword that the message chooses by.
  const isForeign = isMirrored
    ? /[a-z]/i.test(text) && !/^[a-z][\w-]*$/i.test(text)
    : RIGHT_TO_LEFT.test(text);
  return isForeign ? `\u2068${text}\u2069` : text;
}

/**
 * Marks a message so that it runs in its language's direction wherever it is shown, and a name inside it in the
 * name's own. Text that runs one way throughout is left as it is.
 */
export function withDirections(language: string, translate: Translate): Translate {
  const isMirrored = runsRightToLeft(language);
  return (id, values = {}) => {
    const apart = Object.entries(values).map(([name, value]) => [name, setApart(value, isMirrored)]);
    const text = translate(id, Object.fromEntries(apart));
    if (!isMirrored || !RIGHT_TO_LEFT.test(text)) return text;
    // A block's label may start with an input, which is no part of its words.
    const start = RIGHT_TO_LEFT.test(text.charAt(0)) || text.startsWith('%') ? '' : '\u200f';
    return start + text.replace(/(?<=^|[\s(])[-−]\d/g, '\u200e$&');
  };
}
