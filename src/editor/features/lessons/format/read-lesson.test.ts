import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { english } from '../../../../messages/english.ts';
import { speak } from '../../../i18n/translate.ts';
import { openLessonFile } from '../course.ts';
import { refusalWords, warningWords } from '../miss-words.ts';
import { BadLesson } from './lesson.ts';
import { readLesson } from './read-lesson.ts';

speak('en', english);

const fileText = (path) => readFileSync(new URL(`../../../../../${path}`, import.meta.url), 'utf8');
const FAN = fileText('test/formats/version-1/fan.lesson');
const read = (text, triesAnswers = true) => readLesson(text, { cricketName: 'Cricket 1', triesAnswers });

/** Leaves out where in the file each test's lines were. */
const meaning = (lesson) => JSON.stringify(lesson, (key, value) => (key === 'place' ? undefined : value));

test('the frozen sample of version 1 still means the same', () => {
  expect(read(FAN)).toMatchObject({
    title: 'Clap for a breeze',
    about: 'Start a fan with a sound.',
    start: [
      {
        name: 'Cricket 1',
        source: 'motoronfor 20\n',
        ports: { a: 'motor', b: null, c: null, d: 'soundsensor' },
        dressing: { a: 'pinwheel' },
      },
    ],
    steps: [
      {
        words: 'Click the Magic Wand, then click `motoronfor`. How long does the fan turn?',
        blocks: 'motoronfor 20',
        places: [{ kind: 'tool', tool: 'first' }, { kind: 'stack' }],
      },
      {
        challenge: {
          trials: [{ hint: 'Put `waituntil` on top.' }, { hint: undefined }],
          answers: ['waituntil [loud?]\nmotoronfor 20'],
        },
      },
      { blocks: '', places: [{ kind: 'palette', category: 'sound' }] },
    ],
  });
});

test("the manual's example is the frozen sample", () => {
  expect(fileText('docs/programmers/lesson-files.md')).toContain(FAN);
});

test.each([
  ['Windows line ends', FAN.replaceAll('\n', '\r\n')],
  ['old Mac line ends', FAN.replaceAll('\n', '\r')],
  ['tabs', FAN.replaceAll(/^ {2}/gm, '\t')],
  ['no-break spaces', FAN.replaceAll(/^ {2}/gm, '\u00a0\u00a0')],
  ['capitals from a word processor', FAN.replace(/^\w/gm, (letter) => letter.toUpperCase())],
  ['French colons', FAN.replace(/^(\w+):/gm, '$1\u00a0:')],
  ['Japanese colons', FAN.replace(/^(\w+): ?/gm, '$1：')],
  ['dashes for hyphens', FAN.replace('- -', '– –')],
  ['indented labels', FAN.replace(/^(point|blocks|test|hint|answer):/gm, ' $&')],
  ['the `;;` of a recorded test', FAN.replace(/^ {2}(at|check) /gm, '  ;; $1 ')],
  ['unseen marks in a test', FAN.replace(/^ {2}(at|check) /gm, '  \u200e;;\u200b $1 \u200b ')],
  ['blank lines at both ends', `\n\n${FAN}\n \n`],
])('%s change nothing', (_, text) => {
  expect(meaning(read(text))).toBe(meaning(read(FAN)));
});

