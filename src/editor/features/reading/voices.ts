import { attempt } from '../../browser/attempt.ts';

export type Voice = Pick<SpeechSynthesisVoice, 'lang' | 'localService' | 'default'>;

/** Words for one voice. It has none if the device has none for them. */
export interface Passage<Own extends Voice> {
  readonly voice: Own | undefined;
  text: string;
}

const KANA = String.raw`\p{sc=Hira}\p{sc=Kana}`;
const UNSPACED = String.raw`\p{sc=Hani}${KANA}`;
/** A word in one script, with the signs, digits and spaces after it. */
const WORD = `([${UNSPACED}]+|\\p{sc=Latn}+|(?:(?![${UNSPACED}\\p{sc=Latn}\\p{Lm}])\\p{L})+)[\\P{L}\\p{Lm}]*`;

/** With its likely script and region. Android writes `en_GB`, and some systems no language at all. */
function localeOf(tag: string): Intl.Locale | undefined {
  return attempt(() => new Intl.Locale(tag.replaceAll('_', '-')).maximize());
}

/** Chinese and Japanese share their characters, so it takes the whole text to tell which it is. */
function isWrittenIn({ script = 'Zzzz' }: Intl.Locale, word: string, isJapanese: boolean): boolean {
  const japanese = isJapanese ? UNSPACED : '';
  const chinese = isJapanese ? '' : '\\p{sc=Hani}';
  const letters = { Jpan: japanese, Hans: chinese, Hant: chinese, Kore: '\\p{sc=Hang}' }[script];
  return !!attempt(() => new RegExp(`^[${letters ?? `\\p{sc=${script}}`}]`, 'u').test(word));
}

/**
 * Shares a text out among the voices that are on the device. Any other would send the words to a server.
 * What is in the page's script is in the page's language. For the rest, the browser's languages are tried first.
 */
export function passagesOf<Own extends Voice>(
  text: string,
  voices: readonly Own[],
  page: string,
  browsers: readonly string[],
): Passage<Own>[] {
  const own = new Intl.Locale(page).maximize();
  const wanted = [...browsers.flatMap((tag) => localeOf(tag) ?? []), own];
  const local = voices.flatMap((voice) => {
    const locale = voice.localService && localeOf(voice.lang);
    return locale ? { voice, locale } : [];
  });
  const merit = ({ voice, locale: { language, script, baseName } }: (typeof local)[number]): number =>
    16 * Number(wanted.some((each) => each.language === language)) +
    8 * Number(localeOf(`und-${script}`)?.language === language) +
    4 * Number(script === own.script) +
    2 * Number(wanted.find((each) => each.language === language)?.baseName === baseName) +
    Number(voice.default);
  const ranked = local.toSorted((a, b) => merit(b) - merit(a));
  const pageVoice = ranked.find(({ locale }) => locale.language === own.language)?.voice;

  const words = [...text.matchAll(new RegExp(WORD, 'gu'))];
  const isJapanese = own.script === 'Jpan' || new RegExp(`[${KANA}]`, 'u').test(text);
  const isOwn = ([word]: RegExpMatchArray): boolean => isWrittenIn(own, word, isJapanese);
  const hasOwn = words.some(isOwn);
  const voiceFor = (match: RegExpMatchArray): Own | undefined => {
    // Every voice can say a name such as Cricket, and a change of voice for it would break up the sentence.
    const isLatin = /^\p{sc=Latn}/u.test(match[0]);
    if (isOwn(match) || (isLatin && hasOwn)) return pageVoice;
    const other = ranked.find(({ locale }) => isWrittenIn(locale, match[0], isJapanese))?.voice;
    return other ?? (isLatin ? pageVoice : undefined);
  };

  const [first] = words;
  const passages = [{ voice: first ? voiceFor(first) : pageVoice, text: text.slice(0, first?.index) }];
  for (const word of words) {
    const [voice, last] = [voiceFor(word), passages.at(-1)];
    if (last && last.voice === voice) last.text += word[0];
    else passages.push({ voice, text: word[0] });
  }
  return passages;
}
