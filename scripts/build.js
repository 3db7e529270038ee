// Builds all four products at once. `npx vite build` makes the site alone.
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';

// Whatever is in the folder goes into the package.
rmSync('dist', { recursive: true, force: true });
const [single] = await Promise.all([
  build({ mode: 'single-file' }),
  build(),
  build({ configFile: 'vite.cli.config.ts' }),
  build({ configFile: 'vite.library.config.ts' }),
]);
// Only now, because the site's build empties this folder and then lists it for the service worker.
writeFileSync('dist/editor/katydid.html', single.output[0].source);
