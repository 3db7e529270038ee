import { defineConfig, type Plugin } from 'vite';
import { licences } from './scripts/build/licences.ts';
import { plainMath } from './scripts/build/plain-math.js';
import { publishedTypes } from './scripts/build/published-types.ts';

const types: Plugin = {
  name: 'types',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'index.d.ts', source: publishedTypes() });
  },
};

// One file with no imports, so that it runs in Node and in any bundler.
export default defineConfig({
  logLevel: 'warn',
  plugins: [types, licences().list, plainMath()],
  // Lingui asks this of `process`, which a browser lacks.
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
    outDir: 'dist/library',
    minify: false,
    copyPublicDir: false,
  },
});
