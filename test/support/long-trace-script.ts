import { build, type Rolldown } from 'vite';
import { plainMath } from '../../scripts/build/plain-math.js';

/** An expression that gives the long trace as JSON in any browser. It is bundled and minified as the page is. */
export async function longTraceScript(): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    plugins: [plainMath()],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, lib: { entry: 'test/support/long-trace.ts', formats: ['iife'], name: 'bundle' } },
  })) as Rolldown.RolldownOutput[];
  return `(() => { ${output[0].code}\nreturn JSON.stringify(bundle.longTrace()); })()`;
}
