import { defineConfig } from 'vitest/config';

// Apart from `npm test`, which must need no AVR compiler.
export default defineConfig({
  test: { testTimeout: 120_000, include: ['test/board/bootloaders/*.check.ts'] },
});