test.each([
  ['katydid lesson 1', 'my lesson', 1, 'A lesson starts with the line `katydid lesson 2`.'],
  ['lesson 1', 'lesson 3', 1, 'newer Katydid (lesson format 3)'],
  ['title: Clap for a breeze', '', 1, 'A `title:` is missing.'],
  ['about:', 'title:', 5, '`title` is given twice.'],
  ['Clap for a breeze', 'x'.repeat(61), 4, 'It can have 60 letters.'],
  ['soundsensor', 'microphone', 7, '`microphone`'],
  ['pinwheel', 'pinweel', 8, 'Did you mean `pinwheel`?'],
  ['  motoronfor 20\n\nstep', '  motoronfr 20\n\nstep', 10, '`motoronfor`'],
  ['  How long', 'How long', 13, 'put spaces in front of it.'],
  ['tool magic wand', 'magic wand', 14, 'Did you mean `tool magic wand`?'],
  ['blocks: motoronfor 20', 'blocks:', 15, '`blocks:` has nothing after it.'],
  ['blocks: motoronfor 20', 'hint: Try.', 15, '`hint:` belongs under `test:`.'],
  ['step: What else', 'ports: light\nstep: What else', 32, '`ports:` belongs at the top'],
  ['challenge:', 'chalenge:', 17, 'Did you mean `challenge:`?'],
  ['at 2 loudness 80', 'at 2 loudness 800', 25, '`800`'],
  ['check 2 5', 'chekc 2 5', 27, 'Did you mean `check`?'],
  ['  check 2 5 motor a\n', '', 24, 'no `check` line'],
  ['check 2 5', 'check 2 5000', 24, '300 seconds at most'],
  ['at 2 loudness 80', 'at 2 touch 1', 24, 'touch sensor'],
  ['answer:\n  waituntil [loud?]\n  motoronfor 20', '', 17, 'needs one `answer:`'],
  [
    '  waituntil [loud?]\n',
    '',
    20,
    "The challenge's own answer fails this test. The motor turned this way at 0 s",
  ],
  ['step: What else', `${'step: More.\n'.repeat(10)}step: What else`, 42, 'only 12'],
])('%j changed to %j is refused at line %i', (before, after, line, words) => {
  const refusal = refusalWords('fan.lesson', read(FAN.replace(before, after)));
  expect(refusal).toContain(`Look at line ${line}.`);
  expect(refusal).toContain(words.replace(/`([^`]*)`/g, '“$1”'));
});

test.each([
  ['  setpower 0 motoronfor 20', 'The motor did not turn, because its power was 0.'],
  ['  motoron motoroff', 'The motor turned this way, but only for an instant.'],
])('the answer %j has the words but not the deed, so the lesson opens with a warning', (last, reason) => {
  const lesson = read(FAN.replace('[loud?]\n  motoronfor 20', `[loud?]\n${last}`));
  expect(lesson.steps).toHaveLength(3);
  expect(warningWords(lesson)).toBe(
    `The lesson “Clap for a breeze” is open, but its teacher should look at line 24. The challenge's own answer fails this test. ${reason}`,
  );
});

test('a sound lesson gets no warning, nor does one that asks for power 0 by name', () => {
  const idle = FAN.replace('check 2 5 motor a', '$& thisway power 0').replace(
    '[loud?]\n',
    '$&  setpower 0\n',
  );
  expect([FAN, idle].map((text) => warningWords(read(text)))).toEqual([undefined, undefined]);
});

test('any shuffle of a lesson’s lines is read, or refused at one of them in whole words', () => {
  const lines = [
    ...FAN.split('\n').slice(1),
    'cricket: A',
    'cricket: a: b',
    'point: constructor',
    '  [',
    '  `',
  ];
  const property = fc.property(fc.shuffledSubarray(lines), (chosen) => {
    const result = read(['katydid lesson 1', 'title: T', ...chosen].join('\n'), false);
    if (!(result instanceof BadLesson)) return;
    expect(result.line).toBeLessThanOrEqual(chosen.length + 2);
    expect(refusalWords('x', result)).not.toMatch(/undefined|\[object/);
  });
  fc.assert(property, { seed: 9, numRuns: 300 });
});

const WHEEL = fileText('test/formats/version-2/wheel.lesson');

test("the frozen sample of version 2 still means the same, and is the manual's", () => {
  expect(read(WHEEL)).toMatchObject({
    invention: { view: 'side', pieces: [{ name: 'wheel', radius: 40 }], parts: [] },
    steps: [
      { places: [{ kind: 'build', tool: 'part-motor', spot: { x: 210, y: 150 } }] },
      { challenge: { built: { parts: [{ turns: 'wheel' }] }, trials: [{ deeds: [{ duration: 10_000 }] }] } },
    ],
  });
  expect(fileText('docs/programmers/lesson-files.md')).toContain(WHEEL);
});

test.each(
  [
    ['lesson 2', 'lesson 1', 4, 'Change the first line to “katydid lesson 2”.'],
    ['40 }] }', '40 }]', 4, "This “invention:” can't be read: it is damaged, at a bracket"],
    [/invention: .*/, 'invention: null', 4, 'it is damaged'],
    [/invention: .*/, 'invention:', 4, '“invention:” has nothing after it.'],
    ['"radius": 40', '"radius": "big"', 4, 'at invention.pieces.0.radius'],
    ['"turns": "wheel"', '"turns": "whel"', 12, 'a piece “whel” that is not there'],
    ['"port": "a"', '"port": "b"', 12, 'has a part in port b, but “ports:” puts nothing there.'],
    ['at 210 150', 'at 500 150', 7, '“tray motor at 500 150” is off the mat.'],
    ['tray motor', 'tray moter', 7, 'Did you mean “tray motor”?'],
    ['piece spins', 'piece spinz', 11, 'Did you mean “watch 10 a piece spins”?'],
    ['watch 10', 'watch', 11, 'Did you mean “watch 30 a piece spins”?'],
    ['watch 10', 'watch 301', 11, 'A test can last 300 seconds at most.'],
    [
      'answer: motoronfor 10',
      'answer: motoronfor 1',
      11,
      'fails this test. “wheel” turned, but not all the way',
    ],
    [/built:[^}]*}[^}]*}[^}]*}/, '', 11, 'There is no motor on the mat.'],
    [/invention: .*([\s\S]*)built:[^}]*}[^}]*}[^}]*}/, '$1', 11, 'needs an “invention:”'],
    ['title', `${'\n'.repeat(300_000)}title`, 300_001, 'A lesson can have 300,000 lines.'],
  ].map((row) => [row.at(-1), ...row]),
)('version 2 refuses with: %s', (_, old, text, line, words) => {
  const refused = read(WHEEL.replace(old, text));
  expect(refusalWords('wheel.lesson', refused)).toContain(words);
  expect(refused.line).toBe(line);
});

