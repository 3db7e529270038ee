import { attempt } from '../shell/attempt.ts';
import { bestLanguage, type Language } from './languages.ts';
import { settled } from './settled.ts';

const KEY = 'katydid-language';
/** A translation that has not come by then is not waited for. */
const PATIENCE = 10_000;

/** The entry in the tab's history outlasts a reload, even where all storage is blocked. */
export function noteInTab(notes: object): void {
  history.replaceState({ ...history.state, ...notes }, '');
}

export function rememberLanguage({ code }: Language): void {
  attempt(() => localStorage.setItem(KEY, code));
  const isStored = attempt(() => localStorage.getItem(KEY)) === code;
  noteInTab({ language: isStored ? undefined : code });
}

/** Loads the language that was chosen from the menu, or else the browser's own. */
export async function settleLanguage(): Promise<void> {
  const stored = attempt(() => localStorage.getItem(KEY));
  const wanted = bestLanguage([history.state?.language, stored, ...navigator.languages]);
  if (!wanted.load) return;

  let timer: number | undefined;
  const tooLong = new Promise<undefined>((resolve) => {
    timer = window.setTimeout(resolve, PATIENCE);
  });
  const loaded = await Promise.race([wanted.load().catch(() => undefined), tooLong]);
  clearTimeout(timer);
  Object.assign(settled, loaded ? { language: wanted, translation: loaded.messages } : { missed: wanted });
  // Before any text is measured, since it picks the font for Japanese.
  document.documentElement.lang = settled.language.code;
}
