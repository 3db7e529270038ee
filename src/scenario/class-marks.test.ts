import { describe, expect, test } from 'vitest';
import { english } from '../messages/english.ts';
import { markWork } from './class-marks.ts';
import { explainFailure } from './failure-messages.ts';
import { readScenario } from './scenario.ts';

/** `work` is one program, or one for each named Cricket. Lines are joined by `|`. */
function verdictOf(work: string | Record<string, string>, lines?: string, isProject = false) {
  const listings = Object.entries(typeof work === 'string' ? { ada: work } : work).map(([cricket, text]) => ({
    name: cricket,
    cricket,
    isProject,
    text: text.replaceAll('|', '\n;; '),
  }));
  const read = lines ? readScenario({ name: 'test', text: `|${lines}`.replaceAll('|', '\n;; ') }) : undefined;
  expect(read?.findings ?? []).toEqual([]);
  return markWork(listings, read?.scenario, english);
}

function plainOf(...args: Parameters<typeof verdictOf>) {
  const { failure } = verdictOf(...args);
  return failure && explainFailure(failure, english).plain;
}

const DUSK = 'at 1 brightness 40|at 1.1 brightness 15|at 1.2 brightness 5';

test.each([
  ['print dark?', `${DUSK}|check 2 light a color`, 'It got dark, but the light stayed off.'],
  [
    'waituntil [dark?] wait 3 setlightcolor 90',
    `${DUSK}|check 2 light a color 20`,
    'It got dark, but the light was blue when it should have been red.',
  ],
  ['setlightcolor 25', 'check 1 light a off', 'The light was colour 25 when it should have been off.'],
  [
    'setlightcolor 20',
    'check 1 light a color 20 power 50',
    'The light was red when it should have been red at power 50.',
  ],
  [
    'motoron',
    'at 1 loudness 80|check 2 motor a thatway',
    'It got loud, but the motor kept turning this way when it should have been turning that way.',
  ],
  ['display 3', 'check 1 2 display a 4', 'The display did not show 4.'],
  ['display 3', 'check 0 2 display a 4', 'The display did not show 4. It showed 3.'],
  [
    'waituntil [touch?] wait 20 chirp',
    'at 1 touch 1|at 1.2 touch 0|check 1 2 chirp',
    'The touch sensor was pressed, but the Cricket chirped too late, at 3 s.',
  ],
  [
    'wait 1',
    'at 0.5 touch 1|at 0.6 touch 0|at 2 touch 1|at 2.1 touch 0|check 1.5 2.5 chirp',
    'The touch sensor was pressed, but the Cricket did not chirp.',
  ],
  ['wait 1', `${DUSK}|check 0.6 1.6 chirp`, 'It got dark, but the Cricket did not chirp.'],
  ['wait 1', 'at 1 button|check 0 1 chirp', 'The Cricket did not chirp.'],
  ['playsound 20', 'check 0 1 no sound', 'The Cricket played the dog sound at 0 s, when it should not have.'],
  ['print 1', 'expect 0 print 2', 'The Cricket did not print 2. It printed 1.'],
  ['chirp', 'expect 1 chirp', 'The Cricket chirped too early, at 0 s.'],
  ['wait 1', 'at 1 ir 7|expect 1 beam 7', 'The number 7 was beamed in, but the Cricket did not beam 7.'],
])('%j against %j', (program, lines, plain) => {
  expect(plainOf(program, lines)).toBe(plain);
});

test('the failure is the earliest, as data, and the other checks still count', () => {
  expect(
    verdictOf('chirp', 'at 1 button|check 5 6 chirp|check 0 1 chirp|check 1.5 light a color'),
  ).toMatchObject({
    failure: {
      kind: 'state',
      check: 2,
      time: 1500,
      wanted: { type: 'light', port: 'a', details: ['color'] },
      after: { time: 1000, stimulus: { type: 'button' } },
    },
    score: { met: 1, of: 3 },
  });
});

