import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isError } from '../../../../language/problems.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import { renamed } from '../../../../language/program/rename.ts';
import { withDefinition, withoutComposition } from '../../../blocks/compositions/layout.ts';
import { definitionAs } from './compositions.ts';
import { doubleMelody, endOf, erase, notesOf, place, placeRest, replace, type Steps } from './melody.ts';
import { PITCHES, pitchAt, ROWS, rowOf } from './piano.ts';
import { addRow, lengthOfRows, type Rows, removeRow, setHit, setSound, spareSound } from './rhythm.ts';
import { double, findComposition, resize, type Score } from './score.ts';
import { withScore } from './score-text.ts';

const SEEDED = { seed: 7, numRuns: 400 };

function open(source: string, key = 'p') {
  const program = parseProgram(source);
  const composition = findComposition(program, key);
  if (!composition) throw new Error(`No composition in: ${source}`);
  return { program, composition };
}

function edited(source: string, change: (score: Score) => Score): string {
  const { program, composition } = open(source);
  return withScore(program, composition, change(composition.score));
}

const onSteps = (change: (steps: Steps) => Steps) => (score: Score) =>
  score.kind === 'melody' ? { ...score, steps: change(score.steps) } : score;
const onRows = (change: (rows: Rows) => Rows) => (score: Score) =>
  score.kind === 'rhythm' ? { ...score, rows: change(score.rows) } : score;

function stepsOf(source: string): Steps {
  const { score } = open(source).composition;
  return score.kind === 'melody' ? score.steps : [];
}

const gap = fc.constantFrom(' ', ' ', ' ', '  ', '\n  ', '\r\n', ' ; la [la]\n');
const listOf = (word: fc.Arbitrary<string>, maxLength: number) =>
  fc
    .tuple(fc.array(fc.tuple(gap, word), { maxLength }), fc.oneof(fc.constant(''), gap))
    .map(([words, last]) => `[${words.flat().join('')}${last}]`);
const melodyText = listOf(
  fc.constantFrom('c5', 'Bb4', 'F♯3', '47', '$30', '0', '100', 'c10', '-', '.', '--', '…', '.-', 'ー'),
  14,
).map((list) => `melody p ${list}`);
const rhythmText = listOf(
  fc
    .tuple(
      fc.constantFrom('claps', 'Dog', 'WOODBLOCK'),
      listOf(fc.constantFrom('x', '.', 'X', 'x.x', '×', '…'), 6),
    )
    .map((row) => row.join(' ')),
  4,
).map((list) => `rhythm p ${list}`);
const sourceText = fc
  .oneof(melodyText, rhythmText)
  .map((text) => `chirp\n\n; above\n${text} ; beside\n\np\n`);
const anyNote = fc.record({ start: fc.nat(20), length: fc.integer({ min: 1, max: 6 }), pitch: fc.nat(100) });
const anyEdit = fc.oneof(
  anyNote.map((note) => onSteps((steps) => place(steps, note))),
  fc.nat(20).map((step) => onSteps((steps) => placeRest(steps, step))),
  fc.tuple(fc.nat(3), fc.nat(12), fc.boolean()).map((hit) => onRows((rows) => setHit(rows, ...hit))),
  fc.nat(3).map((row) => onRows((rows) => removeRow(rows, row))),
  fc.nat(3).map((row) => onRows((rows) => setSound(rows, row, 24))),
  fc.constant(onRows((rows) => addRow(rows, 7))),
  fc.integer({ min: 1, max: 20 }).map((length) => (score: Score) => resize(score, length)),
  fc.constant(double),
);

describe('a melody', () => {
  const stretched = (steps: Steps, length: number): Steps =>
    notesOf(steps)
      .slice(0, 1)
      .reduce((result, note) => replace(result, note, { ...note, length }), steps);

  test.each<[string, string, (steps: Steps) => Steps, string]>([
    ['a note is placed', '. . .', (steps) => place(steps, { start: 1, length: 2, pitch: 50 }), '. c5 -'],
    [
      'a note splits a longer one',
      'Bb4 - - -',
      (steps) => place(steps, { start: 1, length: 1, pitch: 50 }),
      'Bb4 c5 Bb4 -',
    ],
    [
      'a stray hold does not join a new note',
      '- - -',
      (steps) => place(steps, { start: 0, length: 1, pitch: 50 }),
      'c5 . -',
    ],
    [
      'it grows for a note past its end',
      '',
      (steps) => place(steps, { start: 1, length: 1, pitch: 0 }),
      '. a#0',
    ],
    ['a stretched note keeps its spelling', '47 . D5', (steps) => stretched(steps, 2), '47 - D5'],
    ['a shortened note leaves rests', '47 - -', (steps) => stretched(steps, 1), '47 . .'],
    [
      'only the run that was touched is respelt',
      '... ...',
      (steps) => place(steps, { start: 4, length: 1, pitch: 50 }),
      '... . c5 .',
    ],
    ['a leading hold stays silent when doubled', '- c5', doubleMelody, '- c5 . c5'],
  ])('%s', (_, before, change, after) => {
    expect(edited(`melody p [${before}]`, onSteps(change))).toBe(`melody p [${after}]`);
  });

  test('placing a note changes only the steps that it covers, and erasing it leaves them silent', () => {
    const sounding = (steps: Steps, step: number) =>
      notesOf(steps).find((note) => note.start <= step && step < endOf(note))?.pitch;
    fc.assert(
      fc.property(melodyText, anyNote, (text, note) => {
        const before = stepsOf(text);
        const after = place(before, note);
        expect(notesOf(after)).toContainEqual(note);
        after.forEach((_, step) => {
          const isCovered = note.start <= step && step < endOf(note);
          expect(sounding(after, step)).toBe(isCovered ? note.pitch : sounding(before, step));
          expect(sounding(erase(after, note), step)).toBe(isCovered ? undefined : sounding(before, step));
        });
      }),
      SEEDED,
    );
  });

  test('its notes, placed on rests, give the same notes', () => {
    fc.assert(
      fc.property(melodyText, (text) => {
        const notes = notesOf(stepsOf(text));
        expect(notesOf(notes.reduce<Steps>((steps, note) => place(steps, note), []))).toEqual(notes);
      }),
      SEEDED,
    );
  });

  test('every pitch has its own place on the roll', () => {
    expect(PITCHES.map((pitch) => pitchAt(rowOf(pitch) + 0.5))).toEqual(PITCHES);
    expect([pitchAt(-5), pitchAt(ROWS + 5)]).toEqual([100, 0]);
  });
});

