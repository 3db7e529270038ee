import { expect, test } from 'vitest';
import { english } from '../../src/messages/english.ts';
import { markWork } from '../../src/scenario/class-marks.ts';
import { explainFailure } from '../../src/scenario/failure-messages.ts';
import { describeMoment } from '../../src/scenario/moment-messages.ts';
import { momentsOf } from '../../src/scenario/moments.ts';
import { prepare } from '../../src/scenario/prepare.ts';
import { checkedScenario } from '../../src/scenario/recorded-run.ts';
import { readScenario } from '../../src/scenario/scenario.ts';
import { Simulation } from '../../src/scenario/simulation.ts';

function failureOf(program: string, lines: string) {
  const { scenario, findings } = readScenario({ name: 'test', text: `;; ${lines.replaceAll('|', '\n;; ')}` });
  expect(findings).toEqual([]);
  const { failure } = markWork([{ name: 'pupil', cricket: 'pupil', text: program }], scenario, english);
  return failure && explainFailure(failure, english).plain;
}

const GATE =
  'ports distance servo|for 6|at 2 distance 10|at 4 distance 80|check 1.5 servo b off|check 2.5 servo b 170|check 4.5 servo b 90';

test.each([
  'forever [ifelse distance < 20 [setservo 170] [setservo 90]]',
  'waituntil [distanceb < 50] setservoa 170 waituntil [distanceb > 50] setservoa 90',
])('a gate may be opened by %s', (program) => {
  expect(failureOf(program, GATE)).toBeUndefined();
});

test('a wrong gate is told what it did', () => {
  const gates = [
    'forever [ifelse distance > 20 [setservo 170] [setservo 90]]',
    'forever [ifelse distance < 20 [setservo 17] [setservo 90]]',
    'forever [if distance < 20 [setservo 170]]',
    'forever [if distance < 20 [setservo 170] setservo 90]',
    'forever [if distance < 5 [setservo 170]]',
  ];
  expect(gates.map((program) => failureOf(program, GATE))).toMatchInlineSnapshot(`
    [
      "The servo was set to 170 when it should have been at rest in the middle.",
      "Something came as close as 10 cm, but the servo was set to 17 when it should have been set to 170.",
      "The distance grew to 80 cm, but the servo stayed at 170 when it should have been set to 90.",
      "The servo turned to 170, but only for an instant.",
      "Something came as close as 10 cm, but the servo stayed at rest when it should have been set to 170.",
    ]
  `);
});

test('two servos are told apart, and a short swing from a long one', () => {
  expect([
    failureOf('setservoa 20 setservob 30', 'ports servo servo|check 1 servo 20|check 1 servo b 20'),
    failureOf('setservo 20 wait 5 setservo 90', 'ports servo|check 0 3 for 1 servo a 20'),
    failureOf('setservo 90', 'ports servo|check 1 servo a on'),
    failureOf('wait 1', 'ports servo|check 1 servo a 90'),
  ]).toMatchInlineSnapshot(`
    [
      "The servo was set to 30 when it should have been set to 20.",
      "The servo turned to 90 too early, at 0.5 s.",
      "The servo stayed at rest.",
      "The servo stayed at rest when it should have been set to 90.",
    ]
  `);
});

test('a program that watches the wrong sense or number is told what happened', () => {
  const missed = (condition: string, input: string) =>
    failureOf(`waituntil [${condition}] chirp`, `for 3|at 1 ${input}|check 1 1.5 chirp`);
  expect(missed('tip < -20', 'tip -40')).toBeUndefined();
  expect([
    missed('tilt < -20', 'tip -40'),
    missed('tilt < -20', 'tilt 40'),
    missed('tip > 0', 'shake'),
    missed('shake?', 'tilt -90'),
    missed('temperature < -9', 'temperature -5'),
  ]).toMatchInlineSnapshot(`
    [
      "The sensor was tipped 40° towards you, but the Cricket did not chirp.",
      "The sensor was tilted 40° to the right, but the Cricket did not chirp.",
      "The tilt sensor was shaken, but the Cricket did not chirp.",
      "The sensor was tilted 90° to the left, but the Cricket did not chirp.",
      "It cooled down to -5 °C, but the Cricket did not chirp.",
    ]
  `);
});

test('a recording with tips and shakes passes its own program, and fails one that mixes them up', () => {
  const program = (sense: string) => `forever [setservo 90 + ${sense} if shake? [chirp wait 5]]`;
  const text = `${program('tip')}\n;; for 6\n;; at 1.5 tip -30\n;; at 3 shake\n;; at 4.5 tip 0`;
  const { script, load } = prepare({ name: 'teacher', text });
  const outputs = [];
  new Simulation([{ name: 'teacher', script, load }], {
    event: (event) => outputs.push(event),
    finding() {},
  }).runToEnd();
  const run = { seed: 1, duration: 6000, tables: [{ ports: load.ports }], inputs: script.inputs, outputs };
  const moments = momentsOf(run, { slack: 500, isStrict: true });
  expect(
    moments.filter(({ kind }) => kind === 'did').map((moment) => describeMoment(moment, english)),
  ).toMatchInlineSnapshot(`
    [
      "The sensor was tipped 30° towards you, and the servo turned to 60.",
      "The tilt sensor was shaken, and the Cricket chirped.",
      "The tilt sensor was levelled, and the servo went back to the middle.",
    ]
  `);

  const lines = checkedScenario(
    run,
    moments.map(({ check }) => ({ check, remark: '' })),
  ).slice(3);
  expect(failureOf(program('tip'), lines)).toBeUndefined();
  expect(failureOf(program('tilt'), lines)).toMatchInlineSnapshot(
    `"The sensor was tipped 30° towards you, but the servo stayed at rest when it should have been set to 60."`,
  );
});
