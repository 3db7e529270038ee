import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ReportType, RequestType } from '../../src/board/protocol.ts';
import { run } from '../support/programs.ts';
import { CASES, MISFITS, onBoth } from './kit/compare.ts';
import { randomPrograms } from './kit/random-programs.ts';

/** It takes 328 seconds of the board's time. `npm run board:sweep` has it, and many more random programs. */
const TOO_LONG = 'timing/timer-wraps.logo';

async function expectSameOnBoth(text: string) {
  const { simulator, board } = await onBoth(text);
  expect(board, text).toEqual(simulator);
}

test.each(CASES.filter(({ name }) => name !== TOO_LONG && !(name in MISFITS)))(
  'the board gives the trace of $name',
  ({ text }) => expectSameOnBoth(text),
);

test.each(Object.entries(MISFITS))(
  '%s differs on the board in just the way that the manual gives',
  async (misfit, expected) => {
    const { simulator, board } = await onBoth(CASES.find(({ name }) => name === misfit).text);
    expect(board).toEqual(expected(simulator));
    expect(board).not.toEqual(simulator);
    expect(readFileSync('docs/maintainers/firmware.md', 'utf8')).toContain(`\`${misfit}\``);
  },
);

test('random programs with two stacks give the same trace', async () => {
  let compared = 0;
  for (const text of randomPrograms(30, 2006)) {
    const { simulator, board } = await onBoth(text);
    if (board === 'too-big') continue;
    expect(board, text).toEqual(simulator);
    compared += simulator.trace.length;
  }
  expect(compared).toBeGreaterThan(500);
});

test('arithmetic and chance agree at the ends of the numbers', () => {
  const edges = '-32768 -32767 -7 -1 1 2 32767'.split(' ');
  return expectSameOnBoth(`array [a 7] global [i j]
    ${edges.map((edge, index) => `aset a ${index} ${edge}`).join(' ')}
    to all :p :q print :p + :q print :p - :q print :p * :q print :p / :q print :p % :q print random :p :q end
    repeat 7 [setj 0 repeat 7 [all (aget a i) (aget a j) setj j + 1] seti i + 1]`);
});

test('both stacks can be twenty calls deep at once, and endless recursion ends only its own', async () => {
  const deep = 'to deep :n if :n = 1 [wait 1 output 1] output 1 + deep :n - 1 end';
  await expectSameOnBoth(`${deep}\nprint deep 20\n;; second print deep 20`);
  await expectSameOnBoth('to fall fall chirp end\nfall\n;; second repeat 20 [print 1 + (2 + (3 + (4 + 5)))]');
});

test('a stack that a `when` launches runs before the next `when`', () =>
  expectSameOnBoth('when [1] [launch [print 2] print 1]\nwhen [1] [print 3]\n;; for 0.1'));

test('each of many warnings is given, and once', () =>
  expectSameOnBoth(`forever [${'motoron lightoff display 1 '.repeat(20)}]\n;; ports - - - -\n;; for 2`));

test('npm run board:trace prints the trace, and says what does not fit', () => {
  const trace = (file: string) =>
    spawnSync('node', ['scripts/run-ts.js', 'test/board/tools/trace.ts', `test/cases/${file}`], {
      encoding: 'utf8',
    });
  const file = 'guide/button-and-power.logo';
  const expected = run(readFileSync(`test/cases/${file}`, 'utf8')).trace;
  expect(trace(file)).toMatchObject({ status: 0, stdout: `${expected.join('\n')}\n`, stderr: '' });
  expect(trace('limits/cells-4096.logo')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('by 4032 cells'),
  });
});

test('the manual has the numbers of the requests and reports', () => {
  const rows = [...readFileSync('docs/maintainers/protocol.md', 'utf8').matchAll(/^\| (\d+) +\| `(\w+)`/gm)];
  const listed = rows.map(([, type, name]) => [name, Number(type)]);
  expect(listed).toEqual([...Object.entries(RequestType), ...Object.entries(ReportType)]);
});
