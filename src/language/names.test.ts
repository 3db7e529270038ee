import { describe, expect, test } from 'vitest';
import { run } from '../../test/support/programs.ts';
import { offerName, refusalOf } from './names.ts';
import { formatProgram } from './program/format.ts';
import { parseProgram } from './program/program.ts';

const NAMES = [
  'ライト・オン',
  'l’été',
  "l'été",
  'col·lecció',
  'п’ять',
  'пʼять',
  '約翰‧走',
  'می\u200cروم',
  'क्\u200dष',
  'İleri',
  'ışık',
  'مُضاء؟',
];
const USES = [
  'to NAME print 7 end NAME',
  'global [NAME] setNAME 6 print NAME+1',
  'to go :NAME make "NAME :NAME+1 print :NAME end go 6',
  'to go :NAME make ‘NAME’ 7 print :NAME end go 6',
  'constants [[NAME 7]] print NAME',
  'message NAME [it’s] print 7',
];

describe.each(NAMES)('%s', (name) => {
  test('can name anything, and is laid out as it was typed', () => {
    for (const use of USES) {
      const [text, plain] = [use.replaceAll('NAME', name), use.replaceAll('NAME', 'zebra')];
      expect(run(plain).trace.join(), plain).toContain('print 7');
      expect(run(text), text).toEqual({ trace: run(plain).trace, findings: [] });
      expect(formatProgram(parseProgram(text))).toBe(
        formatProgram(parseProgram(plain)).replaceAll('zebra', name),
      );
    }
  });

  test('is accepted on a block, and keeps its spelling in an offered name', () => {
    expect(refusalOf(name, 'variable', new Set())).toBeUndefined();
    expect(offerName(`“${name}”!`, 'stack', new Set())).toBe(name);
  });
});

test('every apostrophe spells the same name, and none spells another', () => {
  const { trace, findings } = run("global [п’ять пять] setп'ять 5 setпять 1 print Пʼять");
  expect([trace, findings]).toEqual([run('print 5').trace, []]);
});

test('dotted and dotless i stay apart, as programs may rely on', () => {
  expect(run('global [ı i İ] setı 1 seti 2 setİ 4 print ı+I+İ').trace).toEqual(run('print 7').trace);
});

test.each(["'a", 'a’', "a''b", 'a"b', '・', '·a', 'a’1'])(
  '%s is no name, and one is offered for it',
  (name) => {
    expect(refusalOf(name, 'stack', new Set())).toEqual({ reason: 'characters' });
    expect(refusalOf(offerName(name, 'stack', new Set()), 'stack', new Set())).toBeUndefined();
  },
);
