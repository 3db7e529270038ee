import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FUZZING } from '../../test/support/arbitraries.ts';
import { run } from '../../test/support/programs.ts';
import { asLogo, logoSummary } from './as-logo.ts';
import { readContents, readProject, writeBackups, writeProject } from './file-format.ts';
import { fileNameFor } from './file-name.ts';
import { openFile } from './open-file.ts';
import { blankCricket, type CricketSetup, type Project } from './project.ts';
import { fitsInLink, readFragment, writeFragment } from './share-link.ts';

const frozen = (name: string) =>
  readFileSync(new URL(`../../test/formats/version-1/${name}`, import.meta.url), 'utf8');
const TEXT = frozen('lantern.katydid');
const LANTERN: Project = {
  name: 'Lantern für Zoë',
  crickets: [
    {
      name: 'Cricket 1',
      source:
        'melody tune [c5 - e5]\n\nto glow ; café au lait\n  setlightcolor 30 tune\nend\n\nchirp\n\nrepeat 2 [\n  display 7 ; lucky\n]\n',
      positions: [null, { x: 40, y: 40 }, { x: 400, y: 40 }, { x: 40, y: 320 }],
      ports: { a: 'light', b: null, c: 'display', d: null },
      dressing: { a: 'lantern' },
      prefersBeeper: true,
      wands: { first: 1, second: 3, ranTogether: true },
    },
  ],
};
const withCricket = (changes: Partial<CricketSetup>): Project => ({
  name: 'p',
  crickets: [{ ...blankCricket('c'), ...changes }],
});
const open = (name: string, content: string | Uint8Array) =>
  openFile(name, Buffer.from(content), 'Cricket 1');

describe('format version 1', () => {
  test('a file, a link and a file of all projects open whole', () => {
    expect(readProject(TEXT)).toEqual(LANTERN);
    expect(readFragment(frozen('link.txt'))).toEqual(LANTERN);
    expect(readContents(frozen('all.katydid'))).toEqual({
      backup: [
        { savedAt: 1797811200000, isBinned: false, text: writeProject(LANTERN) },
        { savedAt: 1797724800000, isBinned: true, text: '{"format": "katydid", "vers' },
      ],
    });
  });

  test('any name and any text come back from a file and from a link, for several Crickets too', () => {
    const anyText = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('a\r\nb\rc\n', '\ud800', '{\n "x": 1,\n "y": 2\n}'),
    );
    fc.assert(
      fc.property(anyText, anyText, (name, source) => {
        const project: Project = { name, crickets: [{ ...blankCricket(name), source }, ...LANTERN.crickets] };
        expect(readProject(writeProject(project))).toEqual(project);
        expect(readFragment(writeFragment(project))).toEqual(project);
      }),
      { ...FUZZING, numRuns: 100 },
    );
  });
});

