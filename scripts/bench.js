// Runs each benchmarks/*.ts, or those that the arguments name. One that misses its target exits with 1.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { build } from 'vite';
import { plainMath } from './build/plain-math.js';

const OUT = 'node_modules/.cache/benchmarks';
const all = readdirSync('benchmarks').flatMap((file) => /^(.+)\.ts$/.exec(file)?.[1] ?? []);
const asked = process.argv.slice(2);

for (const name of asked.length > 0 ? asked : all) {
  if (!all.includes(name)) {
    console.error(`There is no benchmark called ${name}. Choose from: ${all.join(', ')}.`);
    process.exit(2);
  }
  // Bundled as the product is, since Node 20 cannot run TypeScript and a module runner would slow it down.
  await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [plainMath()],
    build: {
      ssr: `benchmarks/${name}.ts`,
      outDir: OUT,
      rollupOptions: { output: { entryFileNames: '[name].mjs' } },
    },
  });
  console.log(`\n${name}`);
  if (spawnSync(process.execPath, [`${OUT}/${name}.mjs`], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
