import { describe, expect, test } from 'vitest';
import { english } from '../../src/messages/english.ts';
import { listingsIn } from '../../src/project/listings.ts';
import { blankCricket } from '../../src/project/project.ts';
import { markWork } from '../../src/scenario/class-marks.ts';
import { explainFailure } from '../../src/scenario/failure-messages.ts';
import { writeInvention } from '../../src/scenario/invention-lines.ts';
import { readScenario } from '../../src/scenario/scenario.ts';
import { readScript, scriptLinesIn } from '../../src/scenario/script.ts';
import { scriptWarnings } from '../../src/scenario/script-warnings.ts';
import { box } from '../support/inventions.ts';

/** At full power the car does 377 mm a second. It is over the garage from 0.9 s to 1.4 s, and at the vase by 2 s. */
const FLOOR = {
  view: 'top',
  pieces: [
    box('Car', 100, 400, 100, 80),
    box('garage', 500, 400, 100, 120, { fixed: true, layer: 2 }),
    box('vase', 800, 400, 40, 200, { fixed: true }),
  ],
  joints: [],
  parts: [
    { port: 'a', on: 'Car', x: 100, y: 450, wheel: 60, angle: 0 },
    { port: 'b', on: 'Car', x: 100, y: 350, wheel: 60, angle: 0 },
  ],
};
const WHEELS = { a: 'motor', b: 'motor', c: null, d: null };
const PARKS = 'motoronfor 11';
const CRASHES = 'motoron';

function reasonFor(source, lines, { invention = FLOOR, ports = WHEELS } = {}) {
  const project = {
    name: 'p',
    crickets: [{ ...blankCricket('Ann'), source, ports }],
    invention: invention ?? undefined,
  };
  const text = ['for 6', ...lines].map((line) => `;; ${line}`).join('\n');
  const { scenario, findings } = readScenario({ name: 'test', text });
  expect([...findings, ...scriptWarnings({ name: 'test', text }, 'scenario')]).toEqual([]);
  const { failure } = markWork(listingsIn(project, 'p'), scenario, english);
  return failure ? explainFailure(failure, english).plain : 'passes';
}

test.each([
  [PARKS, 'check 5 piece car touches garage', /^passes/],
  [PARKS, 'check 5 piece garage touches CAR', /^passes/],
  ['motoronfor 5', 'check 5 piece car touches garage', /“car” did not reach “garage”/],
  [CRASHES, 'check 5 piece car touches garage', /left “garage” too early, at 1\.\d/],
  [`wait 30 ${PARKS}`, 'check 2 piece car touches garage', /too late, at 3\.\d/],
  [CRASHES, 'check 0 5 piece car touches garage', /^passes/],
  [PARKS, 'check 4 5 piece car touches garage', /^passes/],
  [CRASHES, 'check 4 5 piece car touches garage', /too early/],
  [PARKS, 'check 0 5 no piece car touches vase', /^passes/],
  [CRASHES, 'check 0 5 no piece car touches vase', /touched “vase” at 1\.\d+ s, when it should not/],
  [CRASHES, 'check 0 1 no piece car touches vase', /^passes/],
  [PARKS, 'check 4 5 no piece car touches garage', /touched “garage” at 4 s/],
  [PARKS, 'check 4 no piece car touches garage', /touched “garage” at 4 s/],
  [CRASHES, 'check 4 no piece car touches garage', /^passes/],
  [PARKS, 'check 0 5 for 2 piece car touches garage', /^passes/],
  [CRASHES, 'check 0 5 for 2 piece car touches garage', /too early/],
  [`wait 30 ${PARKS}`, 'check 0 5 for 2 piece car touches garage', /too late/],
  [PARKS, 'check 0 5 for 1 2 piece car touches garage', /stayed at “garage” too long/],
  [`${PARKS} wait 10 reverse motoronfor 8`, 'check 0 5 for 1 2 once piece car touches garage', /^passes/],
  [
    `${PARKS} wait 10 repeat 2 [reverse motoronfor 8]`,
    'check 0 5 for 1 2 once piece car touches garage',
    /should not/,
  ],
  [PARKS, 'check 5 piece car touches shed', /needs an invention with a piece called "shed"/],
  [PARKS, 'check 0 5 no piece car touches shed', /needs an invention with a piece called "shed"/],
  ['', 'check 0 5 no piece car touches vase', /nothing to run/],
])('%s, against %s', (source, line, reason) => {
  expect(reasonFor(source, [line])).toMatch(reason);
});

describe("the teacher's invention", () => {
  const TEST = [
    'ports motor motor',
    'check 5 piece car touches garage',
    `invention ${writeInvention(FLOOR)}`,
  ];
  const [car, garage, vase] = FLOOR.pieces;
  const cheat = { ...FLOOR, pieces: [{ ...car, x: garage.x }, garage, vase] };

  test('runs the program of a pupil who has none, or whose motors are in other ports', () => {
    expect(reasonFor(PARKS, TEST, { invention: null })).toBe('passes');
    const ports = { a: null, b: null, c: 'motor', d: 'motor' };
    expect(reasonFor('motoronc motorond wait 11 motoroffc motoroffd', TEST, { invention: null, ports })).toBe(
      'passes',
    );
  });

  test('takes the place of one whose car starts in the garage', () => {
    expect(reasonFor('chirp', TEST, { invention: cheat })).toMatch(/did not reach/);
    expect(reasonFor('chirp', TEST.slice(0, 2), { invention: cheat })).toBe('passes');
  });

  test('is needed for work that has none', () => {
    expect(reasonFor(PARKS, TEST.slice(0, 2), { invention: null })).toMatch(/needs an invention/);
    expect(reasonFor(PARKS, ['at 1 move car 9 9'], { invention: null })).toMatch(/needs an invention/);
  });
});

test("a test's table leaves the parts that a pupil has built in where they are", () => {
  const parts = FLOOR.parts.map((part, at) => ({ ...part, port: 'cd'[at] }));
  const work = { invention: { ...FLOOR, parts }, ports: { a: null, b: null, c: 'motor', d: 'motor' } };
  expect(reasonFor(PARKS, ['ports motor motor', 'check 5 piece car touches garage'], work)).toBe('passes');
});

test('a stall can be checked for', () => {
  const arm = box('arm', 100, 100, 120, 10);
  const invention = {
    view: 'side',
    pieces: [arm],
    joints: [],
    parts: [{ port: 'a', x: 100, y: 100, turns: 'arm' }],
  };
  const jammed = { ...invention, pieces: [arm, box('stop', 140, 60, 20, 20, { fixed: true })] };
  expect(reasonFor('motoron', ['check 0 5 no stall a'], { invention })).toBe('passes');
  expect(reasonFor('motoron', ['check 0 5 no stall a'], { invention: jammed })).toMatch(/stalled a motor/);
});

test.each([
  ['invention of the week', []],
  ['invention {"pieces": [{"name": "a"}]}', ['bad-script-line']],
  ['invention {oops', ['bad-script-line']],
  ['check 1 piece car touches car', ['bad-script-line']],
  ['check 1 piece car hits vase', ['bad-script-line']],
  ['check 1 piece maker: chirp', []],
  ['at 1 daylight 101', ['bad-script-line']],
  ['at 1 move ball 10', ['bad-script-line']],
  ['at 1 grab ball -1,5 2.5', []],
])(';; %s', (line, codes) => {
  const { findings } = readScript(scriptLinesIn({ name: 't', text: `;; ${line}` }));
  expect(findings.map(({ problem }) => problem.code)).toEqual(codes);
});
