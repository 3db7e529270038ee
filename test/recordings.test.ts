import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { takeOf } from '../src/editor/features/recordings/take.ts';
import { speak } from '../src/editor/i18n/translate.ts';
import { OpenProject } from '../src/editor/model/open-project.ts';
import { splitMedia } from '../src/editor/model/storage/media.ts';
import { parseProgram } from '../src/language/program/program.ts';
import { renamed } from '../src/language/program/rename.ts';
import * as library from '../src/library/index.ts';
import { english } from '../src/messages/english.ts';
import { withCopyOf } from '../src/project/copy-stack.ts';
import { readContents, readProject, writeBackups, writeProject } from '../src/project/file-format.ts';
import { blankCricket, type Project } from '../src/project/project.ts';
import { readFragment, writeFragment } from '../src/project/share-link.ts';
import { decodeSound, encodeSound, STORED_RATE } from '../src/synth/adpcm.ts';
import { peakOf } from '../src/synth/testing/measure.ts';
import { katydidIn } from './support/command.ts';
import { folderWith } from './support/folder.ts';
import { hertzOf, tones } from './support/sounds.ts';

speak('en', english);

const RATE = 44_100;
const KEY = 's1a2b3c4d';
/** Half a second low, then half a second high. */
const SOUND = encodeSound(tones(STORED_RATE, [400, 0.5], [1000, 0.5]));
const sounds = { [KEY]: SOUND };
const meow = (cut = '0 1000') => `recording Meow [${KEY} ${cut}]\n\n`;
const projectOf = (source: string): Project => ({
  name: 'Cat',
  crickets: [{ ...blankCricket('A'), source }],
  sounds,
});
const codesOf = (program) => library.check(program).map(({ code }) => code);

function run(project: Project, ...args: string[]) {
  const folder = folderWith({ 'cat.katydid': writeProject(project) });
  const { stdout, stderr } = katydidIn(folder, ['run', 'cat.katydid', '--wav', 'out.wav', ...args]);
  expect(stderr).toBe('');
  const data = readFileSync(join(folder, 'out.wav')).subarray(44);
  const samples = Float32Array.from(
    { length: data.length / 2 },
    (_, at) => data.readInt16LE(2 * at) / 32_768,
  );
  return { stdout, samples };
}

describe('playing', () => {
  test.each([
    ['0 1000', 1000, 400, 1000],
    ['0 1000 backwards', 1000, 1000, 400],
    ['0 1000 higher 12', 500, 800, 2000],
    ['0 1000 lower 7 backwards', 1498, 667.4, 267],
    ['500 900', 400, 1000, 1000],
  ])(
    '[%s] lasts %i ms in the trace and the WAV file, and goes from %d Hz to %d Hz',
    (cut, ms, first, last) => {
      const { stdout, samples } = run(projectOf(`${meow(cut)}meow print 1`));
      const seconds = ms / 1000;
      expect(stdout).toBe(`0.000 recording a meow ms ${ms} volume 80\n${seconds.toFixed(3)} print 1\n`);
      expect(samples.length / RATE).toBeCloseTo(seconds, 2);
      expect(hertzOf(samples, RATE, 0.1 * seconds, 0.4 * seconds) / first).toBeCloseTo(1, 2);
      expect(hertzOf(samples, RATE, 0.6 * seconds, 0.9 * seconds) / last).toBeCloseTo(1, 2);
    },
  );

  test('a name is marked as the language compares it', () => {
    const text = `recording Straße [${KEY} 0 9]\n\nstraße\n;; check 0 1 recording Straße`;
    const folder = folderWith({ 'cat.katydid': writeProject(projectOf(text)) });
    expect(katydidIn(folder, ['test', 'cat.katydid']).status).toBe(0);
  });

  test('stopall cuts it off', () => {
    const { samples } = run(projectOf(`${meow()}launch [meow] wait 2 stopall`));
    expect(samples.length / RATE).toBeCloseTo(0.2, 1);
  });

  test('text alone takes as long, and says that the sound is not there', () => {
    const text = `${meow()}recording blank []\n\nmeow blank print 1`;
    expect(library.simulate(text).events.at(-1).text).toBe('1.000 print 1');
    expect(library.check(text)).toMatchObject([
      { severity: 'warning', code: 'missing-recording', line: 1, message: expect.stringContaining('Meow') },
      { severity: 'warning', code: 'empty-recording', line: 3 },
    ]);
  });

  test.each([
    ['check 0 1 recording meow', 0],
    ['check 0 1 noise', 0],
    ['expect 0.000 recording a Meow ms 1000 volume 80', 0],
    ['check 0 1 recording woof', 1],
    ['check 0 1 no noise', 1],
    ['check 0 1 sound', 1],
  ])('marking by "%s" ends with %i', (line, status) => {
    const folder = folderWith({ 'cat.katydid': writeProject(projectOf(`${meow()}meow\n;; ${line}`)) });
    expect(katydidIn(folder, ['test', 'cat.katydid']).status).toBe(status);
  });
});

