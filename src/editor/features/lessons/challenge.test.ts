import { describe, expect, test } from 'vitest';
import { COURSE } from '../../../../lessons/index.ts';
import { LANGUAGES } from '../../../../test/support/languages.ts';
import { codeOf } from '../../../../test/support/programs.ts';
import { EMPTY_PORTS } from '../../../language/kit.ts';
import { english } from '../../../messages/english.ts';
import { blankCricket } from '../../../project/project.ts';
import { speak } from '../../i18n/translate.ts';
import { BadLesson } from './format/lesson.ts';
import { readLesson } from './format/read-lesson.ts';
import { tryChallenge } from './format/try-challenge.ts';
import { missWords } from './miss-words.ts';

speak('en', english);

function read(id, t = english, triesAnswers = false) {
  const text = COURSE.find((each) => each.id === id).write(t);
  const lesson = readLesson(text, { cricketName: 'Cricket 1', triesAnswers });
  if (lesson instanceof BadLesson) throw lesson;
  return lesson;
}

/** What the card says to some work: a program, or changes to a Cricket, for each Cricket. */
function said(id, work) {
  const { start, steps } = read(id);
  const { challenge } = steps.find((step) => step.challenge);
  const crickets = [work].flat().map((each, index) => ({
    ...(start[index] ?? blankCricket('Extra')),
    ...(typeof each === 'string' ? { source: each } : each),
  }));
  const miss = tryChallenge(challenge, { crickets });
  return miss ? missWords(miss, challenge).join(' ') : 'met';
}

const table = (ports) => ({ ...EMPTY_PORTS, ...ports });
const TUNE = 'melody tune [c5 e5 g5 -]\n\n';
const MOVE = 'to move motoronfor 5 reverse end\n\n';
const SEND = 'waituntil [touch?] beamir 7';
const RECEIVE = 'waituntil [newir?] setlightcolor 20';

