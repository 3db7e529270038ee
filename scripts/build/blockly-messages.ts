import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const require = createRequire(import.meta.url);
const ID = '\0blockly-messages';

/** Most of Blockly's English is for its stock blocks, which we don't have. This keeps what its core names. */
export function fewerBlocklyMessages(): Plugin {
  return {
    name: 'fewer-blockly-messages',
    apply: 'build',
    enforce: 'pre',
    resolveId: { filter: { id: /^blockly\/msg\/en$/ }, handler: () => ID },
    load: {
      filter: { id: new RegExp(`^${ID}$`) },
      handler() {
        const core = readFileSync(join(dirname(require.resolve('blockly')), 'blockly_compressed.js'), 'utf8');
        const named = new Set(core.match(/[A-Z][A-Z\d_]+/g));
        return Object.entries<string>(require('blockly/msg/en'))
          .filter(([key]) => named.has(key))
          .map(([key, text]) => `export const ${key} = ${JSON.stringify(text)};`)
          .join('\n');
      },
    },
  };
}
