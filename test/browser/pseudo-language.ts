import type { Page } from 'playwright-core';
import { cataloguesFor, readLanguages } from '../../scripts/build/catalogues.ts';
import { translator } from '../../src/messages/translate.ts';

const ACCENTED: Record<string, string> = {
  a: 'á',
  e: 'é',
  i: 'í',
  o: 'ö',
  u: 'ü',
  A: 'Á',
  E: 'É',
  I: 'Í',
  O: 'Ö',
  U: 'Ü',
};
/** These become names in a program, which cannot hold brackets. */
const NAMES = /\.(names|pieces|ready|fresh|freshNames)\.|\.freshName$/;

/** Every other vowel is doubled, which makes a message about a fifth longer before its brackets. */
function stretch(words: string): string {
  let vowels = 0;
  return words.replace(/[aeiou]/gi, (vowel) => (ACCENTED[vowel] ?? '').repeat(vowels++ % 2 ? 1 : 2));
}

/** A compiled message is a list of words and placeholders, whose choices are messages in their turn. */
function disguise(message: unknown, code = { isOpen: false }): unknown {
  if (typeof message === 'string')
    return message
      .split('`')
      .map((part, index) => {
        if (index > 0) code.isOpen = !code.isOpen;
        return code.isOpen ? part : stretch(part);
      })
      .join('`');
  if (!Array.isArray(message)) return message;
  return message.map((token) => {
    if (typeof token === 'string') return disguise(token, code);
    const [name, kind, choices] = token;
    if (typeof choices !== 'object') return token;
    return [
      name,
      kind,
      Object.fromEntries(Object.entries(choices).map(([key, each]) => [key, disguise(each, code)])),
    ];
  });
}

const languages = readLanguages();
const CATALOGUES = cataloguesFor('en', Object.keys(languages.get('en') ?? {}), languages).map(
  ({ code, messages }) => ({
    code,
    messages: Object.fromEntries(
      Object.entries(messages).map(([id, message]) => {
        const tokens = disguise([message].flat()) as string[];
        return [id, NAMES.test(id) ? tokens : ['‹', ...tokens, '›']];
      }),
    ),
  }),
);

/** English made longer, accented and bracketed: "Next step" is "‹Nééxt stép›". */
export const pseudo = translator(CATALOGUES);

/** Gives it to the page in place of English. */
export function speakPseudo(page: Page) {
  const body = `export default ${JSON.stringify(CATALOGUES)};`;
  return page
    .context()
    .route(/\/en-(first|rest)-/, (route) => route.fulfill({ body, contentType: 'text/javascript' }));
}

/** Names of ours, a key and a variable, and words of a date, a file's ending or a test script. */
const SAME_IN_ANY_LANGUAGE = /^(Katydid|Shift|box|Jan|logo|check|collect)$/;

/** Words outside all brackets that have a plain vowel did not come from a message. */
export function untranslatedIn(text: string): string[] {
  const outside = text.replace(/‹.*›|‹.*|.*›/s, '');
  const words = outside.match(/\p{L}{3,}/gu) ?? [];
  return words.filter((word) => /[aeiou]/.test(word) && !SAME_IN_ANY_LANGUAGE.test(word));
}