test.each([
  ['palette sound', 'button try it'],
  ['motor - -', 'motor servo -'],
  ['check 2 5 motor a', 'watch 5 a piece spins'],
  ['answer:', 'answer: when [dark?] [chirp]'],
])('version 1 cannot have %s changed to %s', (old, text) => {
  expect(read(FAN.replace(old, text)).mistake.code).toBe('needs-newer');
});

test("in version 1, a step's words may still go on with a label of version 2", () => {
  expect(read(FAN.replace('How long', 'Picture: how long')).steps[0].words).toContain('Picture: how long');
});

test('a whole project may be pasted in, and a marble run needs no program', () => {
  const pieces = [
    { name: 'ball', x: 50, y: 90, radius: 9 },
    { name: 'cup', x: 50, y: 20, radius: 20, fixed: true },
  ];
  const built = JSON.stringify({ format: 'katydid', version: 2, invention: { pieces } });
  const text = `katydid lesson 2\ntitle: Run\nchallenge: Hit it.\ntest: check 0 2 piece ball touches cup\nbuilt: ${built}`;
  expect(read(text).steps[0].challenge.built.pieces).toEqual(pieces);
  expect(read(text.replace('"x":50', '"x":150')).mistake.code).toBe('answer-fails');
});

test('a word processor does no harm to an invention', () => {
  const typed = WHEEL.replace(/"(\w+)"/g, '“$1”')
    .replaceAll(': ', ':\u00a0')
    .replaceAll('\n', '\r\n');
  expect(meaning(read(typed))).toBe(meaning(read(WHEEL)));
});

test('a file past 32 MB is refused, naming the limit', async () => {
  const file = new File([new Uint8Array(32 * 1024 * 1024 + 1)], 'huge.lesson');
  expect(await openLessonFile(undefined, file)).toContain('The limit is 32 MB');
});

const TRIMMED = fileText('test/formats/version-2/trimmed.lesson');

test('the frozen sample with a trimmed palette, a micro:bit and a sound still means the same', () => {
  expect(read(TRIMMED)).toMatchObject({
    palette: ['waituntil', 'buttona?', 'chirp', 'recording'],
    tray: [],
    start: [{ body: 'microbit' }],
    sounds: { s0000000a: 'data:audio/x-ima-adpcm;base64,AAAAAA==' },
  });
});

test.each([
  ['chirp,', 'chrip,', 3, { code: 'unknown', label: 'palette', nearest: 'chirp' }],
  ['nothing', 'moter', 4, { code: 'unknown', label: 'tray', nearest: 'motor' }],
  ['audio/x', 'text/x', 5, { code: 'invention', label: 'sounds' }],
  ['microbit', 'robot', 6, { code: 'unknown', label: 'body' }],
  ['lesson 2', 'lesson 1', 3, { code: 'needs-newer' }],
])('`%s` as `%s` is a mistake on line %i', (right, wrong, line, mistake) => {
  expect(read(TRIMMED.replace(right, wrong))).toMatchObject({ line, mistake });
});

test('an indented line that starts like one of the later labels is still words', () => {
  const text = WHEEL.replace('onto the wheel.', 'onto the wheel.\n  Tray: at the side.');
  expect(read(text, false).steps[0].words).toContain('wheel. Tray: at the side.');
});
