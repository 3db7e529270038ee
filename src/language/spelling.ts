/** What word processors and Japanese or Arabic keyboards put in place of our signs. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  '×': '*',
  '÷': '/',
  '−': '-',
  '–': '-',
  '—': '-',
  '‐': '-',
  '‑': '-',
  '‒': '-',
  '―': '-',
  // Word's own hyphen that no line breaks at.
  '\x1e': '-',
  // White space that JavaScript's `\s` leaves out: a line end, the Braille blank, and what stands for a picture.
  '\x85': '\u2028',
  '\u2800': ' ',
  '\ufffc': ' ',
  '“': '"',
  '”': '"',
  '„': '"',
  '‘': '"',
  '’': '"',
  '「': '[',
  '」': ']',
  '【': '[',
  '】': ']',
  '。': '.',
  '、': ',',
  '؟': '?',
};
const FULL_WIDTH_OFFSET = 0xfee0;
const HAS_PLAIN_FORM = new RegExp(`[${Object.keys(LOOKALIKES).join('')}\uff01-\uff5e]`, 'g');
/** Word writes U+001F for a hyphen that shows only at the end of a line. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: it is found in pasted text
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\x1f]/gu;
/** Normalising takes quadratic time in a run of accents, so long runs are broken up, as Unicode advises. */
const LONG_RUN_OF_MARKS = /[\p{M}\uff9e\uff9f]{30}/gu;
/** Between two letters it is no quotation mark. Keyboards and word processors differ in which they type. */
const APOSTROPHE = /['‘’](?<=[\p{L}\p{M}\p{N}].)(?=\p{L})/gu;
/** Unicode counts this one as a letter, so it is the one that keys hold. */
const LETTER_APOSTROPHE = 'ʼ';
/** All but the apostrophe. */
const PLAIN_ASCII = /^[ -&(-~]*$/;
/** The dots are Catalan's, Japanese's and Chinese's. */
const NAME = /^(?![·・‧])[\p{L}\p{M}\p{N}?\-_+.·・‧]+$/u;

/** Swaps one character for one, so that offsets into the result hold for the original too. */
export function plainSigns(text: string): string {
  return text
    .replace(APOSTROPHE, "'")
    .replace(
      HAS_PLAIN_FORM,
      (sign) => LOOKALIKES[sign] ?? String.fromCharCode(sign.charCodeAt(0) - FULL_WIDTH_OFFSET),
    );
}

/** JavaScript has no case folding. Going down, up and down again matches it, but for ı and ς. */
function foldCase(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^ı]+/g, (run) => run.toUpperCase().toLowerCase())
    .replaceAll('ς', 'σ');
}

/** The form in which words are compared: two spellings of one name have the same key. */
export function keyOf(text: string): string {
  if (PLAIN_ASCII.test(text)) return text.toLowerCase();
  const visible = plainSigns(text).replace(INVISIBLE, '').replace(LONG_RUN_OF_MARKS, '$&\u034f');
  return foldCase(visible.normalize('NFKC')).normalize('NFKC').replace(APOSTROPHE, LETTER_APOSTROPHE);
}

export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `to end if ifelse repeat forever waituntil launch output stop stopstack let make
   global constants array aget aset melody rhythm and or not`.split(/\s+/),
);

export const EMPTY_SLOT = '_';

export type Literal = { kind: 'whole'; value: number } | { kind: 'decimal' };

export function readLiteral(key: string): Literal | undefined {
  if (/^-?\d+$/.test(key)) return { kind: 'whole', value: Number(key) || 0 };
  const hex = /^(-?)\$([\da-f]+)$/.exec(key);
  if (hex) return { kind: 'whole', value: Number.parseInt(`${hex[1]}${hex[2]}`, 16) || 0 };
  return /^-?(?:\d*[.,]\d+|\d+\.)$/.test(key) ? { kind: 'decimal' } : undefined;
}

/** How many signs a name holds that could also be operators. */
export function signsIn(key: string): number {
  return key.match(/[-+ー]/g)?.length ?? 0;
}

export type NameFault = 'reserved' | 'number' | 'characters';

/** Why a word cannot name anything, if it cannot. */
export function nameFault(key: string): NameFault | undefined {
  if (RESERVED_WORDS.has(key)) return 'reserved';
  if (readLiteral(key)) return 'number';
  const isSign = key === '+' || key === '-' || key === EMPTY_SLOT;
  return isSign || !NAME.test(key) ? 'characters' : undefined;
}