describe.each(['ports light touch|', ''])("a pupil's ports, with %j", (ports) => {
  const lines = `${ports}at 1 touch b 1|check 0.5 light a off|check 1.5 light a color`;

  test.each([
    'waituntil [touch?] setlightcolor 20',
    'waituntil [touch?] setlightcolorb 20',
    'waituntil [toucha?] setlightcolord 20',
    'display 1 waituntil [touch?] setlightcolor 20',
    'waituntil [touch?] setlightcolorc 20|ports motor - light touch',
  ])('%j passes', (program) => {
    expect(plainOf(program, lines)).toBeUndefined();
    expect(plainOf(program, lines, true)).toBeUndefined();
  });

  test('a wrong program cannot hide in another port', () => {
    expect(plainOf('setlightcolord 20', `${ports}check 0 1 no light a`)).toMatch(/^The light turned red/);
  });
});

test('two of a kind are not mixed up', () => {
  const lines = 'ports motor motor|check 1 motor a thisway|check 1 motor b off';
  expect(plainOf('motorona', lines)).toBeUndefined();
  expect(plainOf('motoronb', lines)).toBeDefined();
  expect(plainOf('motoronc|ports - - motor motor', lines)).toBeUndefined();
  expect(plainOf('motorond|ports - - motor motor', lines)).toBeDefined();
});

test('without a ports line, a note counts whether or not there is a Sound Box', () => {
  expect(plainOf('note 60 1|ports soundbox', 'check 0 1 note beeper pitch 60', true)).toBeUndefined();
  expect(plainOf('note 60 1', 'check 0 1 note d pitch 60')).toBeUndefined();
});

test("a saved second stack is part of the work, but the pupil's own checks and inputs are not", () => {
  expect(plainOf('wait 1|second chirp|check 0 1 no chirp', 'check 0 1 chirp')).toBeUndefined();
  expect(plainOf('waituntil [touch?] chirp|at 0 touch 1', 'check 0 1 chirp')).toBeDefined();
});

describe('a room', () => {
  const [sender, receiver] = ['waituntil [touch?] beamir 5', 'waituntil [newir?] setlightcolor 20'];
  const lines = 'ports left: touch|ports right: - light|at 1 left: touch 1|check 2 right: light b color';

  test('Crickets are matched by name, or else in order', () => {
    expect(plainOf({ Right: receiver, Left: sender }, lines)).toBeUndefined();
    expect(plainOf({ 'a: b;': sender, 'A: B;': receiver }, lines)).toBeUndefined();
    expect(plainOf({ Tom: sender, Jerry: '' }, lines)).toBe(
      'The touch sensor was pressed, but the light of “Jerry” stayed off.',
    );
    expect(plainOf({ left: sender }, lines)).toBe(
      'The test needs a Cricket called "right", and there is none.',
    );
  });

  test("a line without a name is about the first Cricket, or about its own file's", () => {
    expect(plainOf({ one: 'chirp', two: 'print 1' }, 'check 0 1 chirp|check 0 1 no print')).toBeUndefined();
    expect(plainOf({ one: 'chirp|check 0 1 chirp', two: 'print 1|check 0 1 print' })).toBeUndefined();
    expect(plainOf({ one: 'chirp', two: 'print 1|check 0 1 chirp' })).toBe(
      'The Cricket “two” did not chirp.',
    );
  });

  test('an error names its Cricket', () => {
    expect(plainOf({ one: 'chirp', two: 'chrip' }, 'for 1')).toMatch(/^Error at 1:1 in two: /);
  });
});

test('an error long after the last check still fails', () => {
  expect(plainOf('chirp wait 500 print 1 / box1', 'check 0 1 chirp')).toMatch(/divide by zero/);
});

test.each([
  ['setlightcolor 20', 'check 2 light a on', undefined],
  ['setlightcolor 20', 'check 2 light a colour 20|check 2 light on|check 2 light color 20', undefined],
  ['motoron wait 50', 'check 2 motor a on|check 0 1 motor a on', undefined],
  ['display 0', 'check 2 display a on', undefined],
  ['wait 1', 'check 2 light a on', 'The light stayed off.'],
  ['wait 1', 'check 0 2 motor a on', 'The motor did not turn on.'],
  ['motoron wait 5 brake', 'check 2 motor a on', 'The motor was braked when it should have been on.'],
  ['motoron', 'check 0 5 no motor a on', 'The motor turned this way at 0 s, when it should not have.'],
  ['motoron', 'check 0 5 no motor thisway', 'The motor turned this way at 0 s, when it should not have.'],
])('%s against %s', (program, lines, reason) => {
  expect(plainOf(program, lines)).toBe(reason);
});

