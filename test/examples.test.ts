import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exampleProject } from '../src/editor/features/examples/examples.ts';
import { fitsBoard } from '../src/editor/features/examples/fits-board.ts';
import { GROUPS } from '../src/editor/features/examples/groups.ts';
import { OWN_WORDS, type OwnWords } from '../src/editor/features/examples/own-words.ts';
import { lex } from '../src/language/lexer.ts';
import { OPERATORS } from '../src/language/operators.ts';
import { parseProgram } from '../src/language/program/program.ts';
import { isCompositionKind } from '../src/language/tree.ts';
import { WORD_SPELLINGS, WORDS } from '../src/language/words/index.ts';
import { english } from '../src/messages/english.ts';
import { partOf } from '../src/parts/index.ts';
import { asLogo } from '../src/project/as-logo.ts';
import { readProject, writeProject } from '../src/project/file-format.ts';
import { blankCricket } from '../src/project/project.ts';
import { prepare } from '../src/scenario/prepare.ts';
import { LANGUAGES } from './support/languages.ts';
import { mark } from './support/marking.ts';
import { codeOf, run, runRoom } from './support/programs.ts';

const FOLDER = new URL('../examples/', import.meta.url);
const EXAMPLE_IDS = GROUPS.flatMap(({ ids }) => ids);
const cricketsOf = (id, t = english) => exampleProject(id, t).crickets;
const withScript = (cricket, lines: string[]) =>
  asLogo(cricket) + lines.map((line) => `\n;; ${line}`).join('');
const clap = (time) => [`at ${time} loudness 90`, `at ${time}.3 loudness 0`];
const secondsOf = (line) => Number.parseFloat(line);

