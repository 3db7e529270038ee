import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COURSE } from '../../../../../lessons/index.ts';
import { FUZZING, validProgram } from '../../../../../test/support/arbitraries.ts';
import { EMPTY_INVENTION } from '../../../../invention/invention.ts';
import { isError } from '../../../../language/problems.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import { english } from '../../../../messages/english.ts';
import { blankCricket } from '../../../../project/project.ts';
import { speak } from '../../../i18n/translate.ts';
import { LABELS } from '../format/entries.ts';
import { BadLesson } from '../format/lesson.ts';
import { readDraft, section, stepsOf, withSteps, withValue, writeDraft } from './draft.ts';
import { lessonIn } from './study.ts';
import { answerOf, withAnswer, withRoomFor, withStart, withStartInvention } from './taking.ts';

speak('en', english);

const FORMATS = new URL('../../../../../test/formats/', import.meta.url);
const frozen = (name) => readFileSync(new URL(name, FORMATS), 'utf8');
const FAN = frozen('version-1/fan.lesson');
const OLD = [
  ...readdirSync(FORMATS, { recursive: true }).flatMap((name) =>
    name.endsWith('.lesson') ? [[name, frozen(name)]] : [],
  ),
  ...COURSE.map(({ id, write }) => [id, write(english)]),
];

function read(text) {
  const lesson = lessonIn(text);
  if (lesson instanceof BadLesson) throw lesson;
  return lesson;
}
/** Leaves out where in the file each test's lines were. */
const meaning = (text) =>
  JSON.stringify(read(text), (key, value) =>
    key === 'place' ? undefined : value instanceof Map ? [...value] : value,
  );
const savedAgain = (text) => writeDraft(readDraft(text));

test.each(OLD)('%s means the same, in the same format, when it is saved again', (_, text) => {
  const again = savedAgain(text);
  expect(meaning(again)).toBe(meaning(text));
  expect(again.split('\n')[0]).toBe(text.split('\n')[0]);
  expect(savedAgain(again)).toBe(again);
});

