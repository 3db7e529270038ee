// Runs a TypeScript file, which Node 20 cannot do by itself. The file sees the arguments that follow its name.
import { resolve } from 'node:path';
import { runnerImport } from 'vite';
import { plainMath } from './build/plain-math.js';

const [file] = process.argv.splice(2, 1);
await runnerImport(resolve(file), { logLevel: 'error', plugins: [plainMath()] });
