import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { catalogues } from './scripts/build/catalogues.ts';
import { plainMath } from './scripts/build/plain-math.js';

export default defineConfig({
  plugins: [catalogues(), plainMath()],
  test: {
    // A browser story mostly waits on its browser, so two at once pay off even on two cores.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // These only end a hung test. They are generous so that a busy computer fails nothing.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 15_000, interval: 20 } },
    include: ['src/**/*.test.ts', 'test/**/*.test.ts'],
  },
});
