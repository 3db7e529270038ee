// The built library, by the name that its users import.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from 'katydid';
import { describe, expect, test } from 'vitest';
import { DEVICE_KINDS } from '../src/language/kit.ts';
import { katydidIn } from './support/command.ts';
import { folderWith } from './support/folder.ts';

const { check, format, KatydidError, readProject, simulate, writeProject } = library;
const ROOT = join(import.meta.dirname, '..');
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const traceOf = (...args) => simulate(...args).events.map(({ text }) => text);
const projectOf = (...sources) => ({
  name: 'Mine',
  crickets: sources.map((source, index) => ({ name: 'AB'[index], source })),
});

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(KatydidError);
    return error;
  }
  expect.unreachable('Nothing was thrown');
}

describe('simulate', () => {
  test('gives what the command prints, for a project with several Crickets', () => {
    const file = 'examples/fireflies.katydid';
    const { stdout } = katydidIn(ROOT, ['run', file, '--json', '--for', '5', '--seed', '7']);
    const { events, ...rest } = simulate(readProject(read(file)), { seconds: 5, seed: 7 });
    expect(events.map(({ text: _, ...event }) => event)).toEqual(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    );
    expect(rest).toEqual({ problems: [], isStillRunning: true });
  });

  test("each option wins over the program's own line", () => {
    const program = [
      'waituntil [touch?] display random 0 999 wait 10 chirp',
      ...['at 1 touch 1', 'ports touch display', 'second print 1', 'seed 5', 'for 1.5'].map(
        (line) => `;; ${line}`,
      ),
    ].join('\n');
    const own = traceOf(program);
    expect(own).toEqual(['0.000 print 1', expect.stringMatching(/^1.000 display b \d+$/)]);
    const [second, shown] = own;
    expect(traceOf(program, { seconds: 3 })).toEqual([...own, '2.000 chirp']);
    expect(traceOf(program, { second: 'print 2' })).toEqual(['0.000 print 2', shown]);
    expect(traceOf(program, { inputs: [] })).toEqual([second]);
    expect(traceOf(program, { inputs: ['1.2 touch 1'] })).toEqual([second, shown.replace('1.000', '1.200')]);
    expect(traceOf(program, { ports: { c: 'touch', d: 'display' } })).toEqual([
      second,
      shown.replace(' b', ' d'),
    ]);
    expect(traceOf(program, { seed: 5 })).toEqual(own);
    expect(traceOf(program, { seed: 6 })).not.toEqual(own);
  });

  test('onEvent takes the events, and can end a run by throwing', () => {
    const times = [];
    const run = simulate('repeat 2 [print 1 wait 5]', { onEvent: ({ time }) => times.push(time) });
    expect([times, run]).toEqual([[0, 0.5], { events: [], problems: [], isStillRunning: false }]);
    const onEvent = () => expect.unreachable('Enough');
    expect(() => simulate('forever [chirp]', { seconds: 1e9, onEvent })).toThrow('Enough');
  });

  test.each([
    ['chirp\n  chrip', {}, 0, { code: 'unknown-word', line: 2, column: 3 }],
    ['chirp\nprint 1 / box1', {}, 1, { code: 'divide-by-zero', line: 2, column: 9 }],
    ['chirp', { second: 'chirp chrip' }, 0, { code: 'unknown-word', line: 1, column: 7, option: 'second' }],
    [
      'chirp',
      { inputs: ['1 Bo: button'] },
      0,
      { code: 'no-such-cricket', line: 1, column: 1, option: 'inputs' },
    ],
    [
      projectOf('chirp', 'go\n\nchirp\n\nto go\n  chrip\nend'),
      {},
      0,
      { code: 'unknown-word', line: 6, column: 3, cricket: 'B' },
    ],
  ])('an error in %j with %j is returned, with its place', (program, options, events, place) => {
    const run = simulate(program, options);
    expect(run.problems).toEqual([{ severity: 'error', message: expect.any(String), ...place }]);
    expect(run.events).toHaveLength(events);
  });
});

test('check counts columns in characters, and of a project reads only what would run', () => {
  expect(check('chirp')).toEqual([]);
  expect(check('🦗 chrip').at(-1)).toEqual({
    severity: 'error',
    code: 'unknown-word',
    message: "I don't know `chrip`. Did you mean `chirp`?",
    line: 1,
    column: 3,
  });
  expect(check(projectOf('chirp\n\nchrip', 'chrip')).map(({ cricket }) => cricket)).toEqual(['B']);
});

