import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import type { Plugin } from 'vite';
import type { Catalogue } from '../../src/messages/translate.ts';
import { filesLoadedWith, filesReachedFrom, messageUsesIn } from './message-uses.ts';

const FOLDER = 'locales';
const LIST = 'virtual:languages';
const FIRST_SCREEN = [
  'src/editor/app/boot.ts',
  'src/editor/app/main.tsx',
  'src/editor/features/table/Table.tsx',
];
const PART = /^\0?messages\/(.+)-(first|rest)$/;

/** A language's messages as its file has them, by their ids. */
export type Sources = Readonly<Record<string, string>>;

export function nameOf(code: string, sources: Sources): string {
  return sources['language.name'] ?? code;
}

/** English first, and then by their own names. */
function inMenuOrder(languages: [string, Sources][]): [string, Sources][] {
  return languages.sort(
    (a, b) => Number(b[0] === 'en') - Number(a[0] === 'en') || nameOf(...a).localeCompare(nameOf(...b), 'en'),
  );
}

/** By language code, in the menu's order. Weblate names a file `pt_PT.json`, and leaves a message empty until it is translated. */
export function readLanguages(folder = FOLDER): Map<string, Sources> {
  const names = readdirSync(folder).filter((name) => name.endsWith('.json'));
  return new Map(
    inMenuOrder(
      names.map((name) => {
        const sources: Sources = JSON.parse(readFileSync(join(folder, name), 'utf8').replace(/^\ufeff/, ''));
        const translated = Object.entries(sources).filter(([, message]) => message);
        return [name.slice(0, -'.json'.length).replaceAll('_', '-'), Object.fromEntries(translated)];
      }),
    ),
  );
}

function compile(message: string, where: string): Catalogue['messages'][string] {
  try {
    return compileMessageOrThrow(message);
  } catch (error) {
    throw new Error(`${where} is not a valid ICU message. ${(error as Error).message}`);
  }
}

/** The messages with these ids. What `pt-PT` lacks comes from `pt`, and what that lacks from English. */
export function cataloguesFor(
  code: string,
  ids: readonly string[],
  languages: Map<string, Sources>,
): Catalogue[] {
  const missing = new Set(ids);
  return [code, code.split('-')[0] ?? code, 'en'].flatMap((each) => {
    const found = Object.entries(languages.get(each) ?? {}).filter(([id]) => missing.delete(id));
    const compiled = found.map(([id, message]) => [id, compile(message, `${id} in ${each}`)]);
    return found.length > 0 ? [{ code: each, messages: Object.fromEntries(compiled) }] : [];
  });
}

function idsUsedIn(files: readonly string[], ids: readonly string[]): Set<string> {
  const uses = files.flatMap((file) => messageUsesIn(file, ids));
  return new Set(ids.filter((id) => uses.some(({ pattern }) => pattern.test(id))));
}

function listModule(languages: Map<string, Sources>): string {
  const rows = [...languages].map(([code, sources]) => {
    const name = JSON.stringify(nameOf(code, sources));
    const parts = ['first', 'rest'].map((part) => `${part}: () => import('messages/${code}-${part}')`);
    return `{ code: '${code}', name: ${name}, ${parts} }`;
  });
  return `export const LANGUAGES = [${rows}];`;
}

/**
 * Gives the page its list of languages, each compiled in two parts: what the first screen's code names, and the rest.
 * A page that is `onlyFor` one entry gets what that entry's code names, and no rest.
 */
export function catalogues(onlyFor?: string): Plugin {
  let first: Set<string> | undefined;
  let languages: Map<string, Sources> | undefined;
  return {
    name: 'catalogues',
    resolveId: { filter: { id: [new RegExp(`^${LIST}$`), PART] }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: [new RegExp(`^\0${LIST}$`), PART] },
      handler(id) {
        // While developing, the files change.
        if (!languages || this.environment.mode === 'dev') languages = readLanguages();
        for (const name of readdirSync(FOLDER)) this.addWatchFile(join(process.cwd(), FOLDER, name));
        const [, code, part] = PART.exec(id) ?? [];
        if (!code) return listModule(languages);
        const ids = Object.keys(languages.get('en') ?? {});
        // While developing, the first screen's code changes, so it gets them all.
        if (this.environment.mode !== 'dev')
          first ??= idsUsedIn(onlyFor ? filesReachedFrom(onlyFor) : filesLoadedWith(...FIRST_SCREEN), ids);
        if (onlyFor && part === 'rest') return 'export default [];';
        const wanted = ids.filter((each) => (first?.has(each) ?? true) === (part === 'first'));
        return `export default ${JSON.stringify(cataloguesFor(code, wanted, languages))};`;
      },
    },
  };
}