// biome-ignore format: what is done, and then what must happen
const STORIES = {
  lantern: [
    'at 1 brightness 5', 'at 3 brightness 60', 'for 5',
    'check 0 0.99 no light', 'check 1 1 light a color', 'check 2 2.9 light a color', 'check 3.6 light a off',
  ],
  cat: [
    'at 1 brightness 10', 'at 3 brightness 50', 'for 7',
    'check 0 0.99 no note', 'check 1 1 note b pitch 30', 'check 2.5 3 note b pitch 30', 'check 0 3 no sound', 'check 3 4 sound b 24', 'check 4 7 no note',
  ],
  cake: [
    ...clap(2), 'for 15',
    'check 1.9 light a color 35', 'check 0 1.99 no note', 'check 2.3 light a off', 'check 2 2.3 note c pitch 45', 'check 9 11 sound c 9', 'check 2.3 15 no light',
  ],
  dancer: [
    'at 1 loudness 20', 'at 1.3 loudness 0', ...clap(4), 'for 7',
    'check 0 0.99 no motor', 'check 1.1 motor a thisway power 50', 'check 1.7 motor a thatway', 'check 3 motor a off', 'check 4.1 motor a thisway power 100',
  ],
  alligator: [
    'at 1 brightness 20', 'at 1.2 brightness 50', 'for 4',
    'check 0 0.99 no servo', 'check 1 1 servo a 32', 'check 1 1 sound c 12', 'check 3 servo a 90', 'check 1.1 4 no sound',
  ],
  octopus: [
    'at 1 loudness 70', 'at 2 loudness 0', 'for 3',
    'check 0.9 motor a thisway power 20', 'check 1.5 motor a thisway power 90', 'check 2.5 motor a thisway power 20',
  ],
  chain: [
    'at 3 touch 1', 'for 4',
    'check 1.5 1.5 servo a 170', 'check 0 2.99 no light', 'check 3 3 light c color 40',
  ],
  follower: [
    'at 1 brightness 10', 'for 2',
    'check 0.9 motor a off', 'check 0.9 motor b thisway power 60', 'check 1.1 motor a thisway power 60', 'check 1.1 motor b off',
  ],
  artist: ['for 31', 'check 1 motor a thisway', 'check 2.2 motor a thatway', 'check 2.2 motor b thisway', 'check 30 30.1 chirp'],
  maze: [
    'at 0 distance d 5', 'at 1 distance c 5', 'for 2',
    'check 1.5 motor b thisway', 'check 1.7 motor b thatway', 'check 0 2 no motor a thatway',
  ],
  seeker: [
    'at 1 brightness c 60', 'at 2 brightness c 100', 'for 4',
    'check 0 1 no motor a thatway', 'check 1 1.4 motor a thatway', 'check 2 2.4 chirp', 'check 2.5 4 no motor',
  ],
  sumo: [
    'at 1 distance 10', 'at 3 brightness 10', 'for 5',
    'check 0.55 motor a thatway', 'check 0.55 motor b thisway', 'check 1 1.1 motor a thisway', 'check 4.2 5 no motor a thisway',
  ],
  banana: [
    'at 1 resistance 60', 'at 1.5 resistance 100', 'at 3 resistance 0', 'for 4',
    'check 0 0.99 no note', 'check 1 1 note b pitch 48', 'check 1.4 1.4 note b pitch 55', 'check 1.5 2.99 no note', 'check 3 3 note b pitch 68',
  ],
  theremin: [
    'at 1 brightness a 10', 'at 2 brightness b 5', 'for 3',
    'check 0 0 note d pitch 70 ms 100 instrument 2 volume 75', 'check 1 1.1 note d pitch 30 ms 100 instrument 2 volume 75', 'check 2 2.1 note d pitch 30 ms 100 instrument 2 volume 30',
  ],
  reaction: [
    'at 1.5 touch 1', 'at 1.7 touch 0', 'for 4.4',
    'check 1.4 light a color 20', 'check 1.5 1.6 sound d 22', 'check 0 4.4 no display', 'check 0 4.4 no light a color 50',
  ],
  claps: [
    'at 1 loudness 90', 'at 2.5 loudness 0', ...[3, 4, 5, 6].flatMap(clap), ...clap(10), 'for 12',
    'check 0.5 display a 0', 'check 2.9 display a 1', 'check 0 5.99 no sound', 'check 6 6 sound d 21', 'check 7 motor b thisway', 'check 9.1 motor b off', 'check 11 display a 5',
  ],
  band: [
    'for 7',
    'check 0 0 note a pitch 50 ms 189 instrument 6', 'check 0 0 sound a 13', 'check 0.1 motor b thatway', 'check 1.6 motor b thisway',
    // The tune comes round again on a beat of the drums.
    'check 6.048 6.048 note a pitch 50', 'check 6.048 6.048 sound a 13',
  ],
  daylight: [
    'at 5 brightness 90', 'at 10 brightness 3', 'for 22',
    'check 0 0 erasedata', 'check 4.5 4.5 collect 50', 'check 5 5 collect 90', 'check 19.5 19.5 collect 3', 'check 11 display b 3', 'check 20 20 chirp', 'check 19.6 22 no collect',
  ],
  fireflies: [
    'for 6',
    'check 0.7 0.8 beam 8', 'check 0.9 0.9 light a color 44', 'check 1.5 light a off', 'check 3.5 3.5 light a color 44',
  ],
  memory: [
    'for 9',
    'check 0.8 0.8 light', 'check 0.8 0.8 note beeper', 'check 1.3 9 no light', 'check 0 9 no print',
  ],
  alarm: [
    'at 1 resistance 0', 'at 3 resistance 100', 'for 9',
    'check 0.5 light a color 40', 'check 1 1 chirp', 'check 0 2.99 no note', 'check 3 3 note d pitch 69', 'check 3.5 light a color 90', 'check 4 motor b thisway', 'check 7 motor b off', 'check 7 light a color 40',
  ],
  racer: [
    'at 1 touch 1', 'at 1.45 touch 0', 'at 4 touch 1', 'at 8 touch 0', 'for 14',
    'check 0 1.49 no motor', 'check 2 display b 10', 'check 2.4 motor a thisway', 'check 2.6 motor a off', 'check 7.5 display b 60', 'check 12.9 motor a thisway', 'check 13.1 motor a off',
  ],
  thermostat: [
    'at 1 temperature 25', 'at 2 temperature 26', 'at 3 temperature 15', 'at 4 temperature -20', 'at 5 temperature 20', 'for 6',
    'check 0 1.99 no motor', 'check 2 motor b thisway', 'check 2 servo d 84', 'check 3 motor b off', 'check 0 3.99 no light', 'check 4 light a color 20', 'check 4 servo d 130', 'check 5 light a off',
  ],
  nametag: [
    'for 6',
    'check 0 0 screen a says Zoë', 'check 1.8 3.3 for 1.5 screen a .x.x./.x.x./...../x...x/.xxx.', 'check 3.3 3.3 screen a says Zoë',
  ],
  heart: [
    'at 1.5 touch 1', 'for 4',
    'check 0.1 screen a .x.x./xxxxx/xxxxx/.xxx./..x..', 'check 0.9 screen a ...../.x.x./.xxx./..x../.....', 'check 0.21 0.99 no screen', 'check 2.4 2.4 screen a .x.x./xxxxx/xxxxx/.xxx./..x..',
  ],
  dice: [
    'at 1 shake', 'at 4 shake', 'for 6',
    'check 0.9 screen a .xxx./...x./..xx./...../..x..', 'check 1.1 1.1 screen a', 'check 1.8 1.8 chirp', 'check 1.81 4 no screen', 'check 4.8 4.8 chirp', 'check 5 screen a on',
  ],
};

