import type { Catalogue } from '../../messages/translate.ts';
import { attempt } from '../browser/attempt.ts';

export type LoadPart = () => Promise<{ readonly default: readonly Catalogue[] }>;

export interface Language {
  /** As in `<html lang>`, and the name of its file in `locales/`. */
  readonly code: string;
  /** In the language itself. */
  readonly name: string;
  /** The messages that the first screen can show. */
  readonly first: LoadPart;
  readonly rest: LoadPart;
}

/** With its likely script and region filled in: `zh-HK` is `zh-Hant-HK`, and `pt` is `pt-Latn-BR`. */
function inFull(tag: string): Intl.Locale | undefined {
  return attempt(() => new Intl.Locale(tag).maximize());
}

/** Of the languages in the tag's script: its very own, or its region's, or one that names no region, or any. */
function closestTo<Each extends Pick<Language, 'code'>>(
  tag: string,
  among: readonly Each[],
): Each | undefined {
  const kin = among.filter(({ code }) => code.split('-')[0] === tag.toLowerCase().split('-')[0]);
  // The first use of `Intl` is slow, and English has one script.
  if (kin.length === 0 || (kin.length === 1 && kin[0]?.code === 'en')) return kin[0];
  const wanted = inFull(tag);
  const readable = kin.filter(({ code }) => {
    const each = inFull(code);
    return wanted && each?.script === wanted.script;
  });
  return (
    readable.find(({ code }) => code.toLowerCase() === tag.toLowerCase()) ??
    readable.find(({ code }) => inFull(code)?.region === wanted?.region) ??
    readable.find(({ code }) => !new Intl.Locale(code).region) ??
    readable[0]
  );
}

/** The language for the first of some tags, such as `pt-BR`, that there is one for. */
export function bestLanguage<Each extends Pick<Language, 'code'>>(
  tags: readonly string[],
  among: readonly Each[],
): Each | undefined {
  return tags.reduce<Each | undefined>((found, tag) => found ?? closestTo(tag, among), undefined);
}