describe('a rhythm', () => {
  const RAGGED = 'rhythm p [\n  claps [x.x.] ; hands\n  Dog [x] ; woof\n]';

  test('a hit lengthens only its own row', () => {
    expect(
      edited(
        RAGGED,
        onRows((rows) => setHit(rows, 1, 2, true)),
      ),
    ).toBe(RAGGED.replace('[x]', '[x . x]'));
  });

  test('a new row goes on a line of its own, with the first spare percussion', () => {
    const source = edited(
      RAGGED,
      onRows((rows) => addRow(rows, spareSound(rows) ?? 0)),
    );
    expect(source).toBe(RAGGED.replace('woof', 'woof\n  agogo [. . . .]'));
  });

  test('it keeps its length when its longest row goes', () => {
    const { score } = open(
      edited(
        RAGGED,
        onRows((rows) => removeRow(rows, 0)),
      ),
    ).composition;
    expect(score.kind === 'rhythm' && [score.rows.length, lengthOfRows(score.rows)]).toEqual([1, 4]);
  });
});

describe('the text', () => {
  test('writing back what was read changes nothing', () => {
    fc.assert(
      fc.property(sourceText, (source) => edited(source, (score) => score) === source),
      SEEDED,
    );
  });

  test('after any edits it reads back as what was written, with every comment and all around it', () => {
    fc.assert(
      fc.property(sourceText, fc.array(anyEdit, { maxLength: 5 }), (first, edits) => {
        let source = first;
        for (const edit of edits) {
          const wanted = edit(open(source).composition.score);
          source = edited(source, edit);
          const { program, composition } = open(source);
          expect(composition.score).toEqual(wanted);
          expect(program.diagnostics.filter(isError)).toEqual([]);
          expect(source.match(/;.*/g)).toEqual(first.match(/;.*/g));
          expect(source).toMatch(/^chirp\n\n; above\n.*\] ; beside\n\np\n$/s);
        }
      }),
      SEEDED,
    );
  });

  test('a composition with mistakes is mended by its first edit', () => {
    const addNote = onSteps((steps) => place(steps, { start: 1, length: 1, pitch: 52 }));
    expect(edited('melody p [c5 oops ; mine\n .]', addNote)).toBe('; mine\nmelody p [c5 d5]');
    expect(edited('melody p [c5 .\n\nchirp', addNote)).toBe('melody p [c5 d5]\n\nchirp');
  });

  test('renaming finds every use, and no note, sound, input or comment of the same name', () => {
    const text = (name: string): string =>
      `rhythm ${name} [dog [x]] ; dog\n\nto bark :dog\n  repeat :dog [${name}]\nend\n\n${name}`;
    const { program, composition } = open(text('Dog'), 'dog');
    expect(renamed(program, new Map([[composition.key, 'woof']]))).toBe(text('woof'));
  });

  test('a copy is spelt as its original', () => {
    const { program, composition } = open('MELODY p [Bb4 ...]');
    const copy = withDefinition(
      { source: program.source, positions: [null] },
      definitionAs(program, composition, 'q'),
    );
    expect(copy).toEqual({ source: 'MELODY p [Bb4 ...]\n\nMELODY q [Bb4 ...]\n', positions: [null, null] });
  });

  test('deleting a composition keeps the stacks around it apart, and in their places', () => {
    const { program, composition } = open('chirp\nmelody p [c5] ; gone too\np\n');
    const [above, below] = [
      { x: 1, y: 2 },
      { x: 3, y: 4 },
    ];
    expect(withoutComposition(program, [above, null, below], composition)).toEqual({
      source: 'chirp\n\np\n',
      positions: [above, below],
    });
  });
});