const CASES = {
  light: {
    right: [
      'setlightcolor 77 wait 30 lightoff',
      'setlightpower 40 wait 30 setlightpower 0',
      'setlightcolor 50 chirp wait 30 chirp lightoff',
      'wait 10 setlightcolor 50 wait 30 lightoff',
      'setlightcolor 50 repeat 3 [wait 10] lightoff',
      'chirp repeat 3 [setlightcolor random 0 100 wait 10] lightoff chirp',
      'setlightcolor 50 wait 10 setlightcolor 0 wait 20 lightoff',
      'resettimer setlightcolor 5 waituntil [timer > 300] lightoff',
      { source: 'setlightcolorc 20 wait 30 lightoffc', ports: table({ a: 'motor', c: 'light' }) },
      { source: 'setlightcolor 20 wait 30 lightoff', ports: EMPTY_PORTS },
    ],
    wrong: [
      ['', 'There are no blocks to try yet.'],
      ['chirp', 'The light did not turn on. Turn it on first'],
      ['setlightcolor 20', 'The light was red when it should have been off. After 3 seconds'],
      ['setlightcolor 20 lightoff', 'The light turned red, but only for an instant.'],
      [
        'setlightcolor 20 wait 20 lightoff',
        'The light went off too early, at 2 s. Turn it on first, and wait 30',
      ],
      ['setlightcolor 20 wait 50 lightoff', 'The light went off too late, at 5 s. After 3 seconds'],
      ['wait 17 setlightcolor 20 wait 5 lightoff', 'The light went off too early, at 2.2 s.'],
      ['setlightcolor 50 wait 10 setlightcolor 0 wait 30 lightoff', 'went off too late, at 4 s.'],
      ['repeat 3 [setlightcolor 20 wait 5 lightoff wait 5]', 'went off too early, at 0.5 s.'],
      ['wait 30 setlightcolor 20 lightoff', 'only for an instant'],
      ['wait 60 setlightcolor 20 wait 30 lightoff', 'The light turned on too late, at 6 s.'],
      ['forever [setlightcolor 20 wait 30 lightoff]', 'The light was red when it should have been off.'],
      [
        'repeat 2 [setlightcolor 50 wait 30 lightoff wait 5]',
        'at 3.5 s, when it should not have. It should shine only once',
      ],
      [
        'setlightcolor 0 wait 5 lightoff wait 5 setlightcolor 50 wait 30 lightoff',
        'at 1 s, when it should not have.',
      ],
      ['setlightcolor 20 wait 3 lightoff', 'The light went off too early'],
      ['setlightcolor 20 wait 300 lightoff', 'when it should have been off.'],
      [
        'forever [setlightcolor 20 wait 30 lightoff wait 30]',
        'The light turned red at 6 s, when it should not have. It should shine only once',
      ],
    ],
  },
  night: {
    right: [
      'waituntil [dark?] chirp setlightcolor 40',
      'forever [ifelse brightness < 30 [setlightpower 50] [lightoff]]',
      'setlightcolor 90 lightoff waituntil [not (brightness > 10)] wait 5 setlightpower 100',
      'forever [if dark? [setlightcolor 40] wait 5]',
      'waituntil [dark?] forever [setlightcolor random 0 100 wait 3]',
      { source: 'waituntil [darka?] setlightcolord 0', ports: table({ a: 'lightsensor', d: 'light' }) },
    ],
    wrong: [
      ['waituntil [dark?] chirp', 'It got dark, but the light did not turn on. It needs a light block'],
      ['if dark? [setlightcolor 40]', 'It got dark, but the light did not turn on.'],
      ['setlightcolor 40 waituntil [dark?]', 'when it should have been off. It must wait for the dark'],
      ['wait 30 setlightcolor 40', 'The light turned yellow at 3 s, when it should not have. It must wait'],
      [
        'waituntil [dark?] setlightcolor 40 wait 10 lightoff',
        'It got dark, but the light went off too early',
      ],
      ['waituntil [dark?] setlightcolor 40 wait 150 lightoff', 'the light went off too early, at 18 s.'],
      ['waituntil [dark?] forever [setlightcolor 40 wait 50 lightoff wait 1]', 'went off too early'],
      [
        'waituntil [dark?] wait 50 setlightcolor 40',
        'turned on too late, at 17.1 s. It should come on as soon',
      ],
      ['waituntil [dark?] wait 25 setlightcolor 40', 'too late, at 14.6 s.'],
      ['forever [if dark? [setlightcolor 40] wait 30]', 'too late, at 15 s.'],
      ['waituntil [_] setlightcolor 40', 'empty'],
    ],
  },
  loops: {
    right: [
      'forever [ifelse touch? [motoron] [motoroff]]',
      'forever [waituntil [touch?] motoron waituntil [not touch?] brake]',
      'thatway setpower 40 forever [if touch? [motoronfor 5]]',
      'forever [ifelse touch? [motoron] [motoroff] wait 5]',
      'forever [if touch? [motoron] if not touch? [coast]]',
      'motoroff forever [ifelse touch? [chirp motoron] [brake] wait 2]',
      'setpower 0 motoron forever [ifelse touch? [setpower 100] [setpower 0]]',
      'forever [motoron if not touch? [motoroff]]',
      'forever [if touch? [motoronfor 3 reverse]]',
      'forever [waituntil [touch?] motoronfor 1]',
      'to spin ifelse touch? [motoron] [motoroff] wait 1 spin end',
      {
        source: 'forever [if touch? [motoron]]\n\nforever [if not touch? [motoroff]]',
        wands: { first: 0, second: 1 },
      },
    ],
    wrong: [
      ['forever [motoronfor 10]', 'It should keep still until'],
      ['wait 20 motoronfor 25', 'The motor turned this way at 2 s, when it should not have.'],
      ['ifelse touch? [motoron] [motoroff]', 'The touch sensor was pressed, but the motor did not turn on.'],
      [
        'forever [if touch? [motoronfor 25]]',
        'let go, but the motor stopped too late, at 4.5 s. It should stop as soon',
      ],
      [
        'forever [if touch? [motoronfor 10 wait 5]]',
        'stopped at 3 s, when it should not have. It should spin without',
      ],
      ['forever [if touch? [motoronfor 10]]', 'stopped too late, at 3 s. It should stop as soon'],
      ['forever [ifelse touch? [motoron] [motoroff] wait 10]', 'stopped too late, at 3 s.'],
      ['forever [ifelse touch? [wait 10 motoron] [motoroff]]', 'too late, at 3 s.'],
      ['forever [if touch? [motoron motoroff]]', 'The motor turned this way, but only for an instant.'],
      ['forever [ifelse touch? [motoron reverse] [motoroff]]', 'only for an instant.'],
      ['forever [if touch? [motoron]]', 'The touch sensor was let go, but the motor kept turning'],
      ['waituntil [touch?] motoron waituntil [not touch?] motoroff', 'It worked at first!'],
      ['repeat 10 [waituntil [touch?] motoron waituntil [not touch?] motoroff]', 'It worked at first!'],
    ],
  },
  music: {
    right: [
      `${TUNE}forever [waituntil [touch?] tune]`,
      `${TUNE}setinstrument 0 settempo 0 forever [if touch? [tune tune]]`,
      `melody long [. . ${'c5 e5 '.repeat(63)}]\n\nforever [if touch? [long]]`,
      'forever [waituntil [touch?] waituntil [not touch?] note 54 5 note 50 9]',
      { source: `${TUNE}forever [if touchb? [tune]]`, ports: table({ b: 'touch' }), prefersBeeper: true },
    ],
    wrong: [
      [`${TUNE}tune`, 'The Cricket played note 50 at 0 s, when it should not have. It should only play'],
      [`${TUNE}wait 20 tune wait 680 tune`, 'at 2 s, when it should not have.'],
      ['forever [if touch? [note 50 2]]', 'did not play a tune. It played note 50. A tune needs'],
      [`${TUNE}repeat 10 [waituntil [touch?] tune]`, 'did not play a note. It worked at first!'],
      [`${TUNE}waituntil [touch?] forever [tune wait 300]`, 'when it should not have.'],
      [
        'forever [ifelse touch? [note 50 2 note 55 2] [chirp]]',
        'chirped at 0 s, when it should not have. It should only play',
      ],
      [
        `${TUNE}waituntil [touch?] forever [ifelse touch? [tune] [playsound 3]]`,
        'when it should not have. It should only play',
      ],
      ['forever [if touch? [chirp]]', 'The touch sensor was pressed, but the Cricket did not play a note.'],
      [`${TUNE}waituntil [touch?] tune`, 'did not play a note. The second visitor wants a tune too.'],
      [`${TUNE}waituntil [touch?] forever [tune]`, 'when it should not have. It should only play'],
    ],
  },
  names: {
    right: [
      `${MOVE}waituntil [loud?] repeat 4 [move]`,
      `${MOVE}to dance forever [if loudness > 40 [move move]] end`,
      'waituntil [loud?] motoron wait 5 reverse wait 5 brake',
      'forever [if loud? [repeat 10 [motoronfor 1 reverse]]]',
      'waituntil [loud?] thatway motoronfor 30 thisway motoronfor 30',
      `${MOVE}waituntil [loud?] chirp forever [move]`,
    ],
    wrong: [
      [`${MOVE}repeat 4 [move]`, 'The motor turned this way at 0 s, when it should not have. Start with'],
      [`${MOVE}wait 30 repeat 4 [move]`, 'at 3 s, when it should not have.'],
      [`${MOVE}waituntil [loud?] move`, 'It got loud, but the motor did not turn that way.'],
      [`${MOVE}waituntil [touch?] move move`, 'It got loud, but the motor did not turn on. Start with'],
      ['waituntil [loud?] motoron reverse motoroff', 'The motor turned this way, but only for an instant.'],
      ['waituntil [loud?] motoron forever [reverse]', 'only for an instant.'],
      ['waituntil [loud?] motoron reverse', 'The motor turned this way, but only for an instant.'],
    ],
  },
  signal: {
    right: [
      [SEND, RECEIVE],
      ['forever [if touch? [beamir 1]]', 'forever [if ir = 1 [setlightpower 100]]'],
      ['forever [ifelse touch? [beamir 100] [beamir 0]]', 'forever [setlightpower ir]'],
      [
        `chirp chirp chirp chirp chirp chirp\n\n${SEND}`,
        `${RECEIVE}\n\nrepeat 100 [chirp chirp chirp wait 100]`,
      ],
      [
        { name: 'Tick', source: SEND },
        { name: 'Tock', source: RECEIVE },
      ],
      [SEND, 'waituntil [newir?] chirp setlightcolor 50 wait 10 lightoff'],
      [SEND, RECEIVE, ''],
      ['waituntil [touch?] chirp beamir 0', 'waituntil [newir?] chirp setlightcolor 50'],
      ['forever [if touch? [beamir 0] wait 5]', RECEIVE],
    ],
    wrong: [
      [['', RECEIVE], 'The touch sensor was pressed, but the light of “Dot” did not turn on.'],
      [[SEND, 'waituntil [newir?] chirp'], 'the light of “Dot” did not turn on. Pip has to beam'],
      [['beamir 7', RECEIVE], 'Dot must wait for the signal'],
      [['wait 30 beamir 7', RECEIVE], 'The light of “Dot” turned red at 3.1 s, when it should not have.'],
      [[SEND, 'waituntil [touch?] setlightcolor 20'], 'did not turn on.'],
      [[SEND, 'waituntil [newir?] setlightcolor 50 lightoff'], 'turned green, but only for an instant.'],
      [
        [SEND, 'waituntil [newir?] wait 50 setlightcolor 50'],
        'too late, at 8.2 s. The light should come on as soon',
      ],
      [['waituntil [touch?] wait 10 beamir 0', RECEIVE], 'too late, at 4.2 s.'],
      [[SEND], 'The test needs a Cricket called'],
    ],
  },
};

