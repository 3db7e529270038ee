import fc from 'fast-check';
import { DEVICE_KINDS } from '../../../src/language/kit.ts';
import { OPERATORS } from '../../../src/language/operators.ts';

type Text = fc.Arbitrary<string>;

const oneOf = (choices: string) => fc.constantFrom(...choices.split(/\s*,\s*/));
const joined = (...parts: (string | Text)[]): Text =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(' '));
const whole = (min: number, max: number) => fc.integer({ min, max }).map(String);

function valuesWith(leaves: string): Text {
  return fc.letrec<{ value: string }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(
        whole(-2, 110),
        whole(1, 9),
        oneOf('32767, -32768, -1, 300'),
        oneOf(`x, box1, timer, ir, newir?, ${leaves}`),
        oneOf('touch?, brightness, dark?, loud?, loudness, connected?, resistance, brightnessc'),
      ),
      joined('(', tie('value'), fc.constantFrom(...OPERATORS.map(({ name }) => name)), tie('value'), ')'),
      joined('(', tie('value'), oneOf('+, -, *, /, %'), oneOf('7, -7, -1, 300, -32768'), ')'),
      joined(
        '(',
        oneOf('random, random, resistancerange, min, max'),
        '(',
        tie('value'),
        ') (',
        tie('value'),
        '))',
      ),
      joined(
        '(',
        oneOf('not, abs, aget a, aget a, sum'),
        '(',
        tie('value'),
        '%',
        oneOf('3, 3, 3, -3, 9'),
        '))',
      ),
    ),
  })).value;
}

const BARE =
  'motoron, motoron, motoroff, reverse, thisway, thatway, brake, coast, motorona, reverseb, lightoff, resettimer, erasedata';
const WITH_VALUE = `print, print, collect, setx, setbox1, aset a 1, setlightcolor, setlightpower, setlightcolorb, display,
  setpower, settempo, setvolume, setinstrument, setservo, collectwarmth`;
const SLOW = 'wait 1, chirp, tune, beat, motoronfor 1, beamir 7, note x 1, noted 60 1, playsound 33';

function commandsWith(value: Text, extras: string, hasLoops: boolean): Text {
  return fc.letrec<{ command: string; commands: string }>((tie) => {
    const list = joined('[', tie('commands'), ']');
    const loops = [
      joined('repeat', whole(0, 4), list),
      joined('forever', list),
      joined('while [', value, ']', list),
    ];
    return {
      command: fc.oneof(
        { maxDepth: 2 },
        fc.oneof(
          { weight: 6, arbitrary: joined(oneOf(WITH_VALUE), '(', value, ')') },
          { weight: 3, arbitrary: oneOf(BARE) },
          { weight: 2, arbitrary: oneOf(SLOW) },
          { weight: 2, arbitrary: oneOf(extras) },
        ),
        joined('if (', value, ')', list),
        joined('ifelse (', value, ')', list, list),
        ...(hasLoops ? loops : []),
      ),
      commands: fc.array(tie('command'), { minLength: 1, maxLength: 3 }).map((all) => all.join(' ')),
    };
  }).commands;
}

const DECLARATIONS = `global [x] columns [light warmth] array [a 3] melody tune [c5 - . 47] rhythm beat [claps [x .] dog [x . x]]
to sum :n if :n < 1 [output 0] output :n + sum :n - 1 end
to count :n if :n > 0 [count :n - 1] end`;

const input = fc.oneof(
  joined('touch', whole(0, 1)),
  joined(oneOf('brightness, loudness, resistance'), whole(0, 100)),
  joined('ir', whole(0, 255)),
  fc.constant('button'),
);

/**
 * Two stacks and a few `when` stacks, which use every kind of word. A `busy` pair has loops that outrun the board. A calm pair gets inputs
 * instead: these come in real time, so they can be compared only while the board keeps up.
 */
export function twoStackProgram(isBusy: boolean): Text {
  const calls = `go 3, go x, launch [go 1], if x = 3 [stopall], count ${isBusy ? 70 : 2}`;
  const commands = commandsWith(valuesWith('x'), calls, isBusy);
  const stack = isBusy
    ? joined('repeat 30 [', commands, 'print x ]')
    : joined('forever [', commands, 'print timer wait 1 ]');
  const body = commandsWith(valuesWith(':n, :m'), 'make "m :n, if :n > 5 [stopstack]', isBusy);
  const when = joined(
    'when [',
    oneOf('touch?, dark?, x > 5, timer % 20 = 3, newir?'),
    '] [',
    oneOf('print x, launch [go 1], go 2 wait 1'),
    ']\n',
  );
  const whens = fc.array(when, { maxLength: 3 }).map((all) => all.join(''));
  const inputs = fc
    .array(input, { maxLength: isBusy ? 0 : 5, size: 'max' })
    .map((all) => all.map((each, index) => `\n;; at 0.${index + 1}37 ${each}`).join(''));
  const port = fc.constantFrom(...DEVICE_KINDS, 'light', 'motor', 'soundbox', '-');
  return joined(
    `${DECLARATIONS}\nto go :n let [m 2]`,
    body,
    'end\n',
    whens,
    stack,
    '\n;; second',
    stack,
    '\n;; ports',
    joined(port, port, port, port),
    '\n;; seed',
    whole(0, 2 ** 32 - 1),
    inputs,
    `\n;; for ${isBusy ? 0.3 : 0.8}`,
  );
}

/** Seeded: the same programs every time. */
export function randomPrograms(count: number, seed: number) {
  return [true, false].flatMap((isBusy) => fc.sample(twoStackProgram(isBusy), { seed, numRuns: count / 2 }));
}