test('format lays out as the command does, and refuses a program with an error', () => {
  const messy = 'to go REPEAT 2[chirp] ; twice\nend go';
  expect(format(messy)).toBe(katydidIn(ROOT, ['fmt', '-'], messy).stdout);
  expect(format(messy)).not.toBe(messy);
  expect(thrownBy(() => format('chirp\nrepeat 2 [chirp'))).toMatchObject({
    code: 'bad-program',
    message: 'Line 2: This `[` is never closed.',
    problems: [{ line: 2, column: 10 }],
  });
});

describe('projects', () => {
  test('each example comes back as it was, from text or bytes', () => {
    for (const name of readdirSync(join(ROOT, 'examples'))) {
      const text = read(`examples/${name}`);
      const project = readProject(Buffer.from(text));
      expect(JSON.parse(writeProject(project))).toEqual(JSON.parse(text));
      expect(readProject(`\ufeff${text}`)).toEqual(project);
    }
  });

  test('places, wands and crafts follow an edit', () => {
    const [here, there] = [10, 300].map((x) => ({ x, y: 20 }));
    const cricket = {
      name: 'A',
      source: ['print 1', '', 'print 2'],
      positions: [here, there],
      ports: { a: 'light', b: 'motor', c: null, d: null },
      dressing: { a: 'lantern', b: 'wheel' },
      wands: { first: 1 },
    };
    const project = readProject(
      JSON.stringify({ format: 'katydid', version: 1, name: 'Mine', crickets: [cricket] }),
    );
    const [own] = project.crickets;
    own.source = `to go\n  chirp\nend\n\n${own.source}`;
    own.ports.b = 'touch';
    const [saved] = JSON.parse(writeProject(project)).crickets;
    expect([saved.positions, saved.dressing]).toEqual([[null, here, there], { a: 'lantern' }]);
    expect(traceOf(project)).toEqual(['0.000 print 2']);
  });

  test('one made from nothing is a file that the command runs', () => {
    const folder = folderWith({
      'new.katydid': writeProject(projectOf('beamir 4', 'waituntil [newir?] print ir')),
    });
    expect(katydidIn(folder, ['run', 'new.katydid']).stdout).toMatch(/A: beam 4\n.*B: print 4\n$/);
  });
});

test.each([
  [() => check(), 'bad-argument', "Give a program's text, or a project"],
  [() => simulate(Buffer.from('chirp')), 'bad-argument', "Give a program's text, or a project"],
  [() => format(3), 'bad-argument', "source can't be used"],
  [() => simulate('chirp', null), 'bad-argument', "options can't be used"],
  [
    () => simulate('chirp', { for: 3 }),
    'bad-argument',
    "options.for can't be used. There is no such setting",
  ],
  [() => simulate('chirp', { seconds: -1 }), 'bad-argument', 'options.seconds'],
  [() => simulate('chirp', { seconds: Number.POSITIVE_INFINITY }), 'bad-argument', 'options.seconds'],
  [() => simulate('chirp', { seed: 1.5 }), 'bad-argument', 'options.seed'],
  [() => simulate('chirp', { inputs: ['soon'] }), 'bad-argument', 'options.inputs'],
  [() => simulate('chirp', { ports: { a: 'lamp' } }), 'bad-argument', 'options.ports.a'],
  [() => writeProject(projectOf()), 'bad-argument', 'project.crickets'],
  [() => writeProject(projectOf(5)), 'bad-argument', 'project.crickets.0.source'],
  [
    () => check({ name: '', crickets: [{ name: 'A', source: '', editorState: '{}' }] }),
    'bad-argument',
    'editorState of "A"',
  ],
  [() => readProject(new DataView(new ArrayBuffer(3))), 'bad-argument', 'Give text or a Uint8Array'],
  [() => readProject(''), 'bad-project', 'it is empty'],
  [() => readProject('chirp'), 'bad-project', 'not a .katydid file'],
  [() => readProject(Buffer.from('%PDF-1.7\n')), 'bad-project', 'it is a PDF'],
  [() => readProject(read('examples/cat.katydid').slice(0, 200)), 'bad-project', 'its end is missing'],
  [() => readProject('{"format":"katydid","version":99}'), 'bad-project', 'a newer Katydid'],
  [
    () => readProject('{"format":"katydid-backup","version":1,"projects":[]}'),
    'bad-project',
    "all of someone's projects",
  ],
  [() => readProject(' '.repeat(34e6)), 'bad-project', 'too big'],
  [
    () => writeProject({ ...projectOf(''), name: 'x'.repeat(33.4e6) + '蝉'.repeat(1e5) }),
    'bad-project',
    'too big',
  ],
  [
    () => simulate({ name: '', crickets: ['a', 'A'].map((name) => ({ name, source: '' })) }),
    'bad-project',
    'both called',
  ],
])('bad input %# is refused by name', (action, code, words) => {
  expect(thrownBy(action)).toMatchObject({
    name: 'KatydidError',
    code,
    message: expect.stringContaining(words),
    problems: [],
  });
});