describe.each(Object.keys(CASES))('the challenge of %s', (id) => {
  const { right, wrong } = CASES[id];
  test.each(right.map((work) => [work]))('is met by %j', (work) => expect(said(id, work)).toBe('met'));
  test.each(wrong)('is missed by %j', (work, words) => expect(said(id, work)).toContain(words));
});

test.each([
  [
    'music',
    `${TUNE}setvolume 0 forever [if touch? [tune]]`,
    'The Cricket played note 50, but the volume was 0.',
  ],
  [
    'loops',
    'setpower 0 forever [ifelse touch? [motoron] [motoroff]]',
    'The motor did not turn, because its power was 0.',
  ],
  [
    'names',
    `${MOVE.trim()} setpower 0 waituntil [loud?] move move`,
    'The motor did not turn, because its power was 0. This is about the stack with `setpower` on top.',
  ],
])('in %s, a setting of 0 is named, with no hint that leads elsewhere', (id, work, words) => {
  expect(said(id, work)).toBe(words);
});

describe('among several stacks', () => {
  const RIGHT = 'waituntil [dark?] setlightcolor 40';

  test('any may meet it, whichever was sent last, and whatever is broken elsewhere', () => {
    expect(said('night', { source: `chirp\n\nwaituntil [_]\n\n${RIGHT}`, wands: { first: 0 } })).toBe('met');
    expect(said('night', ['chirp', RIGHT])).toBe('met');
  });

  test('a miss is about the one that was sent last, or else the longest, and says which', () => {
    const source = 'setlightcolor 20\n\nwaituntil [dark?] chirp chirp';
    expect(said('night', source)).toMatch(/^It got dark.*This is about the stack with `waituntil` on top\.$/);
    expect(said('night', { source, wands: { first: 0 } })).toMatch(/^The light.*`setlightcolor` on top\.$/);
    expect(said('night', 'chirp')).not.toContain('This is about');
  });

  test('`when` stacks alone may meet it, whatever scrap lies beside them', () => {
    const WHEN = 'when [dark?] [setlightcolor 40]';
    for (const source of [`setlightcolor 20\n\n${WHEN}`, `${WHEN}\n\nwaituntil [_]\n\nsetlightcolor 20`])
      for (const wands of [{}, { first: 0 }]) expect(said('night', { source, wands })).toBe('met');
    expect(said('night', `${'chirp\n\n'.repeat(30)}${WHEN}`)).toBe('met');
    expect(said('night', 'setlightcolor 20\n\nwhen [loud?] [setlightcolor 40]')).not.toBe('met');
  });

  test('two that only work together are not tried together unless both were sent', () => {
    const source = 'forever [if touch? [motoron]]\n\nforever [if not touch? [motoroff]]';
    expect(said('loops', source)).not.toBe('met');
  });
});

