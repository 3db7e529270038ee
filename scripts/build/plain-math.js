import { fileURLToPath } from 'node:url';

const TRIG = fileURLToPath(new URL('../../src/invention/geometry/trig.ts', import.meta.url));

/**
 * Gives planck our arithmetic under the name `Math`, in its own module only, so that every engine gets the same bits.
 * A World refuses to start on a planck that has missed this.
 * @returns {import('vite').Plugin}
 */
export function plainMath() {
  return {
    name: 'plain-math',
    // Left outside the bundle, or bundled ahead of it, planck would never come by here.
    configEnvironment: () => ({ resolve: { noExternal: ['planck'] }, optimizeDeps: { exclude: ['planck'] } }),
    transform: {
      filter: { id: /planck\/dist\/planck\.mjs/ },
      handler: (code) => ({
        code: `import { PLAIN_MATH as Math } from ${JSON.stringify(TRIG)};${code}`,
        map: null,
      }),
    },
  };
}
