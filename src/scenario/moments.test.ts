import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FUZZING } from '../../test/support/arbitraries.ts';
import { english } from '../messages/english.ts';
import { markWork } from './class-marks.ts';
import { momentsOf, suggestedAmong, type Tolerance } from './moments.ts';
import { prepare } from './prepare.ts';
import { checkedScenario, checkLine, exactScenario, labelsFor, type RecordedRun } from './recorded-run.ts';
import { readScenario } from './scenario.ts';
import { Simulation } from './simulation.ts';
import type { TraceEvent } from './trace.ts';

const USUAL: Tolerance = { slack: 500, isStrict: true };

function takeOf(program: string, lines: readonly string[]): RecordedRun {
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
  return markWork([{ name: 'pupil', cricket: 'pupil', text: program }], scenario, english).failure;
}

function testOf(take: RecordedRun, leeway: Tolerance): string {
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
    'rested: check 0.000 1.499 no noise',
    'did: check 2.500 light b color 20',
    'did: check 1.500 2.500 chirp',
    'rested: check 2.501 5.499 no noise',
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

function suggestedTestOf(take: RecordedRun, leeway = USUAL): string {
  const moments = momentsOf(take, leeway);
  const suggested = suggestedAmong(moments);
  const checks = moments.filter(({ id }) => suggested.has(id)).map(({ check }) => ({ check, remark: '' }));
  return checkedScenario(take, checks);
}

const PRESSES = [2, 8, 14].flatMap((time) => [`at ${time} touch 1`, `at ${time}.2 touch 0`]);
const onPress = (deed: string): string => `forever [waituntil [touch?] ${deed}]`;
const bellOf = (notes: string, deed = 'bell'): string => `melody bell [${notes}]\n${onPress(deed)}`;

describe('a doorbell, with the suggested ticks', () => {
  const NOTES = 'c5 e5 g5 e5 c5 -';
  const take = takeOf(bellOf(NOTES), ['ports soundbox touch', 'for 20', ...PRESSES]);
  const [strict, loose] = [suggestedTestOf(take), suggestedTestOf(take, { ...USUAL, isStrict: false })];

  test.each([
    bellOf(NOTES),
    bellOf(NOTES, 'wait 3 setinstrument 6 bell'),
    bellOf(NOTES, 'waituntil [not touch?] settempo 60 bell'),
    onPress('note 50 2 note 54 2 note 57 2 note 54 2 note 50 9'),
  ])('passes %j', (program) => {
    expect([failureOf(program, strict), failureOf(program, loose)]).toEqual([undefined, undefined]);
  });

  test.each([
    ['a bell that never stops', bellOf(NOTES, 'forever [bell]')],
    [
      'a bell over endless sounds',
      bellOf(NOTES).replace('forever', 'launch [forever [playsound 3]] forever'),
    ],
    ['a bell that chirps later', bellOf(NOTES, 'bell wait 20 chirp')],
    ['one note', onPress('note 50 5')],
    ['a silent bell', bellOf(NOTES, 'setvolume 0 bell')],
    ['a bell that rings once', `melody bell [${NOTES}]\nwaituntil [touch?] bell`],
    ['a bell that rings twice', bellOf(NOTES, 'bell bell')],
  ])('fails %s, even if any notes will do', (_, program) => {
    expect([failureOf(program, strict), failureOf(program, loose)]).not.toContain(undefined);
  });

  test.each(['c5 d5 f5 d5 c5', 'c5 g5 e5 c5 e5', 'c5 e5 g5 e5', 'c5 e5 g5 e5 c5 c5'])(
    'fails the tune %s, unless any notes will do',
    (notes) => {
      expect(failureOf(bellOf(notes), strict)?.kind).toBe('missing');
      expect(failureOf(bellOf(notes), loose)).toBeUndefined();
    },
  );
});

test('where there are several kinds of noise, each has its place, and any breaks the silence', () => {
  const deed = 'chirp wait 20 note 50 2';
  const take = takeOf(onPress(deed), ['ports soundbox touch', 'for 20', ...PRESSES]);
  const kindOf = (other: string) => failureOf(onPress(other), suggestedTestOf(take))?.kind;
  expect([deed, `${deed} chirp`, `${deed} wait 15 playsound 3`].map(kindOf)).toEqual([
    undefined,
    'unwanted',
    'unwanted',
  ]);
});

test('the suggested ticks hold what a device does by itself after an input, and no way of stopping', () => {
  const fan = 'motoron wait 10 reverse wait 10';
  const take = takeOf(onPress(`${fan} brake`), ['ports motor touch', 'for 20', ...PRESSES]);
  const kindOf = (deed: string) => failureOf(onPress(deed), suggestedTestOf(take))?.kind;
  expect([`${fan} motoroff`, `${fan} coast`].map(kindOf)).toEqual([undefined, undefined]);
  const wrong = [fan, 'motoronfor 20 reverse', `setpower 0 ${fan} brake`, 'motoron reverse brake'];
  expect(wrong.map(kindOf)).toEqual(['state', 'state', 'state', 'state']);
});

test('what could not be seen or heard is not asked of a class', () => {
  const take = takeOf('setvolume 0 setpower 0 motoron note 50 5 setlightcolor 1 lightoff', ['for 3']);
  expect(momentsOf(take, USUAL).filter(({ kind }) => kind !== 'began')).toEqual([]);
});

test('a program always passes its own recording, with every moment kept', () => {
  const commands =
    `setlightcolor random 0 2|lightoff|setlightpower 50|motoron|reverse|brake|display random -1 1|chirp
    |note random 50 51 1|playsound 9|setpower random 0 1|setvolume random 0 1|coast|print touch?|erasedata|wait 1|wait 7|waituntil [touch?]|repeat 30 []`.split(
      '|',
    );
  const inputs = ['touch 1', 'touch d 0', 'button', 'power off', 'power on', 'ir 3', 'turn away'];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...commands), { maxLength: 8 }),
      fc.array(fc.tuple(fc.nat(1499), fc.constantFrom(...inputs)), { maxLength: 4 }),
      fc.record({ slack: fc.constantFrom(100, 500, 2000), isStrict: fc.boolean() }),
      fc.boolean(),
      (body, played, leeway, hasSoundBox) => {
        const program = `repeat 9 [${body.join(' ')}]`;
        const lines = played.map(([time, input]) => `at ${time / 1000} ${input}`);
        const ports = `ports light motor ${hasSoundBox ? 'soundbox' : 'display'} touch`;
        const take = takeOf(program, [ports, 'for 1.5', ...lines]);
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

describe('a recording of a screen', () => {
  const program = (text: string, rows: string, body: string): string =>
    `message m [${text}] picture p [${rows} xxxxx xxxxx .xxx. ..x..]\n${body}`;
  const [WORDS, TOP, BODY] = ['Go: 1, \\; off', '.x.x.', 'forever [p wait 20 m wait 20]'];
  const take = takeOf(program(WORDS, TOP, BODY), ['for 20']);
  const LOOSE = { ...USUAL, isStrict: false };

  test('is passed by its own program, whatever signs the message has', () => {
    for (const text of [exactScenario(take), testOf(take, USUAL), testOf(take, LOOSE)])
      expect(failureOf(program(WORDS, TOP, BODY), text)).toBeUndefined();
    expect(
      failureOf(program(WORDS, TOP, 'wait 2 forever [p wait 20 m clearscreen wait 20]'), testOf(take, USUAL)),
    ).toBeUndefined();
  });

  test.each([
    ['one light is wrong', program(WORDS, '.x.xx', BODY)],
    ['the words differ after the semicolon', program('Go: 1, \\; on!', TOP, BODY)],
    ['it runs only once', program(WORDS, TOP, 'p wait 20 m wait 20 p wait 20')],
    ['the picture is gone at once', program(WORDS, TOP, 'forever [p clearscreen wait 20 m wait 20]')],
    ['the screen is never dark', program(WORDS, TOP, 'forever [p wait 20 m p wait 20]')],
    [
      'the message is cut off at once',
      program(WORDS, TOP, 'forever [p wait 20 launch [clearscreen] m wait 20]'),
    ],
  ])('is failed if %s', (_, wrong) => {
    expect(failureOf(wrong, testOf(take, USUAL))).toBeDefined();
    expect(failureOf(wrong, exactScenario(take))).toBeDefined();
  });

  test('if loose, takes any picture and words, but not a picture for a message', () => {
    expect(failureOf(program('Hello, you!!', 'xxxxx', BODY), testOf(take, LOOSE))).toBeUndefined();
    const numbers = 'forever [p wait 20 shownumber 1 wait 92]';
    expect(failureOf(program(WORDS, TOP, numbers), testOf(take, LOOSE))).toBeDefined();
  });

  // The message is over at 7.2 s.
  test.each([
    ['check 1 screen says go: 1,', true],
    ['check 1 screen a says Go: 1, \\; off ; a remark', true],
    ['check 1 screen a says Go: 1', false],
    ['check 1 screen a says Go: 2,', false],
    ['check 7.1 screen a on', true],
    ['check 7.1 screen a off', false],
    ['check 7.2 screen a on', false],
    ['check 7.2 screen a off', true],
    ['check 9 screen a says Go:', true],
    ['check 0.1 9 no screen', true],
    ['check 0 9 for 7.2 7.2 screen a says', true],
    ['check 0 9 for 7.3 screen a says', false],
    ['expect 0 screen a says Go: 1, \\; off', true],
    ['expect 0 screen a says go: 1, \\; off', false],
  ])('of one message, `%s` passes: %s', (line, passes) => {
    expect(failureOf(program(WORDS, TOP, 'm'), `;; ${line}`) === undefined).toBe(passes);
  });
});
