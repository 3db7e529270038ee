import { NEW_FORMS } from '../../src/language/forms.ts';
import { spellsNewWord, WORD_SPELLINGS } from '../../src/language/words/index.ts';

/** Every word and keyword that format version 1 left free. One tagged form stands for all four. */
export const NEW_NAMES: readonly string[] = [
  ...[...WORD_SPELLINGS].flatMap(([key, { tag = 'a' }]) => (spellsNewWord(key) && tag === 'a' ? key : [])),
  ...NEW_FORMS,
];

/** Each way that a program of version 1 can have this name for itself. */
export function programsThatOwn(name: string): string[] {
  return [
    `to ${name} print 1 end\n\n${name} repeat 2 [${name}]\n;; second ${name}`,
    `to ${name} :a :b output :a - :b end\n\nif ${name} 5 box1 [print 2]`,
    `to ${name} :a print :a end\n\n${name} box1 repeat box2 + 1 [chirp]`,
    `to ${name} :a output :a + 1 end\n\nif ${name} box1 [print 2 ; ]\n]`,
    `global [x ${name}]\n\nstorein${name} 4 print ${name}+1 if ${name} [chirp]`,
    `constants [[${name} 3]] array [row ${name}]\n\nrepeat ${name} [print aget row 2]`,
    `array [${name} 2]\n\naset ${name} 1 7 print aget ${name} 1`,
    `melody ${name} [c5 e5]\n\n${name}`,
    `rhythm ${name} [claps [x]]\n\n${name}`,
    `to go :${name} print :${name}-1 end\n\ngo 3`,
    `to go let [${name} 1 x 2] make "${name} :x print :${name} end\n\ngo`,
  ];
}