test('notes are kept, and go along when their step is moved', () => {
  const noted = `# before all\n${FAN}# after all\n`
    .replace('challenge:', '# the hard one\nchallenge:')
    .replace('  How long', '  # among words\n  How long')
    .replace('  at 2 loud', '# a clap\n  at 2 loud')
    .replace('  motoronfor 20\n\nstep: What', '# among blocks\n  motoronfor 20\n\nstep: What')
    .replace('ports:', '# the table\nports:');
  const notes = (text) => text.match(/#.*/g).sort();
  expect(notes(savedAgain(noted))).toEqual(notes(noted));
  expect(meaning(savedAgain(noted))).toBe(meaning(noted));
  const draft = readDraft(noted);
  const moved = writeDraft(withSteps(draft, stepsOf(draft).reverse()));
  expect(moved).toContain('# the hard one\nchallenge:');
  expect(moved).toContain('  # a clap\n  at 2 loudness 80');
});

test('words of an old file stay words when a trim makes it format 2', () => {
  const old = FAN.replace('  How long', '  picture: a fan.\n  tray: none.\n  How long');
  const text = writeDraft(withValue(readDraft(old), 'tray', 'motor'));
  expect(text).toMatch(/^katydid lesson 2\n/);
  expect(read(text).steps[0].words).toBe(read(old).steps[0].words);
});

const SCRAPS = [
  ...LABELS.flatMap((label) => [`${label}:`, `\n${label}: `, `\n  ${label}：`]),
  ...[
    '\nkatydid lesson 9\n',
    '#',
    '\n# ',
    ';',
    ';;',
    '`',
    ',',
    '“',
    '"',
    '\\',
    '<b>',
    ' ',
    '\t',
    '\u00a0',
    '\u202e',
  ],
  ...['\n', '\r', '\r\n', '\v', '\f', '\x85', '\u2028', '\u2029'],
];
const typed = (most) =>
  fc
    .array(fc.oneof(fc.constantFrom(...SCRAPS), fc.string({ unit: 'grapheme', maxLength: 4 })), {
      maxLength: 8,
    })
    .map((scraps) => scraps.join(''))
    .filter((text) => /[^\s\x85]/.test(text) && text.length <= most);
const asShown = (text) =>
  text
    .split(/[\s\x85]+/)
    .filter(Boolean)
    .join(' ');

test('whatever she types is read back as her words, and as nothing else', () => {
  const step = fc.record({ words: typed(300), hint: fc.option(typed(300), { nil: undefined }) });
  const lesson = fc.record({
    title: typed(60),
    about: typed(300),
    steps: fc.array(step, { minLength: 1, maxLength: 4 }),
  });
  const sectionOf = ({ words, hint }) =>
    hint
      ? section('challenge', words, [
          section('test', 'check 0 1 chirp', [section('hint', hint)]),
          section('answer', 'chirp'),
        ])
      : section('step', words);
  fc.assert(
    fc.property(lesson, ({ title, about, steps }) => {
      const text = writeDraft(
        section('lesson', '', [section('title', title), section('about', about), ...steps.map(sectionOf)]),
      );
      const back = read(text);
      expect([back.title, back.about]).toEqual([title, about].map(asShown));
      expect(back.steps.map(({ words, challenge }) => [words, challenge?.trials[0].hint])).toEqual(
        steps.map(({ words, hint }) => [asShown(words), hint && asShown(hint)]),
      );
      expect(savedAgain(text)).toBe(text);
    }),
    FUZZING,
  );
});

const BLANK = section('lesson', '', [section('title', 'T'), section('step', 'S')]);
const lone = (change) => [{ ...blankCricket('Cricket 1'), ...change }];

test('her blocks, comments and names of pieces are read back as they were', () => {
  const comment = typed(80).map((text) => `; ${asShown(text)}`);
  fc.assert(
    fc.property(validProgram, comment, typed(30), (program, remark, words) => {
      const source = `${remark}\n${program}`;
      fc.pre(source.length < 3000 && !parseProgram(source).diagnostics.some(isError));
      const { start } = read(writeDraft(withStart(BLANK, { name: '', crickets: lone({ source }) })));
      const rows = (text) =>
        text
          .trim()
          .split(/\r\n?|\n/)
          .map((row) => row.trimEnd());
      expect(rows(start[0].source)).toEqual(rows(source));
      const invention = { ...EMPTY_INVENTION, pieces: [{ name: words, x: 1, y: 1, radius: 9 }] };
      const line = writeDraft(withStartInvention(BLANK, invention)).split('\n')[2];
      expect(line).not.toMatch(/[“”„\x85]|[^\S ]/);
      expect(JSON.parse(line.replace('invention:', '')).pieces[0].name).toBe(words);
    }),
    { ...FUZZING, numRuns: FUZZING.numRuns / 4 },
  );
});

test('a micro:bit, a costume and a recording come with the start', () => {
  const sounds = read(frozen('version-2/trimmed.lesson')).sounds;
  const ports = { a: 'light', b: null, c: null, d: null };
  const setup = { body: 'microbit', ports, dressing: { a: 'lantern' }, source: '; s0000000a\nchirp\n' };
  const text = writeDraft(withStart(BLANK, { name: '', crickets: lone(setup), sounds }));
  expect(read(text)).toMatchObject({ start: [setup], sounds: { s0000000a: expect.any(String) } });
});

test('an answer leaves out the scraps that lie about', () => {
  const source =
    'global [n]\n\nto flash\n  setn 1\nend\n\nto spare\n  chirp\nend\n\nwait 5\n\nflash\n\nwhen [touch?] [chirp]\n';
  expect(answerOf({ source, wands: { first: 4 } })).toBe(
    'global [n]\n\nto flash\n  setn 1\nend\n\nflash\n\nwhen [touch?] [chirp]',
  );
});

test('an answer that builds on a motor, and adds a Cricket, brings both into the start', () => {
  const wheel = read(frozen('version-2/wheel.lesson'));
  const crickets = [{ ...wheel.start[0], source: 'motoronfor 10' }, blankCricket('Pip')];
  const project = { name: '', crickets, invention: wheel.steps[1].challenge.built };
  const challenge = withAnswer(
    section('challenge', 'C', [section('test', 'watch 10 a piece spins')]),
    project,
  );
  const text = writeDraft(withSteps(withRoomFor(BLANK, lone({}), project), [challenge]));
  expect(lessonIn(text, true)).toMatchObject({
    start: [{ ports: { a: 'motor' }, source: '' }, { name: 'Pip' }],
    steps: [{ challenge: { built: project.invention } }],
  });
});

test("a step's picture keeps its photo when the start's invention goes", () => {
  const pictures = { p1: 'data:' };
  const step = section('step', 'S', [section('picture', '{"pieces":[]}')]);
  const draft = withStartInvention(withSteps(withStartInvention(BLANK, { pictures }), [step]), undefined);
  expect(JSON.parse(stepsOf(draft)[0].children[0].value)).toEqual({ pieces: [], pictures });
});
