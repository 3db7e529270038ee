import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUZZING } from '../../test/support/arbitraries.ts';
import { markWork } from './class-marks.ts';
import { type Leeway, momentsOf, suggestedAmong } from './moments.ts';
import { prepare } from './prepare.ts';
import { readScenario } from './scenario.ts';
import { Simulation } from './simulation.ts';
import { checkedScenario, checkLine, exactScenario, labelsFor, type Take } from './take.ts';
import type { TraceEvent } from './trace.ts';

const USUAL: Leeway = { slack: 500, isStrict: true };

function takeOf(program: string, lines: readonly string[]): Take {
  const { script, load } = prepare({ name: 'teacher', text: [program, 'seed 9', ...lines].join('\n;; ') });
  if (!load) throw new Error(`It has an error: ${program}`);
  const outputs: TraceEvent[] = [];
  const simulation = new Simulation([{ name: 'teacher', script, load }], {
    event: (event) => outputs.push(event),
    finding() {},
  });
  simulation.runToEnd();
  const { duration } = simulation;
  return { seed: 9, duration, tables: [{ ports: load.ports }], inputs: script.inputs ?? [], outputs };
}

function failureOf(program: string, text: string) {
  const { scenario, findings } = readScenario({ name: 'test', text });
  expect(findings).toEqual([]);
  return markWork([{ name: 'pupil', cricket: 'pupil', text: program }], scenario).failure;
}

function testOf(take: Take, leeway: Leeway): string {
  return checkedScenario(
    take,
    momentsOf(take, leeway).map(({ check }) => ({ check, remark: 'why: no 1' })),
  );
}

const NIGHT_LIGHT = 'forever [waituntil [dark?] setlightcolor 20 chirp waituntil [not dark?] lightoff]';
const night = takeOf(NIGHT_LIGHT, ['for 6', 'at 2 brightness 5', 'at 4 brightness 80']);

test('the moments of a night light', () => {
  expect(momentsOf(night, USUAL).map(({ kind, check }) => `${kind}: ${checkLine(check)}`)).toEqual([
    'began: check 1.499 light b off',
    'rested: check 0.000 1.499 no chirp',
    'did: check 2.500 light b color 20',
    'did: check 1.500 2.500 chirp',
    'rested: check 2.501 5.499 no chirp',
    'stayed: check 3.499 light b color 20',
    'did: check 4.500 light b off',
    'stayed: check 5.499 light b off',
  ]);
});

test('other correct programs pass them, and wrong ones do not', () => {
  const slower =
    'forever [ifelse brightnessc < 30 [if box1 = 0 [chirp] setbox1 1 setlightcolora 20] [lightoffa] wait 2]';
  const [strict, loose] = [testOf(night, USUAL), testOf(night, { ...USUAL, isStrict: false })];
  const blue = NIGHT_LIGHT.replace('20', '90');
  expect(failureOf(slower, strict)).toBeUndefined();
  expect(failureOf(slower, exactScenario(night))?.kind).toBe('trace');
  expect(failureOf(blue, strict)?.kind).toBe('state');
  expect(failureOf(blue, loose)).toBeUndefined();
  expect(failureOf(`launch [forever [chirp]] ${NIGHT_LIGHT}`, loose)?.kind).toBe('unwanted');
  expect(failureOf('waituntil [dark?] setlightcolor 20 chirp', loose)?.kind).toBe('state');
});

test('of many moments, the first and the answers to inputs are suggested', () => {
  const moments = momentsOf(takeOf('forever [display timer wait 2]', ['for 9', 'at 4.9 ir 1']), USUAL);
  const suggested = suggestedAmong(moments);
  expect(moments.filter(({ id }) => suggested.has(id)).map(({ time }) => time)).toEqual([0, 5000]);
});

test('a program always passes its own recording, with every moment kept', () => {
  const commands =
    `setlightcolor random 0 2|lightoff|setlightpower 50|motoron|reverse|brake|display random -1 1|chirp
    |note random 50 51 1|playsound 9|print touch?|erasedata|wait 1|wait 7|waituntil [touch?]|repeat 30 []`.split(
      '|',
    );
  const inputs = ['touch 1', 'touch d 0', 'button', 'power off', 'power on', 'ir 3', 'turn away'];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...commands), { maxLength: 8 }),
      fc.array(fc.tuple(fc.nat(1499), fc.constantFrom(...inputs)), { maxLength: 4 }),
      fc.record({ slack: fc.constantFrom(100, 500, 2000), isStrict: fc.boolean() }),
      (body, played, leeway) => {
        const program = `repeat 9 [${body.join(' ')}]`;
        const lines = played.map(([time, input]) => `at ${time / 1000} ${input}`);
        const take = takeOf(program, ['ports light motor display touch', 'for 1.5', ...lines]);
        const ids = momentsOf(take, leeway).map(({ id }) => id);
        expect(new Set(ids).size).toBe(ids.length);
        expect(failureOf(program, exactScenario(take))).toBeUndefined();
        expect(failureOf(program, testOf(take, leeway))).toBeUndefined();
      },
    ),
    { ...FUZZING, numRuns: Math.ceil(FUZZING.numRuns / 4) },
  );
});

test('a name that a line cannot hold gives way to a number', () => {
  expect(labelsFor(['alone'])).toEqual([undefined]);
  expect(labelsFor(['Cricket 1', 'ねこ', 'a; b', '2 fast', 'No way', 'CRICKET 1', ''])).toEqual([
    'Cricket 1',
    'ねこ',
    '#3',
    '#4',
    '#5',
    '#6',
    '#7',
  ]);
});
