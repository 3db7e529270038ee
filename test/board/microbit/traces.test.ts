import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EMPTY_PORTS } from '../../../src/language/kit.ts';
import { run } from '../../support/programs.ts';
import { asMicrobit, CASES, MISFITS, onBoth, randomCases } from './compare.ts';
import { pinFaults } from './pin-faults.ts';

/** It takes 328 seconds of the board's time. `npm run board:sweep` has it. */
const TOO_LONG = 'timing/timer-wraps.logo';

async function expectSameOnBoth(text: string) {
  const { simulator, board } = await onBoth(text);
  expect(board, text).toEqual(simulator);
}

test.each(CASES.filter(({ name }) => name !== TOO_LONG && !(name in MISFITS)))(
  'the micro:bit gives the trace of $name',
  ({ text }) => expectSameOnBoth(text),
);

test.each(Object.entries(MISFITS))(
  '%s differs in just the way that the manual gives',
  async (misfit, expected) => {
    const { simulator, board } = await onBoth(CASES.find(({ name }) => name === misfit).text);
    expect(board).toEqual(expected(simulator));
    expect(board).not.toEqual(simulator);
    expect(readFileSync('docs/maintainers/firmware.md', 'utf8')).toContain(`\`${misfit}\``);
  },
);

test('random programs with two stacks give the same trace', async () => {
  for (const { text } of randomCases(10, 2006)) await expectSameOnBoth(text);
});

test('after Reset the timer starts with the program', () =>
  expectSameOnBoth('waituntil [timer = 3] print 1\n;; at 0.1 button'));

test('the pins give away firmware that reports what it does not do', async () => {
  const { kit, stretches } = await onBoth(
    'setservo 30 setlightcolor 20 shownumber 4 collect 3 beamir 7 note 50 2',
  );
  const ports = { ...EMPTY_PORTS, a: 'servo', b: 'light' } as const;
  const faultsIf = (type: string, change: object) =>
    pinFaults(
      kit.board,
      ports,
      stretches.map((stretch) => ({
        ...stretch,
        events: stretch.events.map((event) => (event.type === type ? { ...event, ...change } : event)),
      })),
    ).join();
  expect(faultsIf('none', {})).toBe('');
  expect(faultsIf('servo', { angle: 31 })).toContain('port a');
  expect(faultsIf('light', { power: 99 })).toContain('port b');
  expect(faultsIf('screen', { picture: '.x.x./.x.x./.xxx./...x./..xx.' })).toContain('screen');
  expect(faultsIf('collect', { value: 4 })).toContain('flash');
  expect(faultsIf('beam', { value: 8 })).toContain('radio');
  expect(faultsIf('note', { pitch: 51 })).toContain('out of tune');
  expect(faultsIf('note', { volume: 0 })).toContain('speaker was on');
});

test('a program of nearly 16 KB runs, with calls from its far end and eight when stacks', () =>
  expectSameOnBoth(`global [n]
    to far :depth if :depth > 0 [output 1 + far :depth - 1] output 0 end
    ${Array.from({ length: 8 }, (_, place) => `when [n > ${place}] [print far ${190 + place}]`).join('\n')}
    ${'setn n + 1000 '.repeat(1900)} print far 150 print n
    ;; for 0.1`));

test('npm run board:trace -- --board microbit prints the trace', () => {
  const file = 'test/cases/guide/motor-reverse.logo';
  const expected = run(asMicrobit(readFileSync(file, 'utf8'))).trace;
  const tool = ['scripts/run-ts.js', 'test/board/tools/trace.ts', '--board', 'microbit', file];
  expect(spawnSync('node', tool, { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: `${expected.join('\n')}\n`,
    stderr: '',
  });
});
