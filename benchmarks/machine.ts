// Passes a second of one line of arithmetic, beside Scratch's virtual machine in turbo mode.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prepare } from '../src/scenario/prepare.ts';
import { Simulation } from '../src/scenario/simulation.ts';

const PEER = '@scratch/scratch-vm@15.1.1';
const TARGET_RATIO = 10;
const ROUNDS = 7;
const INNER = 30_000;
/** Each side's rounds take about as long as the other's. */
const OUTER = { katydid: 500, scratch: 50 };

function expectedAfter(passes: number): number {
  let value = 0;
  for (let pass = 0; pass < passes; pass++) value = (value * 3 + 7) % 101;
  return value;
}

/** Passes a second. The answer is checked, so neither side can skip the work. */
function rateOf(outer: number, run: () => number): number {
  const start = performance.now();
  const answer = run();
  const seconds = (performance.now() - start) / 1000;
  if (answer !== expectedAfter(outer * INNER)) throw new Error(`Wrong answer: ${answer}`);
  return (outer * INNER) / seconds;
}

/** In the steps that `katydid run` takes. */
function runKatydid(): number {
  const loop = `repeat ${OUTER.katydid} [repeat ${INNER} [storeinbox1 ((box1 * 3) + 7) % 101]]`;
  const { script, load } = prepare({ name: 'loop', text: `${loop} print box1\n;; for 86400` });
  if (!load) throw new Error('The loop has an error');
  let answer = -1;
  const simulation = new Simulation([{ name: 'loop', script, load }], {
    event(event) {
      if (event.type === 'print') answer = event.value;
    },
    finding() {},
  });
  while (!simulation.isOver) simulation.stride();
  return answer;
}

function scratchProject(): string {
  const number = (value: number): unknown => [1, [4, String(value)]];
  const block = (opcode: string, parent: string | null, inputs: object, more: object = {}): object => ({
    ...{ opcode, parent, inputs, next: null, fields: {}, shadow: false, topLevel: false },
    ...more,
  });
  const blocks = {
    flag: block('event_whenflagclicked', null, {}, { next: 'outer', topLevel: true, x: 0, y: 0 }),
    outer: block('control_repeat', 'flag', { TIMES: number(OUTER.scratch), SUBSTACK: [2, 'inner'] }),
    inner: block('control_repeat', 'outer', { TIMES: number(INNER), SUBSTACK: [2, 'set'] }),
    set: block(
      'data_setvariableto',
      'inner',
      { VALUE: [2, 'mod'] },
      { fields: { VARIABLE: ['box1', 'box1'] } },
    ),
    mod: block('operator_mod', 'set', { NUM1: [2, 'add'], NUM2: number(101) }),
    add: block('operator_add', 'mod', { NUM1: [2, 'times'], NUM2: number(7) }),
    times: block('operator_multiply', 'add', { NUM1: [3, [12, 'box1', 'box1'], [4, '']], NUM2: number(3) }),
  };
  const costumes = [{ name: 'plain', assetId: '0'.repeat(32), dataFormat: 'svg' }];
  const stage = {
    isStage: true,
    name: 'Stage',
    variables: { box1: ['box1', 0] },
    blocks,
    costumes,
    sounds: [],
  };
  return JSON.stringify({ targets: [stage], meta: { semver: '3.0.0' } });
}

/** The peer is no dependency of Katydid's, so it is installed outside the checkout. */
async function openScratch(): Promise<() => number> {
  const folder = join(tmpdir(), 'katydid-benchmark-peer');
  if (!existsSync(join(folder, 'node_modules/.package-lock.json'))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{}');
    execSync(`npm install --ignore-scripts --no-audit --no-fund --loglevel=error ${PEER}`, { cwd: folder });
  }
  const require = createRequire(join(folder, 'package.json'));
  // Its bundle for Node lacks a style sheet that it asks for, so its source is used.
  const machine = new (require('./node_modules/@scratch/scratch-vm/src/index.js'))();
  await machine.loadProject(scratchProject());
  machine.setTurboMode(true);
  const { runtime } = machine;
  runtime.currentStepTime = 1000 / 30;
  const { box1 } = runtime.getTargetForStage().variables;
  return () => {
    box1.value = 0;
    machine.greenFlag();
    // Frame after frame with no rest between, which is faster than it runs in a page.
    while (runtime.threads.length > 0) runtime._step();
    return box1.value;
  };
}

const runScratch = await openScratch();
const rounds = Array.from({ length: ROUNDS }, () => ({
  katydid: rateOf(OUTER.katydid, runKatydid),
  scratch: rateOf(OUTER.scratch, runScratch),
}));
const median = (side: 'katydid' | 'scratch'): number =>
  rounds.map((round) => round[side]).sort((a, b) => a - b)[ROUNDS >> 1] ?? 0;
const millions = (rate: number): string => `${(rate / 1e6).toFixed(1)} million passes a second`;
const ratio = median('katydid') / median('scratch');
console.log(`Katydid: ${millions(median('katydid'))}\n${PEER}: ${millions(median('scratch'))}`);
console.log(
  `${ratio.toFixed(1)} times as fast, by the medians of ${ROUNDS} rounds (target: ${TARGET_RATIO})`,
);
process.exit(ratio >= TARGET_RATIO ? 0 : 1);
