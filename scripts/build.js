// Builds all four products at once. `npx vite build` makes the site alone.
import { rmSync, writeFileSync } from 'node:fs';

const { build } = await import('vite').catch((error) => {
  if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
  console.error(
    process.env.npm_config_global
      ? 'npm cannot build a global install from git. In a clone, run npm install and npm pack, and install that tarball.'
      : "The build's packages are missing. Run npm install first.",
  );
  process.exit(1);
});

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
