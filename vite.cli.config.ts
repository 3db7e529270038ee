import { chmodSync } from 'node:fs';
import { defineConfig } from 'vite';
import { licences } from './scripts/build/licences.ts';
import { plainMath } from './scripts/build/plain-math.js';
import { playablePageModule } from './scripts/build/playable-page.ts';

export default defineConfig({
  logLevel: 'warn',
  // npm marks the command as runnable only when it links it, and each build writes a new file.
  plugins: [
    { name: 'runnable', writeBundle: () => chmodSync('dist/cli/katydid.js', 0o755) },
    licences().list,
    plainMath(),
    playablePageModule(),
  ],
  build: { ssr: 'src/cli/katydid.ts', outDir: 'dist/cli', target: 'node20', copyPublicDir: false },
  // Whatever the core uses is a development dependency, bundled here as it is in the page.
  ssr: {
    noExternal: [
      'fastest-levenshtein',
      'valibot',
      /^@lingui\//,
      /^@messageformat\//,
      'moo',
      'earcut',
      'simplify-js',
    ],
    external: ['serialport'],
  },
});
