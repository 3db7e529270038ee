import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { catalogues } from './scripts/build/catalogues.ts';
import { plainMath } from './scripts/build/plain-math.js';

const EVERY_TEST = ['src/**/*.test.ts', 'test/**/*.test.ts'];
const BROWSER = 'test/browser/*.test.ts';
/** These set the language, mock a module or stub a global, so each gets a fresh process. The others share theirs, which is quicker. */
const WITH_GLOBALS = [
  'src/editor/**/*.test.ts',
  'test/board/{refusals,wiring}.test.ts',
  'test/inventions/time.test.ts',
  'test/parts/new-part.test.ts',
  'test/{recordings,stepping}.test.ts',
];

export default defineConfig({
  plugins: [catalogues(), plainMath()],
  test: {
    // A browser story mostly waits on its browser, so two at once pay off even on two cores.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // These only end a hung test. They are generous so that a busy computer fails nothing.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 15_000, interval: 20 } },
    // They run in the order of their names, so the short ones fill in at the end.
    projects: [
      { extends: true, test: { name: 'browser', include: [BROWSER], isolate: false } },
      {
        extends: true,
        test: { name: 'core', include: EVERY_TEST, exclude: [BROWSER, ...WITH_GLOBALS], isolate: false },
      },
      { extends: true, test: { name: 'editor', include: WITH_GLOBALS } },
    ],
  },
});
