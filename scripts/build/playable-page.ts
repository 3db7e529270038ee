import { build, type Plugin, type Rolldown } from 'vite';

export const PLAYABLE_MODE = 'playable';
export const PLAYABLE_ENTRY = 'src/editor/app/boot-playable.ts';
const MODULE = 'virtual:playable-page';

/** The site, `katydid.html` and the command each load this file afresh, and one build of the page serves them all. */
const shared = globalThis as { playablePage?: Promise<string> };

async function buildPage(): Promise<string> {
  const { output } = (await build({ mode: PLAYABLE_MODE })) as Rolldown.RolldownOutput;
  const editorPart = /blocklySvg|cm-editor/;
  const page = String(Reflect.get(output[0], 'source'));
  if (editorPart.test(page)) throw new Error('The playable page has Blockly or CodeMirror in it.');
  return page;
}

/** Gives the playable page, with no project in it yet, as a module's text. */
export function playablePageModule(): Plugin {
  return {
    name: 'playable-page-module',
    // Waiting for that build would be reported as a slow plugin.
    config: () => ({ build: { rolldownOptions: { checks: { bundlerTimings: false } } } }),
    resolveId: { filter: { id: new RegExp(`^${MODULE}$`) }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: new RegExp(`^\0${MODULE}$`) },
      async handler() {
        shared.playablePage ??= buildPage();
        return `export default ${JSON.stringify(await shared.playablePage)};`;
      },
    },
  };
}

/** Has the editor's page start Show in place of the editor. */
export function startInShow(): Plugin {
  return {
    name: 'start-in-show',
    transformIndexHtml: {
      order: 'pre',
      handler: (html) =>
        html
          .replace('./app/boot.ts', PLAYABLE_ENTRY.replace('src/editor', '.'))
          .replace(/\s*<p id="not-served".*?<\/p>/s, ''),
    },
  };
}
