import { describe, expect, test } from 'vitest';
import type { Invention } from '../src/invention/invention.ts';
import { EMPTY_PORTS } from '../src/language/kit.ts';
import { readProject, simulate, writeProject } from '../src/library/index.ts';
import { english } from '../src/messages/english.ts';
import { asLogo } from '../src/project/as-logo.ts';
import { openFile } from '../src/project/open-file.ts';
import { blankCricket } from '../src/project/project.ts';
import { fit } from '../src/scenario/fitting.ts';
import { judge } from '../src/scenario/marking.ts';
import { exactScenario } from '../src/scenario/recorded-run.ts';
import { readScenario } from '../src/scenario/scenario.ts';
import { codesOf, run } from './support/programs.ts';

const BODY = ';; body microbit';
const projectOf = (source: string, body?: 'cricket' | 'microbit', invention?: Invention) => ({
  name: 'Badge',
  crickets: [{ name: 'Bit', source, body }],
  ...(invention && { invention: { ...invention } }),
});
const linesOf = (...args: Parameters<typeof simulate>) => simulate(...args).events.map(({ text }) => text);

describe('a file', () => {
  test('is version 2 only for a micro:bit, which it keeps', () => {
    const [plain, bit] = (['cricket', 'microbit'] as const).map((body) =>
      writeProject(projectOf('display 5', body)),
    );
    expect(plain).toBe(writeProject(projectOf('display 5')));
    expect(JSON.parse(plain).version).toBe(1);
    expect(JSON.parse(bit)).toMatchObject({ version: 2, crickets: [{ body: 'microbit' }] });
    expect(writeProject(readProject(bit))).toBe(bit);
    expect(linesOf(readProject(bit))).toEqual(['0.000 display board 5']);
    expect(() => readProject(bit.replace('"microbit"', '"toaster"'))).toThrow('crickets.0.body');
  });

  test('in Logo brings its body to the table, which has the last word from then on', () => {
    const opened = openFile('a.logo', new TextEncoder().encode(`display 5\n${BODY}\n`), 'Bit');
    const [setup] = 'project' in opened ? opened.project.crickets : [blankCricket('')];
    expect(setup.body).toBe('microbit');
    expect(asLogo(setup).split(BODY)).toHaveLength(2);
    expect(run(asLogo(setup)).trace).toEqual(['0.000 display board 5']);
    expect(run(asLogo({ ...setup, body: 'cricket' })).trace).toEqual(['0.000 display a 5']);
  });
});

test.each([
  [`print distance\n${BODY}\n;; ports distance`, ['not-on-body']],
  ['print buttona?', ['not-on-body']],
  ['chirp\n;; at 1 buttona 1', ['input-without-sensor']],
  [`displayb 5\n${BODY}\n;; ports -`, ['missing-device']],
])('a part that is not there is warned of once: %j', (text, codes) => {
  expect(codesOf(run(text).findings)).toEqual(codes);
});

describe('marking', () => {
  const passes = (text: string, program: string) => {
    const { scenario } = readScenario({ name: 'test', text });
    return !judge(fit(scenario, [{ name: 'pupil', cricket: 'pupil', text: program }]), english).failure;
  };
  const TEST = `${BODY}\n;; at 1 buttona 1\n;; for 3\n;; check 0.9 display off\n;; check 2 display board 7`;

  test.each([
    ['when [buttona?] [display 7]', true],
    ['when [buttona?] [display 7 shownumber 1 clearscreen]', true],
    ['when [buttonb?] [display 7]', false],
    ['when [buttona?] [display 8]', false],
    ['display 7', false],
  ])('%s', (program, isRight) => {
    expect(passes(TEST, program)).toBe(isRight);
  });

  test("a test with no body takes a pupil's micro:bit as it is", () => {
    const text = ';; check 1 display 7\n;; check 0 1 note beeper pitch 50';
    expect(passes(text, `display 7 note 50 2\n${BODY}`)).toBe(true);
    expect(passes(text, `display 7 note 51 2\n${BODY}`)).toBe(false);
  });

  test('a recording names the body, the buttons and the port', () => {
    const text = exactScenario({
      seed: 1,
      duration: 2000,
      tables: [{ body: 'microbit', ports: EMPTY_PORTS }],
      inputs: [
        { time: 1000, stimulus: { type: 'sensor', sensor: 'buttons', port: 'board', sense: 1, reading: 1 } },
      ],
      outputs: [{ time: 1000, type: 'display', port: 'board', state: 'on', value: 7 }],
    });
    expect(passes(text, 'when [buttonb?] [display 7]')).toBe(true);
    expect(passes(text, 'when [buttona?] [display 7]')).toBe(false);
  });
});

test('in an invention its light sensor and its tilt follow the piece that carries it', () => {
  const invention: Invention = {
    view: 'side',
    pieces: [{ name: 'dial', x: 200, y: 150, radius: 60 }],
    joints: [],
    parts: [
      { port: 'board', x: 200, y: 180, on: 'dial' },
      { port: 'a', x: 200, y: 150, turns: 'dial' },
    ],
  };
  const project = projectOf(
    'print brightness print tilt setservo 120 wait 20 print brightness print abs tilt',
    'microbit',
    invention,
  );
  const withServo = { ...project, crickets: [{ ...project.crickets[0], ports: { a: 'servo' as const } }] };
  const printed = (inputs: string[]) =>
    simulate(withServo, { inputs }).events.flatMap((event) => (event.type === 'print' ? event.value : []));
  expect(printed(['1 daylight 10'])).toEqual([50, 0, 10, 30]);
  expect(printed(['1 daylight 10', '1.5 brightness 90'])).toEqual([50, 0, 90, 30]);
});