describe('the shipped types', () => {
  const types = read('dist/library/index.d.ts');

  test('name the same exports as the code, and these are kept for ever', () => {
    const promised = ['KatydidError', 'check', 'format', 'readProject', 'simulate', 'writeProject'];
    expect(Object.keys(library).sort()).toEqual(promised);
    expect(types.match(/(?<=^export (?:function|class|const) )\w+/gm).sort()).toEqual(promised);
  });

  // Written out as literals, so that a field which the types lack is an error too.
  test('fit real results, with every kind of event', () => {
    const everything = `setlightcolor 1 lightoff display 2 motoron motoroff note 60 1 playsound 1
      beamir 3 print 4 collect 5 erasedata chirp print 1 / box1`;
    const jammed = {
      pieces: [
        {
          name: 'arm',
          x: 99,
          y: 30,
          outline: [
            [0, -4],
            [90, -4],
            [90, 4],
            [0, 4],
          ],
          rings: 1,
        },
      ],
      parts: [{ port: 'a', x: 99, y: 30, turns: 'arm' }],
    };
    const runs = [
      simulate(projectOf(everything.replace('\n', ''), 'chirp')),
      simulate('setservo 30'),
      simulate('recording meow [s1a2b3c4d 0 9] meow'),
      simulate(`motoron\n;; invention ${JSON.stringify(jammed)}`, { seconds: 1, follow: ['arm'] }),
      simulate('shownumber 1 shownumber 22 plot 0 0 clearscreen'),
      simulate('note 60 1', { ports: {}, inputs: ['0 touch 1'] }),
    ];
    const kinds = new Set(runs.flatMap(({ events }) => events.map(({ type }) => type)));
    expect([...kinds].sort()).toEqual([...new Set(types.match(/(?<=\{ type: [^;]*)(?<=')\w+(?=')/g))].sort());

    const folder = folderWith({
      'katydid.d.ts': types,
      'use.ts': `import type { Device, Output, Port, Project, Run } from './katydid';
        // The parts' lines are written from inner types, which must go on giving what was promised.
        function promised(event: Output): [Port, number] | undefined {
          if (event.type === 'light' && event.state === 'on') return [event.port, event.color + event.power++];
          if (event.type === 'motor' && event.state === 'thatway') return [event.port, event.power];
          if (event.type === 'display' && event.state === 'on') return ['a', event.value];
          if (event.type === 'note' && event.port !== 'beeper') return ['a', event.pitch + event.ms + event.instrument];
          if (event.type === 'sound') return ['a', event.sound + event.volume];
        }
        const runs: Run[] = ${JSON.stringify(runs)};
        const project: Project = ${JSON.stringify(readProject(read('examples/band.katydid')))};
        const devices: Record<Device, 1> = { ${DEVICE_KINDS.map((kind) => `${kind}: 1`)} };`,
    });
    const tsc = [
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--noEmit',
      '--lib',
      'es2020',
      'use.ts',
    ];
    expect(spawnSync(process.execPath, tsc, { cwd: folder, encoding: 'utf8' })).toMatchObject({
      status: 0,
      stdout: '',
    });
  });
});

test("the manual's examples print what it says", () => {
  const examples = [
    ...read('docs/programmers/library.md').matchAll(/```js\n([\s\S]+?)```\s+```text\n([\s\S]+?)```/g),
  ];
  expect(examples).not.toEqual([]);
  for (const [, input, stdout] of examples) {
    const result = spawnSync(process.execPath, ['--input-type=module'], {
      cwd: ROOT,
      input,
      encoding: 'utf8',
    });
    expect(result).toMatchObject({ stdout, stderr: '' });
  }
});
