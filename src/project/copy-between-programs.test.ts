import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUZZING, validProgram } from '../../test/support/arbitraries.ts';
import { run } from '../../test/support/programs.ts';
import { parseProgram, textOf } from '../language/program/program.ts';
import { isDefinition } from '../language/tree.ts';
import { partsToAdd, withCopyOf, withWhatItUses } from './copy-stack.ts';

const paste = (text: string, target: string, isHome = false): string =>
  partsToAdd(text, parseProgram(target), isHome);

test.each([
  ['only the variables that it uses', 'global [a b c]', 'setb c+1', 'global [b c]'],
  [
    "an array's size",
    'constants [[n 3] [m 4]] array [a n b m]',
    'aset a 0 1',
    'constants [[n 3]]\n\narray [a n]',
  ],
  [
    'a melody with its notes and comments',
    '; settempo 70\nmelody m [c5 -]',
    'm',
    '; settempo 70\nmelody m [c5 -]',
  ],
  ['what broken text uses', 'to go chirp end', 'repeat 2 [go', 'to go chirp end'],
  ['what a named stack uses, but not itself', 'to a b end to b a end', 'to a b end', 'to b a end'],
])('copied text brings %s', (_what, from, text, brought) => {
  expect(withWhatItUses(text, parseProgram(from))).toBe(`${brought}\n\n${text}`);
});

test.each([
  ['the same, laid out otherwise', 'to GO\n  chirp ; hi\nend', 'to go chirp end\n\ngo', 'go'],
  ['one of two variables', 'global [x a]', 'global [a b]\n\nseta b', 'global [b]\n\nseta b'],
  ['other notes', 'melody m [c5]', 'melody m [d5]\n\nm', 'melody m2 [d5]\n\nm2'],
  [
    'another tempo',
    'melody m [c5]',
    '; settempo 9\nmelody m [c5]\n\nm',
    '; settempo 9\nmelody m2 [c5]\n\nm2',
  ],
  ['a named stack for a variable', 'to n end', 'global [n]\n\nsetn n', 'global [n2]\n\nsetn2 n2'],
  ["a named stack for a variable's word", 'to setn end', 'global [n]\n\nsetn 1', 'global [n2]\n\nsetn2 1'],
  [
    'another size for an array',
    'constants [[n 2]] array [a n]',
    'constants [[n 3]]\narray [a n]\n\naset a 2 1',
    'constants [[n2 3]]\narray [a2 n2]\n\naset a2 2 1',
  ],
  ['a use of the built-in word', 'chirp', 'to chirp end\n\nchirp', 'to my-chirp end\n\nmy-chirp'],
  [
    'a like definition under a name that no paste gave',
    'to go2 chirp end',
    'to go chirp end\n\ngo',
    'to go chirp end\n\ngo',
  ],
  [
    'another definition under the next name',
    'to go end to go2 reverse end',
    'to go chirp end\n\ngo',
    'to go3 chirp end\n\ngo3',
  ],
  ['the very stack that was copied', 'to go chirp end', 'to go chirp end', 'to go2 chirp end'],
])('where the target has %s', (_what, target, text, added) => {
  expect(paste(text, target)).toBe(added);
});

test('a second paste shares what the first brought under other names', () => {
  const copied = (deed: string): string =>
    `global [n]\n\nto inner setn n+1 ${deed} end\n\nto blink inner if n < 3 [blink] end\n\nblink print n`;
  let target = 'to n end to inner end';
  for (const deed of ['chirp', 'reverse']) target += `\n\n${paste(copied(deed), target)}`;
  expect(paste(copied('chirp'), target)).toBe('blink print n2');
  expect(paste(copied('reverse'), target)).toBe('blink2 print n2');
  expect(paste('to chirp end\n\nchirp', 'to my-chirp end\n\nchirp')).toBe('my-chirp');
});

test('pasted where it came from, a stack uses the definitions as they are now, and brings back any that are gone', () => {
  const copied = 'global [n]\n\nto go print 1 end\n\ngo print n';
  expect(paste(copied, 'to go print 2 end', true)).toBe('global [n]\n\ngo print n');
});

test('a copy shares a picture or message that the target has, and renames one that only has its name', () => {
  const dot = 'picture dot [x.... ..... ..... ..... .....]';
  const copied = `${dot}\n\nmessage hi [Hi]\n\ndot hi`;
  expect(paste(copied, `${dot}\n\nmessage hi [HI]`)).toBe('message hi2 [Hi]\n\ndot hi2');
});

test('a copy runs the same whatever the target defines, and the target keeps its own text', () => {
  const definitionsIn = (text: string): string => {
    const program = parseProgram(text);
    const items = program.items.filter((item) => isDefinition(item) && item.kind !== 'when');
    return items.map((item) => textOf(item, program)).join('\n\n');
  };
  const traceOf = (text: string) => run(`${text}\n;; ports soundbox motor touch -\n;; for 2`).trace;
  fc.assert(
    fc.property(validProgram, validProgram, (home, other) => {
      const [stack, target] = ['go 2 print half 8 tune print limit', definitionsIn(other)];
      const from = `${definitionsIn(home)}\n\n${stack}`;
      const program = parseProgram(from);
      const copied = withCopyOf(program.items.at(-1), program, target);
      expect(copied.startsWith(target)).toBe(true);
      expect(traceOf(copied)).toEqual(traceOf(from));
      const twice = withCopyOf(program.items.at(-1), program, copied);
      expect(definitionsIn(twice)).toBe(definitionsIn(copied));
    }),
    { ...FUZZING, numRuns: Math.ceil(FUZZING.numRuns / 4) },
  );
});
