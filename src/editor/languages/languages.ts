import type { Messages } from '../messages/index.ts';

export interface Language {
  /** As in `<html lang>`, and the name of its folder in `messages/`. */
  readonly code: string;
  /** In the language itself. */
  readonly name: string;
  /** English has none, since it comes with the page. */
  readonly load?: () => Promise<{ readonly messages: Messages }>;
}

export const ENGLISH_LANGUAGE: Language = { code: 'en', name: 'English' };

/** In the menu's order. docs/languages.md says how to add one. */
export const LANGUAGES: readonly Language[] = [
  ENGLISH_LANGUAGE,
  { code: 'es', name: 'Español', load: () => import('../messages/es/index.ts') },
];

/** The first of some tags, such as `pt-BR`, that there is a language for. */
export function bestLanguage(tags: readonly unknown[], among: readonly Language[] = LANGUAGES): Language {
  const matches = tags.flatMap((tag) => {
    const code = String(tag).toLowerCase().split('-')[0];
    return among.filter((language) => language.code === code);
  });
  return matches[0] ?? ENGLISH_LANGUAGE;
}
