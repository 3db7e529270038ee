/** Those whose months are known here. In any other language, only a date that is all digits is recognised. */
const LANGUAGES = ['en', 'de', 'es', 'fr', 'it', 'nl', 'pl', 'pt'];
const TRUTH =
  /^(?:true|false|wahr|falsch|vrai|faux|verdadero|verdadeiro|vero|falso|(?:on)?waar|prawda|fałsz)$/;
/** The letters in 1e5, 3 pm, 2026-01-02T03:04, R$ 5 and 5月3日. */
const NUMBER_WORDS = ['e', 'a', 'p', 'am', 'pm', 't', 'r', '年', '月', '日', '時', '分'];

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\p{L}+/gu) ?? [];
}

function monthNames(): string[] {
  const months = Array.from({ length: 12 }, (_, month) => new Date(2000, month, 15));
  return LANGUAGES.flatMap((language) => {
    const { format } = new Intl.DateTimeFormat(language, { month: 'long' });
    const names = months.flatMap((month) => wordsOf(format(month)));
    return names.flatMap((name) => [name, name.slice(0, 3), name.slice(0, 4)]);
  });
}

/** Makes a test of whether a spreadsheet might turn a text into a value: `007`, `3-4`, `May 5`, `true`. */
export function valueSpotter(): (text: string) => boolean {
  const known = new Set([...NUMBER_WORDS, ...monthNames()]);
  return (text) =>
    /\p{Nd}/u.test(text)
      ? wordsOf(text).every((word) => known.has(word))
      : TRUTH.test(text.trim().toLowerCase());
}
