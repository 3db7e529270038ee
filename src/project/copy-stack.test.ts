import { expect, test } from 'vitest';
import { run } from '../../test/support/programs.ts';
import { parseProgram } from '../language/program/program.ts';
import { withCopyOf, wordHiddenIn } from './copy-stack.ts';

const FROM = `global [count]
melody tune [c5]
to unused chirp end
to inner print 1 end
to outer inner setcount 5 end
outer print count tune`;

function copyLastOf(text: string, target: string): string {
  const program = parseProgram(text);
  return withCopyOf(program.items[program.items.length - 1], program, target);
}

test('a word that the other program has as its own name is found, unless the copy defines it too', () => {
  const target = parseProgram('global [servo max] to when end');
  const texts = ['setservo 5', 'when [true] []', 'print min 1 2', 'global [max] print max'];
  expect(texts.map((text) => wordHiddenIn(target, text))).toEqual(['setservo', 'when', undefined, undefined]);
});

test('a when is copied with the columns that it uses, and a column that is there already is shared', () => {
  const from = parseProgram(
    'columns [light heat wind]\nglobal [light]\nwhen [dark?] [collectlight light collectheat 1]',
  );
  const copyInto = (target: string): string => withCopyOf(from.items[2], from, target);
  const when = 'when [dark?] [collectlight light collectheat 1]\n';
  expect(copyInto('columns [heat]')).toBe(`columns [heat]\n\ncolumns [light]\n\nglobal [light]\n\n${when}`);
  expect(copyInto('to collectheat end')).toBe(
    `to collectheat end\n\ncolumns [light heat2]\n\nglobal [light]\n\n${when.replace('heat', 'heat2')}`,
  );
});

test('a copy brings all that it uses and nothing else, and runs the same', () => {
  const copied = copyLastOf(FROM, '');
  expect(copied).not.toContain('unused');
  expect(run(copied).trace).toEqual(run(FROM).trace);
});

test('a second copy shares the definitions that the first brought', () => {
  const once = copyLastOf(FROM, '');
  expect(copyLastOf(FROM, once)).toBe(`${once}\nouter print count tune\n`);
});

test('a definition that only has the same name is kept apart, and so is one that leans on it', () => {
  const target = 'global [other count]\nto inner print 2 end\nto outer inner setcount 5 end\n';
  const copied = copyLastOf(FROM, target);
  expect(copied.startsWith(target)).toBe(true);
  expect(copied.match(/global/g)).toHaveLength(1);
  expect(run(copied)).toMatchObject({ trace: run(FROM).trace, findings: [] });
});