test('the gallery has every file in examples/, and in English gives it back exactly', () => {
  expect(readdirSync(FOLDER).sort()).toEqual(EXAMPLE_IDS.map((id) => `${id}.katydid`).sort());
  for (const id of EXAMPLE_IDS)
    expect(writeProject(exampleProject(id, english))).toBe(
      readFileSync(new URL(`${id}.katydid`, FOLDER), 'utf8'),
    );
});

test('together they use every block of the guide', () => {
  const programs = EXAMPLE_IDS.flatMap((id) => cricketsOf(id)).map(({ source }) => lex(source));
  const keys = programs.flatMap(({ tokens }) => tokens.map(({ key }) => key));
  const used = new Set(keys.map((key) => WORD_SPELLINGS.get(key)?.word.name ?? key));
  const blocks = [...WORDS, ...OPERATORS]
    .filter(({ category, name }) => category !== 'more' && name !== 'dark?')
    .filter(({ since, device }) => !since && !(device && partOf(device).since))
    .map(({ name }) => name);
  const own = ['to', 'box1', 'box2', 'storeinbox1', 'storeinbox2', 'melody', 'rhythm'];
  expect([...blocks, ...own].filter((name) => !used.has(name))).toEqual([]);
  expect(keys.some((key) => WORD_SPELLINGS.get(key)?.tag)).toBe(true);
});

/** Every comment and name in other letters, so that any English left over shows. */
const greek = (id, values) =>
  english(id, values).replace(/[a-z]/gi, (letter) =>
    String.fromCharCode(0x3b1 + (letter.charCodeAt(0) % 17)),
  );

describe.each(EXAMPLE_IDS)('%s', (id) => {
  test('does what the gallery says, without a warning, in every language', () => {
    const tried = new Set<string>();
    for (const t of [greek, ...LANGUAGES.map(({ t }) => t)]) {
      const project = exampleProject(id, t);
      // Two pieces would be refused for having one name.
      expect(readProject(writeProject(project))).not.toHaveProperty('cause');
      const [cricket] = project.crickets;
      const text = withScript(cricket, STORIES[id]);
      const prepared = prepare({ name: id, text });
      expect(prepared.findings).toEqual([]);
      expect(lex(cricket.source).comments.filter((comment) => comment.text.length > 80)).toEqual([]);
      const code = codeOf(cricket.source);
      if (tried.has(code)) continue;
      tried.add(code);
      expect(mark(prepared, id).failure).toBeUndefined();
      expect(run(text).findings).toEqual([]);
    }
  });

  test('is ready for the button, and has all its comments and names in the catalogue', () => {
    const { crickets, invention } = exampleProject(id, greek);
    expect(invention?.pieces.filter(({ name }) => /[a-z]/i.test(name)) ?? []).toEqual([]);
    for (const [index, { source, wands, positions }] of crickets.entries()) {
      const { items, vocabulary } = parseProgram(source);
      expect(items[wands.first ?? -1]?.kind).toBe('stack');
      expect(positions.map((place) => !place)).toEqual(items.map(({ kind }) => isCompositionKind(kind)));
      const comments = lex(source).comments.map(({ text }) => text);
      const own: OwnWords = OWN_WORDS[id];
      expect(comments.length).toBe(2 + ((index === 1 && own.secondComments) || own.comments).length);
      const names = [...vocabulary.own.values()].map(({ name }) => name.text);
      expect([...comments, ...names, ...(source.match(/:\S+/g) ?? [])].join('')).not.toMatch(/[a-z]/i);
    }
  });
});