test.each([
  ['', false],
  ['to go chirp end', true],
])('“%s” has nothing to run, and gets no count', (program, hasProcedure) => {
  expect(verdictOf(program, 'check 0 1 no chirp|check 1 2 chirp')).toEqual({
    failure: { kind: 'nothing-to-run', hasProcedure },
    hasExpectations: true,
  });
  expect(verdictOf(program, 'for 1').failure).toBeUndefined();
});

test('nor has a project with only parts on its table, or only comments', () => {
  for (const program of ['|ports light touch', '; my idea'])
    expect(verdictOf(program, 'check 0 1 no chirp|check 1 2 chirp', true)).toEqual({
      failure: { kind: 'nothing-to-run', hasProcedure: false },
      hasExpectations: true,
    });
});

const INSTANT = 'The motor turned this way, but only for an instant.';
const NO_POWER = 'The motor did not turn, because its power was 0.';
const TWO = 'ports motor motor|';

describe('only what can be seen or heard counts', () => {
  // biome-ignore format: a case to a line
  test.each([
    ['motoron motoroff', 'check 0 2 motor a on', INSTANT],
    ['motoron motoroff', 'check 0 2 motor a', INSTANT],
    ['motoron reverse wait 5', 'check 0 2 motor a thisway', INSTANT],
    ['motoron motoroff', 'check 0 2 motor a off', 'The motor did not stop.'],
    ['forever [display 1 display 2]', 'check 0 2 display a 1', 'The display showed 1, but only for an instant.'],
    ['setpower 0 motoron', 'check 2 motor a on', NO_POWER],
    ['setpower 0 motoron', 'check 2 motor a', NO_POWER],
    ['setpower 0 motoronfor 5', 'check 2 motor a thisway', NO_POWER],
    ['setpower 0 motoronfor 5', 'check 0 2 motor', NO_POWER],
    ['motoron wait 5 setpower 0', 'check 2 motor on', NO_POWER],
    ['motoron wait 5 coast', 'check 2 motor a', 'The motor was coasting when it should have been on.'],
    ['setvolume 0 note 50 2', 'check 0 2 note', 'The Cricket played note 50, but the volume was 0.'],
    ['setvolume 0 note 50 2', 'check 2 note a pitch 50', 'The Cricket played note 50, but the volume was 0.'],
    ['setvolume 0 playsound 20', 'check 0 2 sound a 20', 'The Cricket played the dog sound, but the volume was 0.'],
    ['motorona wait 5 motoronfora 1 motoronb', `${TWO}check 2 motor off`, 'The motor was turning this way when it should have been off.'],
    ['motoron wait 5 motoroffb', `${TWO}check 2 motor off`, 'The motor was turning this way when it should have been off.'],
    ['motoronfor 5', 'check 2 motor a brake', 'The motor was off when it should have been braked.'],
    ['motoron wait 5 brake', 'check 0 2 no motor a off', 'The motor braked at 0.5 s, when it should not have.'],
    ['setpower 0 motoron', 'check 0 2 no motor a thisway power 0', 'The motor turned this way at power 0 at 0 s, when it should not have.'],
  ])('%s fails %s', (program, lines, reason) => {
    expect(plainOf(program, lines)).toBe(reason);
  });

  test.each([
    ['setpower 0 motoron', 'check 2 motor a thisway power 0|check 0 1 motor thisway power 0'],
    ['setpower 0 motoron setpower 50', 'check 0 1 motor a thisway power 0'],
    ['setvolume 0 playsound 20', 'check 0 1 sound a 20 volume 0|check 1 sound a 20 volume 0'],
    ['setvolume 0 note 50 2', 'check 0 1 note a pitch 50 ms 200 instrument 1 volume 0|check 0 1 no note'],
    ['setvolume 0 setinstrument 0 note 50 2', 'check 0 1 note'],
    ['motoron wait 5 brake', 'check 2 motor a off|check 0 1 motor off|check 2 motor a brake'],
    ['motoron wait 5 coast', 'check 2 motor off|check 0 1 motor a off|check 0 1 motor a coast'],
    ['motoron wait 5 setpower 0', 'check 2 motor a off'],
    ['motoron motoroff setpower 0 motoron', 'check 0 2 no motor'],
    ['forever [motoronfor 5]', 'check 0 9 no motor a off|check 2 3 motor a thisway'],
    ['motoron wait 5 motoroffb', `${TWO}check 2 motor on|check 2 motor thisway|check 2 motor`],
    ['setlightcolora 20 setlightcolorb 90', 'check 2 light color 20|check 2 light color 90'],
  ])('%s passes %s', (program, lines) => {
    expect(plainOf(program, lines)).toBeUndefined();
  });
});