describe('the text', () => {
  test.each([
    '',
    '5',
    '9 9',
    '0 10001',
    '-1 5',
    '0 1.5',
    '0 9 higher',
    '0 9 lower 13',
    '0 9 sideways',
    '[0] 9',
  ])('[key %s] is one error', (cut) =>
    expect(library.check(`${meow(cut)}meow`).filter(({ severity }) => severity === 'error')).toMatchObject([
      { code: 'bad-recording' },
    ]),
  );

  test('a slip gets no warning besides its error', () => {
    expect(codesOf(`${meow('9 9')}meow`)).toEqual(['bad-recording']);
  });

  test('it is printed in one way', () => {
    expect(library.format(meow('0  9 BACKWARDS lower 2'))).toBe(`${meow('0 9 lower 2 backwards').trim()}\n`);
  });

  test.each(['to recording chirp end recording', 'global [recording] setrecording 1'])(
    '%s keeps its name, and version 1',
    (source) => {
      expect(codesOf(source)).toEqual([]);
      expect(JSON.parse(writeProject(projectOf(source))).version).toBe(1);
    },
  );

  test('it keeps its sound when renamed, and when copied to a Cricket that has its name', () => {
    const program = parseProgram(renamed(parseProgram(`${meow()}meow`), new Map([['meow', 'purr']])));
    const source = withCopyOf(program.items[1], program, 'to purr chirp end');
    const project = library.readProject(writeProject(projectOf(source)));
    expect(codesOf(project)).toEqual([]);
    expect(library.simulate(project).events).toMatchObject([{ type: 'recording', recording: { key: KEY } }]);
  });
});

describe('keeping', () => {
  const project = projectOf(`${meow()}recording again [${KEY} 0 500]`);
  const text = writeProject(project);

  test('it comes back from a file, a link, a backup and the library', () => {
    const [backup] = writeBackups([{ savedAt: 0, isBinned: false, text }], () => true);
    expect(readProject(text).sounds).toEqual(sounds);
    expect(readFragment(writeFragment(project)).sounds).toEqual(sounds);
    expect(readContents(backup).backup[0].text).toBe(text);
    expect(library.writeProject(library.readProject(text))).toBe(text);
  });

  test('it is written once, stored apart from its versions, and dropped once nothing names it', () => {
    expect(text.split(SOUND)).toHaveLength(2);
    expect(splitMedia(text).text.length).toBeLessThan(1000);
    expect(writeProject(projectOf('chirp'))).not.toContain('sounds');
    expect(writeProject(projectOf(`; ${meow().toUpperCase()}`))).toContain(SOUND);
  });

  test.each([
    'data:text/html;base64,AAAA',
    `${SOUND}"><script>`,
    'https://example.com/a.wav',
    SOUND.slice(0, -3),
    SOUND.replace(',', `,${'A'.repeat(200_000)}`),
    7,
  ])('a file with anything else for a sound is refused (%#)', (sound) => {
    const json = { ...JSON.parse(text), sounds: { [KEY]: sound } };
    expect(readProject(JSON.stringify(json))).toEqual({ cause: 'damaged', where: `sounds.${KEY}` });
  });
});