test('in English a step is one or two sentences', () => {
  const steps = COURSE.flatMap(({ id }) => read(id).steps);
  const sentencesIn = (words) => words.replace(/`[^`]*`/g, 'block').match(/[.!?](?= |$)/g).length;
  expect(steps.filter(({ words }) => sentencesIn(words) > 2)).toEqual([]);
});

/** What a language can change that bears on a challenge: its answers' code, and the names by which it finds Crickets. */
function substanceOf({ start, steps }) {
  const answers = steps.flatMap(({ challenge }) => challenge?.answers ?? []);
  return JSON.stringify([answers.map(codeOf), start.length > 1 && start.map(({ name }) => name)]);
}

test.each(LANGUAGES)('every lesson can be read in $name, and its own answer meets it', ({ t }) => {
  for (const { id } of COURSE) {
    const [lesson, inEnglish] = [read(id, t), read(id)];
    // An invention is slow to try, and a language changes only the names of its pieces.
    if (id in CASES && (t === LANGUAGES[0].t || substanceOf(lesson) !== substanceOf(inEnglish)))
      read(id, t, true);
    const { steps } = lesson;
    expect(steps.length).toBe(inEnglish.steps.length);
    expect(
      steps.filter(({ blocks, picture, places }) => !(blocks || picture) || places.length === 0),
    ).toEqual([]);
  }
});