test('the reaction game shows the time since the light turned green', () => {
  const [cricket] = cricketsOf('reaction');
  const green = secondsOf(
    run(withScript(cricket, ['for 6'])).trace.find((line) => line.includes('color 50')),
  );
  const pressed = (green + 0.27).toFixed(3);
  expect(run(withScript(cricket, [`at ${pressed} touch 1`, 'for 6'])).trace).toContain(
    `${pressed} display b 27`,
  );
});

test('the fireflies start apart, and are in step within twenty seconds', () => {
  const texts = cricketsOf('fireflies').map((cricket) => [cricket.name, withScript(cricket, ['for 30'])]);
  const { trace, findings } = runRoom(Object.fromEntries(texts));
  const flashes = trace.filter((line) => line.includes('light a color')).map(secondsOf);
  const together = (time) => flashes.filter((other) => other === time).length;
  expect(findings).toEqual([]);
  expect(flashes.slice(0, 3).map(together)).toEqual([1, 1, 1]);
  expect(new Set(flashes.filter((time) => time > 20).map(together))).toEqual(new Set([3]));
});

test('the memory game can be won by copying the lights, and one slip ends it', () => {
  const [cricket] = cricketsOf('memory');
  let end = 2;
  const play = (presses) => run(withScript(cricket, [...presses, `for ${Math.ceil(end)}`])).trace;
  const press = (time, port) => [`at ${time} touch ${port} 1`, `at ${time}.1 touch ${port} 0`];
  const presses: string[] = [];
  for (let round = 1; round <= 8; round++) {
    const shown = play(presses)
      .filter((line) => / light . color/.test(line))
      .slice(-round);
    const start = Math.ceil(secondsOf(shown.at(-1))) + 1;
    const ports = shown.map((line) => (line.includes('light a') ? 'c' : 'd'));
    end = start + round * 1.7 + 3;
    if (round === 3) {
      const slipped = play([...presses, ...press(start, ports[0] === 'c' ? 'd' : 'c')]);
      expect(slipped.at(-1)).toContain('note beeper pitch 26');
    }
    presses.push(...ports.flatMap((port, step) => press(start + step, port)));
  }
  const ending = play(presses)
    .slice(-6)
    .map((line) => line.replace(/^\S+ /, ''));
  expect(ending).toEqual(['print 8', ...Array(5).fill('chirp')]);
});

test('whether a project fits the real board is worked out from its programs', () => {
  const fits = (...sources) =>
    fitsBoard({ name: '', crickets: sources.map((source) => ({ ...blankCricket(''), source })) });
  expect(fits('chirp', 'array [notes 64]\n\nchirp')).toBe(true);
  expect(fits('chirp', 'array [notes 65]\n\nchirp')).toBe(false);
  expect(fits(`to long ${'chirp '.repeat(800)} end\n\nlong`)).toBe(false);
  // The manual says so.
  expect(EXAMPLE_IDS.filter((id) => !fitsBoard(exampleProject(id, english)))).toEqual([
    'nametag',
    'heart',
    'dice',
    'thermostat',
  ]);
});
