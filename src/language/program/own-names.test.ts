import { describe, expect, test } from 'vitest';
import { NEW_NAMES, programsThatOwn } from '../../../test/support/new-names.ts';
import { run } from '../../../test/support/programs.ts';
import { formatProgram } from './format.ts';
import { parseProgram } from './program.ts';

const FREE = 'zebra';

describe.each(NEW_NAMES)("a program's own %s", (name) => {
  const pairs = programsThatOwn(name).map((text, at) => [text, programsThatOwn(FREE)[at] ?? '']);

  test('runs as it would under any other name, with no warning', () => {
    for (const [text = '', other = ''] of pairs) {
      expect(run(other).trace, other).not.toEqual([]);
      expect(run(text), text).toEqual({ trace: run(other).trace, findings: [] });
    }
  });

  test('is laid out as any other name is', () => {
    for (const [text = '', other = ''] of pairs)
      expect(formatProgram(parseProgram(text))).toBe(
        formatProgram(parseProgram(other)).replaceAll(FREE, name),
      );
  });
});

test('a variable wins over a new word that its setter spells', () => {
  const setters = NEW_NAMES.filter((name) => name.startsWith('set'));
  expect(setters).toContain('setchannel');
  for (const setter of setters) {
    const name = setter.slice('set'.length);
    expect(run(`global [${name}] ${setter} 300 print ${name}`)).toEqual({
      trace: ['0.000 print 300'],
      findings: [],
    });
  }
});

test("a procedure wins over a column's word, with a warning", () => {
  const { trace, findings } = run(
    'columns [light heat] to collectlight :n print :n end collectlight 1 collectheat 2',
  );
  expect(trace).toEqual(['0.000 print 1', '0.000 collect heat 2']);
  expect(findings.map(({ problem }) => problem.code)).toEqual(['hides-built-in']);
});