// biome-ignore format: a case to a line
test.each([
  ['wait 7 motoronfor 30', 'check 0 9 for 3 3 motor a on', undefined],
  ['motoronfor 5 wait 1 motoronfor 30', 'check 0 9 for 3 motor on', undefined],
  ['setlightcolor 1 wait 20 setlightcolor 2', 'check 0 9 for 9 light a on', undefined],
  ['wait 30 motoron', 'check 0 9 for 3 4 motor a off', undefined],
  ['motoronfor 29', 'check 0 9 for 3 motor a on', 'The motor stopped too early, at 2.9 s.'],
  ['motoronfor 41', 'check 0 9 for 3 4 motor a on', 'The motor stopped too late, at 4.1 s.'],
  ['motoronfor 30', 'check 2 9 for 3 motor a on', 'The motor stopped too early, at 3 s.'],
  ['wait 80 motoron', 'check 0 9 for 3 motor a on', 'The motor turned this way too late, at 8 s.'],
  ['motoron', 'check 0 9 for 3 4 motor a on', 'The motor was turning this way when it should have been off.'],
  ['thatway motoron', 'check 0 9 for 3 motor a thisway', 'The motor did not turn this way.'],
  ['note 50 1 note 54 1', 'check 0 1 tune|check 0 1 tune 50 54|check 0 1 tune beeper 50 54', undefined],
  ['note 50 1 note 50 1', 'check 0 1 tune', 'The Cricket did not play a tune. It played note 50.'],
  ['note 54 1 note 50 1', 'check 0 1 tune 50 54', 'The Cricket did not play the notes 50, 54. It played the notes 54, 50.'],
  ['wait 9 note 50 2 note 54 1', 'check 0 1 tune 50 54', 'The Cricket played the notes 50, 54 too late, at 1.1 s.'],
  ['setvolume 0 note 50 1 note 54 1', 'check 0 1 tune', 'The Cricket played note 50, but the volume was 0.'],
])('how long, and which notes: %s against %s', (program, lines, reason) => {
  expect(plainOf(program, lines)).toBe(reason);
});

const TWICE = 'at 1 touch 1|at 1.2 touch 0|at 4 touch 1|at 4.2 touch 0';

// biome-ignore format: a case to a line
test.each([
  ['setlightcolor 20 wait 20 lightoff', 'check 2 light a on', 'The light went off too early, at 2 s.'],
  ['waituntil [dark?] wait 20 setlightcolor 20', `${DUSK}|check 2 light on`, 'It got dark, but the light turned on too late, at 3.1 s.'],
  ['waituntil [touch?] chirp', `${TWICE}|check 4 5 chirp`, 'The touch sensor was pressed, but the Cricket did not chirp.'],
  ['wait 20 waituntil [touch?] chirp', `${TWICE}|check 1 2 chirp`, 'The touch sensor was pressed, but the Cricket did not chirp.'],
  ['chirp', 'check 30 31 chirp', 'The Cricket did not chirp.'],
])('early and late are said only where they are true: %s against %s', (program, lines, reason) => {
  expect(plainOf(program, lines)).toBe(reason);
});

test.each([
  ['when [dark?] [collectlight brightness]', undefined],
  ['when [dark?] [collectlight 16]', expect.stringContaining('15 for light')],
  ['when [dark?] [collecta brightness]', expect.stringContaining('15 for light')],
  ['when [dark?] [collect brightness]', expect.stringContaining('15 for light')],
  ['when [not dark?] [collectlight 15]', expect.stringContaining('15 for light')],
  ['when [dark?] [collectlight 15] when [timer = 900] [print 1 / box1]', expect.stringContaining('/')],
])('when stacks alone are marked, with their columns: %s', (work, plain) => {
  expect(plainOf(`columns [light a] ${work}`, `${DUSK}|check 1 2 collect light 15`)).toEqual(plain);
});