describe('files', () => {
  test.each([
    ['a.katydid', Buffer.from(`\ufeff${TEXT}`)],
    ['A.KATYDID', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['a.katydid.txt', Buffer.from(TEXT.replaceAll('\n', '\r'), 'latin1')],
    ['renamed.json', Buffer.from(TEXT)],
  ])('%s opens the same however it was saved again', (name, bytes) => {
    expect(open(name, bytes)).toEqual({ project: LANTERN });
  });

  test('a .logo file becomes a project named after it, with its ports', () => {
    expect(open('Disco.LOGO.txt', 'chirp\n;; ports - motor')).toMatchObject({
      project: {
        name: 'Disco',
        crickets: [{ source: 'chirp\n;; ports - motor', ports: { a: null, b: 'motor' } }],
      },
    });
  });

  test.each([
    ['a.katydid', ' \n', { cause: 'empty' }],
    ['a.katydid', '{\\rtf1 hello}', { cause: 'rich-text' }],
    ['a.sb3', 'PK\x03\x04', { cause: 'zip' }],
    ['a.gif', 'GIF89a', { cause: 'picture' }],
    ['project.json', '{"targets": []}', { cause: 'not-katydid' }],
    ['a.html', '<p>chirp</p>', { cause: 'not-katydid' }],
    ['a.katydid', TEXT.replace('"version": 1', '"version": 3'), { cause: 'newer', version: 3 }],
    ['a.katydid', TEXT.replace('"light"', '"laser"'), { cause: 'damaged', where: 'crickets.0.ports.a' }],
    ['a.katydid', TEXT.replace('"chirp",', '"chirp"'), { cause: 'damaged' }],
    ['a.katydid', TEXT.padEnd(32 * 2 ** 20 + 1), { cause: 'too-big', megabytes: 32 }],
    ['a.logo', 'chirp '.repeat(200_000), { cause: 'too-big', megabytes: 1 }],
  ])('refusal %#, of %s, names its cause', (name, content, refusal) => {
    expect(open(name, content)).toMatchObject(refusal);
  });

  test('a file cut off anywhere says so', () => {
    for (let end = 1; end < TEXT.length - 1; end++)
      expect(open('a.katydid', TEXT.slice(0, end))).toEqual({ cause: 'cut-off' });
  });

  test.each([
    ['../../x', 'x.png'],
    ['<img src=x onerror=alert(1)>', 'img src=x onerror=alert(1).png'],
    ['CON', 'CON_.png'],
    ['...', 'project.png'],
    ['ねこ\n2', 'ねこ 2.png'],
  ])('%j is saved as %s', (name, file) => {
    expect(fileNameFor(name, 'png')).toBe(file);
  });
});

describe('links', () => {
  const link = writeFragment(LANTERN);

  test('one cut off anywhere says so', () => {
    for (let end = 5; end < link.length; end++)
      expect(readFragment(link.slice(0, end))).toEqual({ cause: 'link-cut-off' });
  });

  test('wrapping and a full stop do no harm, and a changed letter is noticed', () => {
    expect(readFragment(`${link.slice(0, 70)}%0D%0A${link.slice(70)}).`)).toEqual(LANTERN);
    expect(readFragment(`${link.slice(0, 70)}${link[70] === 'A' ? 'B' : 'A'}${link.slice(71)}`)).toEqual({
      cause: 'link-damaged',
    });
  });

  test('unpacking stops at the size limit', () => {
    expect(readFragment(writeFragment(withCricket({ source: 'x'.repeat(5 * 2 ** 20) })))).toEqual({
      cause: 'too-big',
      megabytes: 4,
    });
  });
});

describe('what is saved can be opened again', () => {
  test('eight Crickets with the longest programs fit in a file, though not in a link', () => {
    const cricket = { ...blankCricket('c'), source: 'chirp\n'.repeat(2 ** 20 / 6) };
    const project: Project = { name: 'p', crickets: [cricket, ...Array(7).fill(cricket)] };
    const opened = open('p.katydid', writeProject(project));
    expect('project' in opened && opened.project.crickets.map(({ source }) => source.length)).toEqual(
      Array(8).fill(cricket.source.length),
    );
    expect([fitsInLink(project), fitsInLink(LANTERN)]).toEqual([false, true]);
  });

  test('projects that are too much for one file are shared among several', () => {
    const all = [1, 2, 3, 4, 5].map((savedAt) => ({ savedAt, isBinned: false, text: writeProject(LANTERN) }));
    const fits = (file: string) => file.length < 3 * TEXT.length;
    const files = writeBackups(all, fits);
    expect(files.length).toBeGreaterThan(1);
    expect(files.every(fits)).toBe(true);
    expect(files.flatMap((file) => readContents(file).backup)).toEqual(all);
    expect(writeBackups(all, () => true)).toHaveLength(1);
  });
});

describe('saved as .logo', () => {
  const traceOf = (changes: Partial<CricketSetup>) => run(asLogo(withCricket(changes).crickets[0]));

  test('it runs what the two wands last sent', () => {
    expect(run(asLogo(LANTERN.crickets[0])).trace).toEqual([
      '0.000 light a color 30 power 100',
      '0.000 note beeper pitch 50 ms 500',
      '0.000 display c 7',
      '0.500 note beeper pitch 54 ms 250',
    ]);
  });

  test.each([
    ['to blink chirp end\n\nforever [blink]', { first: 0 }, { runs: 'blink', comments: ['forever [blink]'] }],
    ['to blink chirp end\n\nforever [blink]', { first: 1 }, { runs: 'forever [blink]', comments: [] }],
    ['; about\n\nchirp\n\nprint 2', {}, { runs: 'chirp', comments: ['print 2'] }],
    ['to broken chrip end\n\nchirp', {}, { runs: 'chirp', comments: ['broken'] }],
  ])('all that %j loses to comments is named', (source, wands, summary) => {
    expect(logoSummary(withCricket({ source, wands }).crickets[0])).toEqual(summary);
  });

  test.each(['\n', '\r\n', '\v', '\x85'])('a stack whose lines end in %j is all comments', (end) => {
    const source = `print 1\n\nprint 2 ; two${end}print 3${end}\u200b;; for 2`;
    expect(traceOf({ source }).trace).toEqual(['0.000 print 1']);
    expect(asLogo(withCricket({ source }).crickets[0])).toMatch(/[^ ]\u200b;; for 2/);
  });

  test('or else the first loose stack, whatever is wrong with the rest', () => {
    const source = '; about\n\nprint 1\n\nprint 2\nwait _\n\nto broken chrip end\n\n:n + 1\n\nrepeat [';
    expect(traceOf({ source })).toEqual({ trace: ['0.000 print 1'], findings: [] });
    expect(traceOf({ source: 'print 1\n\nprint 2', wands: { second: 1 } }).trace).toEqual(['0.000 print 2']);
  });
});

test('a .logo file that is opened and saved again has one line of ports', () => {
  const [lantern] = LANTERN.crickets;
  const again = asLogo({
    ...lantern,
    source: asLogo(lantern),
    wands: {},
    ports: { ...lantern.ports, b: 'motor' },
  });
  expect(again.match(/^;; .*/gm)).toEqual([
    ';; second repeat 2 [display 7]',
    ';; ports light motor display -',
  ]);
});
