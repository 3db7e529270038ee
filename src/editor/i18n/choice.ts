import { LANGUAGES } from 'virtual:languages';
import { type Catalogue, translator } from '../../messages/translate.ts';
import { attempt } from '../browser/attempt.ts';
import { fetchModule } from '../browser/fetch-module.ts';
import { runsRightToLeft } from './direction.ts';
import { bestLanguage, type Language, type LoadPart } from './languages.ts';
import { languageCode, speak, t } from './translate.ts';

const KEY = 'katydid-language';
/** A translation that has not come by then is not waited for. */
const FETCH_TIMEOUT = 10_000;
const [ENGLISH] = LANGUAGES;

const loadMirroring: LoadPart = () => import('./right-to-left.css').then(() => ({ default: [] }));

async function fetchParts(...parts: LoadPart[]): Promise<Catalogue[]> {
  return (await Promise.all(parts.map(fetchModule))).flatMap((part) => part.default);
}

/** Gives nothing if they fail, or take too long. */
export async function tryToFetch(...parts: LoadPart[]): Promise<Catalogue[] | undefined> {
  let timer: number | undefined;
  const tooLong = new Promise<undefined>((resolve) => {
    timer = window.setTimeout(resolve, FETCH_TIMEOUT);
  });
  const catalogues = await Promise.race([fetchParts(...parts).catch(() => undefined), tooLong]);
  clearTimeout(timer);
  return catalogues;
}

export function showIn(language: Language, catalogues: readonly Catalogue[]): void {
  // Before any text is measured, since it picks the font for Japanese and Chinese.
  document.documentElement.lang = language.code;
  document.documentElement.dir = runsRightToLeft(language.code) ? 'rtl' : 'ltr';
  speak(language.code, translator(catalogues));
  document.title = t('shell.title');
}

export function rememberLanguage({ code }: Language): void {
  attempt(() => localStorage.setItem(KEY, code));
}

/**
 * Loads the first screen's messages, in the language that was chosen from the menu or else the browser's own.
 * If those fail, it loads English, and gives the language that was missed.
 */
export async function settleLanguage(): Promise<Language | undefined> {
  const stored = attempt(() => localStorage.getItem(KEY)) ?? '';
  const wanted = bestLanguage([stored, ...navigator.languages], LANGUAGES) ?? ENGLISH;
  const catalogues = await tryToFetch(wanted.first, ...(runsRightToLeft(wanted.code) ? [loadMirroring] : []));
  showIn(catalogues ? wanted : ENGLISH, catalogues ?? (await fetchParts(ENGLISH.first)));
  return catalogues || wanted === ENGLISH ? undefined : wanted;
}

/** Code that is not in the first download must wait for this before it draws. */
export async function loadAllMessages(): Promise<void> {
  const language = LANGUAGES.find(({ code }) => code === languageCode.peek()) ?? ENGLISH;
  const catalogues = await fetchParts(language.first, language.rest);
  // A language that was chosen meanwhile came whole.
  if (language.code === languageCode.peek()) speak(language.code, translator(catalogues));
}
