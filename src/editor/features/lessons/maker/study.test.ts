import { signal } from '@preact/signals';
import { expect, test } from 'vitest';
import { COURSE } from '../../../../../lessons/index.ts';
import { DEVICE_KINDS } from '../../../../language/kit.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import { english } from '../../../../messages/english.ts';
import { CATEGORIES } from '../../../../parts/shared/word.ts';
import { paletteOf } from '../../../blocks/palette.ts';
import { speak } from '../../../i18n/translate.ts';
import { nameOfEntry, trimmed } from '../card/trimming.ts';
import { placesByName } from '../format/places.ts';
import { reviewChallenge } from '../format/review.ts';
import { BLOCK_NAMES } from '../format/trim.ts';
import { readDraft, stepsOf, withValue } from './draft.ts';
import { placeWords } from './labels.ts';
import { withPlace } from './pointing.ts';
import { withTest } from './recording.ts';
import { Study } from './study.ts';
import { withoutStartBlocks } from './taking.ts';
import { watchLine } from './test-lines.ts';

speak('en', english);

const indented = (text) => text.replace(/^/gm, '  ');
function studyOf(answer, lines, top = '', change = (step) => step) {
  const draft = readDraft(
    `katydid lesson 2\nports: light - - touch\n${top}\nchallenge:\ntest:\n${indented(lines)}\nanswer:\n${indented(answer)}`,
  );
  return new Study(draft, change(stepsOf(draft)[0]));
}
const review = (...given) => reviewChallenge(studyOf(...given).request);
const slipsIn = ({ slips }) => slips.map(({ kind, word, to }) => [kind, word, to].join(' ').trim());

const LAMP = 'waituntil [touch?]\nsetlightcolor 50\nwait 20\nlightoff';
const PRESSED = 'at 2 touch 1\ncheck 1.5 light a off\ncheck 2.5 light a on';
const WHOLE = `${PRESSED}\ncheck 3.5 light a on\ncheck 4.5 light a off`;

test('it names each slip that a test lets through', () => {
  expect(slipsIn(review(LAMP, PRESSED))).toEqual(['timed waituntil', 'number wait 10', 'dropped lightoff']);
  expect(slipsIn(review(LAMP, 'at 2 touch 1\ncheck 2.5 light a on'))).toContain('timed waituntil');
  expect(slipsIn(review('forever [if touch? [chirp]]', 'at 2 touch 1\ncheck 2 3 chirp'))).toEqual([
    'unwrapped if',
  ]);
  expect(slipsIn(review('repeat 3 [chirp wait 5]', 'check 0 1 chirp'))).toEqual([
    'unwrapped repeat',
    'dropped wait',
  ]);
});

test('the quiet test is offered only where it helps, and then leaves nothing to warn of', () => {
  expect(review(LAMP, WHOLE)).toMatchObject({ slips: [{ kind: 'timed' }], doesQuietHelp: true });
  const { quietTest } = studyOf(LAMP, WHOLE);
  expect(review(LAMP, WHOLE, '', (step) => withTest(step, quietTest))).toEqual({
    slips: [],
    doesQuietHelp: false,
  });
  expect(review('chirp wait 20 chirp', 'check 0 1 chirp').doesQuietHelp).toBe(false);
});

test('it tells of an empty program, a start that passes, and her own answer failing', () => {
  expect(review(LAMP, 'check 1 light a off').needsNoWork).toBe('empty');
  expect(review(LAMP, WHOLE, `program:\n${indented(LAMP)}`).needsNoWork).toBe('start');
  expect(review('chirp', WHOLE).ownMiss).toMatchObject({ trial: 0 });
});

test('a test that needs nothing built says so, and offers what her invention does', () => {
  const built =
    '{"pieces":[{"name":"wheel","x":210,"y":150,"radius":40}],"parts":[{"port":"a","x":210,"y":150,"turns":"wheel"}]}';
  const draft = readDraft(
    `katydid lesson 2\nports: motor\nchallenge:\ntest: check 0.5 motor a on\nanswer: motoron\nbuilt: ${built}`,
  );
  const [step] = stepsOf(draft);
  const study = new Study(draft, step);
  expect(reviewChallenge(study.request)).toMatchObject({
    needsNoWork: 'unbuilt',
    deeds: [{ name: 'a piece spins' }],
  });
  const mended = new Study(draft, withTest(step, study.testOf(watchLine('a piece spins'))));
  expect(reviewChallenge(mended.request)).toEqual({ slips: [], doesQuietHelp: false });
});

test('an answer of two stacks is run with both wands', () => {
  const both = review('chirp\n\nsetlightcolor 50', 'check 0 1 chirp\ncheck 1 light a on');
  expect(both).toEqual({ slips: [], doesQuietHelp: false });
});

test('what an answer needs and the lesson leaves out is named, unless pupils start with it', () => {
  const lacks = (top, answer = LAMP) => studyOf(answer, WHOLE, top).lacks;
  expect(lacks('')).toEqual({ palette: [], tray: [] });
  expect(lacks('palette: wait, touch?, lightoff\ntray: nothing')).toEqual({
    palette: ['setlightcolor', 'waituntil'],
    tray: [],
  });
  expect(lacks('program: waituntil [touch?] lightoff\npalette: wait setlightcolor').palette).toEqual([]);
  const fancy = 'melody tune [c5 e5]\nto go\nsetbox1 1 + 2\nend\ngo tune motoron';
  expect(lacks('palette: nothing\ntray: light', fancy)).toEqual({
    palette: ['motoron', '+', 'melody', 'name', 'global'],
    tray: ['motor'],
  });
});

test.each(COURSE)(
  'every step of $id can be studied alone, and lacks something with nothing on offer',
  ({ write }) => {
    const draft = withValue(withoutStartBlocks(readDraft(write(english))), 'palette', 'nothing');
    const studies = stepsOf(draft).map((step) => new Study(draft, step));
    expect(studies.flatMap(({ mistake }) => mistake ?? [])).toEqual([]);
    expect(studies.flatMap(({ lacks }) => lacks.palette).length).toBeGreaterThan(0);
  },
);

test('every entry of the palette can be offered by one name, and no heading is left bare', () => {
  const controls = { pagesTurned: signal(0) };
  const whole = (plugged) =>
    CATEGORIES.flatMap((category) => paletteOf(category, parseProgram(''), controls, plugged));
  const names = whole(DEVICE_KINDS).flatMap((entry) =>
    typeof entry === 'string' ? [] : (nameOfEntry(entry) ?? []),
  );
  expect([...new Set(names)].sort()).toEqual([...BLOCK_NAMES].sort());
  const shown = trimmed(whole([]), ['chirp', 'name']).map((entry) =>
    typeof entry === 'string' ? `# ${entry}` : nameOfEntry(entry),
  );
  expect(shown).toEqual(['chirp', '# Name a stack', 'name']);
});

test('every place has words for the screen', () => {
  const words = [...placesByName(['Pip']).values()].map((place) => placeWords(place, ['Pip']));
  expect(words.filter((each) => !each || /\w\.\w/.test(each))).toEqual([]);
});

test('what only led to a place gives way to it', () => {
  const clicks = [
    'palette sound',
    'palette flow',
    'block wait',
    'block wait',
    'build shapes',
    'shape disc',
    'shape disc at 1 2',
    'palette light',
  ];
  expect(clicks.reduce(withPlace, [])).toEqual(['block wait', 'shape disc at 1 2', 'palette light']);
});
