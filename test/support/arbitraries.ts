import fc from 'fast-check';
import { OPERATORS } from '../../src/language/operators.ts';
import { RESERVED_WORDS } from '../../src/language/spelling.ts';

/** Seeded, so that a failure can be repeated. FUZZ_RUNS asks for a longer search. */
export const FUZZING = { seed: 2006, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

const SCRAPS =
  `[ ] [ ] [ ] ( ) _ + - * / = < 0 1 -3 1.5 99999 :n :m "n n x a f g setx c5 . claps chirp note wait print
  random touch? motorona box1+1 :n-1 x, beep chrip all when while min columns collectx ; // ;; second ［ × ー`.split(
    /\s+/,
  );

/** The language's own words in any order, which reaches far more of the parser than random letters do. */
export const wordSalad = fc
  .array(
    fc.tuple(
      fc.oneof(
        { weight: 6, arbitrary: fc.constantFrom(...SCRAPS) },
        { weight: 3, arbitrary: fc.constantFrom(...RESERVED_WORDS) },
        {
          weight: 1,
          arbitrary: fc.constantFrom(
            'to f :n',
            'global [x]',
            'array [a 2]',
            'let [m 1]',
            'when [',
            'columns [x]',
            'message m [',
            'picture p [.x.x.',
            'message',
            'picture',
          ),
        },
      ),
      fc.constantFrom(' ', ' ', ' ', ' ', '\n', '\n\n', ''),
    ),
    { maxLength: 25, size: 'max' },
  )
  .map((parts) => parts.flat().join(''));

function spaced(...parts: (string | fc.Arbitrary<string>)[]): fc.Arbitrary<string> {
  const gap = fc.constantFrom(' ', ' ', ' ', ' ', ' ', ' ', '\n', ' ; beside\n', '\n; below\n');
  return fc
    .tuple(...parts.flatMap((part) => [gap, typeof part === 'string' ? fc.constant(part) : part]))
    .map((all) => all.slice(1).join(''));
}

function commandsWith(values: readonly string[], lastCommands: readonly string[]): fc.Arbitrary<string> {
  const depthIdentifier = fc.createDepthIdentifier();
  const { commands } = fc.letrec<{ value: string; command: string; commands: string }>((tie) => {
    const value = tie('value');
    const list = spaced('[', tie('commands'), ']');
    return {
      value: fc.oneof(
        { maxDepth: 4, depthIdentifier },
        fc.constantFrom('0', '1', '2', '-7', '$ff', '32767', 'x', 'limit', 'timer', 'touch?', ...values),
        spaced(value, fc.constantFrom(...OPERATORS.map(({ name }) => name)), value),
        spaced('(', value, ')'),
        spaced(fc.constantFrom('not', 'half', 'aget a', 'random 1', 'abs', 'min 2', 'max -1'), value),
      ),
      command: fc.oneof(
        { maxDepth: 3, depthIdentifier },
        fc.constantFrom(
          'chirp',
          'tune',
          'beat',
          'face',
          'hi',
          'clearscreenb',
          'spacer',
          'launch [go 1]',
          'stop',
          ...lastCommands,
        ),
        spaced(
          fc.constantFrom(
            'print',
            'collectx',
            'setchannel',
            'shownumber',
            'plot 1',
            'setx',
            'go',
            'motoronfor',
            'aset a 1',
            'note 50',
            'waituntil',
          ),
          value,
        ),
        spaced(fc.constantFrom('if', 'repeat', 'while'), value, list),
        spaced('ifelse', value, list, list),
        spaced('forever', list),
      ),
      commands: fc.array(tie('command'), { maxLength: 3, depthIdentifier }).map((all) => all.join('\n')),
    };
  });
  return commands;
}

/** Programs without errors, laid out carelessly. */
export const validProgram = spaced(
  spaced('global [', 'x ]'),
  spaced('columns [', 'x y ]'),
  'array [a 3] constants [[limit 4]]',
  'melody tune [c5 - . 47] rhythm beat [claps [x .] dog [. . x]]',
  spaced('picture face [', '.x.x.', '..... x...x', '.XXX. .....', ']'),
  String.raw`message hi [ Zoë: to (be) [or\] \;) \\ // end]`,
  'to half :n let [m :n / 2]',
  commandsWith([':n', ':m'], ['output :m', 'make "m 3']),
  'output :m end to go :n',
  commandsWith([':n'], ['stopall']),
  'end',
  commandsWith([], []),
  fc.oneof(
    fc.constant(''),
    spaced('when', fc.constantFrom('[touch?]', 'x < 2', '(true)'), '[', commandsWith([], []), ']'),
  ),
);

/** A valid program with one word dropped or doubled. */
export const damagedProgram = fc
  .tuple(validProgram, fc.nat(), fc.constantFrom(0, 2))
  .map(([text, at, copies]) => {
    const words = text.split(' ');
    return words
      .flatMap((word, index) => Array(index === at % words.length ? copies : 1).fill(word))
      .join(' ');
  });
