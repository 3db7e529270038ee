import type { Plugin } from 'vite';

/** Each stroke of an icon carries a random key, which does not compress, and which a fixed list has no use for. */
export function leanIcons(): Plugin {
  return {
    name: 'lean-icons',
    apply: 'build',
    transform: {
      filter: { id: /lucide-preact\/dist\/esm\/icons\// },
      handler: (code) => ({ code: code.replace(/,\s*key: "\w+"|,\s*aliases: \[.*?\]/g, ''), map: null }),
    },
  };
}