describe('a new sound', () => {
  const of = (...parts) => tones(STORED_RATE, ...parts);

  test('takes 8 kB a second, with its noise 25 dB below it', () => {
    const samples = of([300, 0.5], [1500, 0.5]);
    const sound = encodeSound(samples);
    const back = decodeSound(sound);
    const power = (values: Float32Array) => values.reduce((sum, value) => sum + value * value, 0);
    expect(Buffer.from(sound.split(',')[1], 'base64')).toHaveLength(8000);
    expect(power(samples.map((sample, at) => sample - back[at])) / power(samples)).toBeLessThan(10 ** -2.5);
  });

  test('is turned up, and starts with its quiet ends trimmed', () => {
    const { sound, cut, wasTooLong } = takeOf([of([0, 1], [500, 1], [0, 1]).map((sample) => sample / 20)]);
    expect([cut.start, cut.end, wasTooLong]).toEqual([900, 2100, false]);
    expect(peakOf(decodeSound(sound).subarray(20_000, 30_000))).toBeCloseTo(0.8, 1);
  });

  test('is the first ten seconds that can be heard, and that fits in a file', () => {
    const { sound, cut, wasTooLong } = takeOf([of([0, 11], [500, 11])]);
    expect([cut.start, cut.end, wasTooLong]).toEqual([0, 10_000, true]);
    const project = { ...projectOf(`recording long [${cut.key} 0 10000]`), sounds: { [cut.key]: sound } };
    expect(codesOf(library.readProject(writeProject(project)))).toEqual([]);
  });

  test('is nothing if it is silent, but not if its two sides cancel out', () => {
    for (const channels of [
      [],
      [of()],
      [of([0, 1])],
      [of([50, 1]).map((hum) => hum / 100)],
      [of([0, 1]).fill(Number.NaN)],
    ])
      expect(takeOf(channels)).toBeUndefined();
    expect(takeOf([of([500, 1]), of([500, 1]).map((sample) => -sample)])).toBeDefined();
  });
});

describe('a piece', () => {
  const rings = { name: 'Meow', key: KEY, start: 0, end: 1000, shift: 0, isBackwards: false };
  const inventionWith = (sound) => ({
    view: 'side',
    pieces: [{ name: 'ball', x: 100, y: 200, radius: 10, rings: sound }],
    joints: [],
    parts: [],
  });

  test('plays its recording when it lands, though no program has it', () => {
    const invention = inventionWith({ ...rings, isBackwards: true });
    const { stdout, samples } = run({ ...projectOf(''), invention }, '--for', '1');
    expect(stdout).toMatch(/^0\.\d+ ring piece ball recording meow volume 100\n/);
    expect(peakOf(samples.subarray(0, 0.15 * RATE))).toBe(0);
    expect(hertzOf(samples, RATE, 0.3, 0.6) / 1000).toBeCloseTo(1, 1);
  });

  test.each([{ key: 'constructor' }, { end: 0 }, { end: 1e9 }, { shift: 1e9 }, { name: 'a\nb' }])(
    'is refused with %o',
    (change) => {
      const text = writeProject({ ...projectOf(''), invention: inventionWith({ ...rings, ...change }) });
      expect(readProject(text)).toMatchObject({ cause: 'damaged' });
    },
  );

  test.each([
    ['an edit', [meow('0 500 higher 2')], { end: 500, shift: 2 }],
    ['a rename', [meow().replace('Meow', 'purr')], { name: 'purr' }],
    ['an edit by way of a slip', [meow('0'), meow('0 700')], { end: 700 }],
    ['nothing when the block goes', [''], {}],
    ['no copy', [meow() + meow().replace('Meow', 'twin'), meow().replace('Meow', 'twin')], {}],
  ])('follows %s', (_, sources, change) => {
    const open = new OpenProject();
    open.history.reset({ ...projectOf(meow()), invention: inventionWith(rings) });
    for (const source of sources) open.changeSetup({ source });
    expect(open.invention.value.pieces[0].rings).toEqual({ ...rings, ...change });
  });
});
