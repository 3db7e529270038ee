import { describe, expect, test } from 'vitest';
import { COURSE } from '../../../../lessons/index.ts';
import { lex } from '../../../language/lexer.ts';
import { isError } from '../../../language/problems.ts';
import { parseProgram } from '../../../language/program/program.ts';
import { english } from '../../../messages/english.ts';
import { speak } from '../../i18n/translate.ts';
import { readLesson } from './format/read-lesson.ts';
import { tryChallenge } from './format/try-challenge.ts';
import { missWords } from './miss-words.ts';

speak('en', english);

/** Words that a child could take for each other. */
const FAMILIES = [
  'setlightcolor setlightpower display',
  'lightoff chirp motoroff',
  'motoron motoroff brake coast reverse thisway thatway',
  'motoronfor wait setpower',
  'touch? dark? loud? newir? connected?',
  'beamir display wait',
  'c5 e5 g5 -',
  'motoroffa motoroffb',
  'reverseb reversea thatwayb',
].map((family) => family.split(' '));

/** Every block, and those inside it. */
function blocksIn(nodes) {
  return nodes.flatMap((node) => [node, ...blocksIn([node.body ?? [], node.lists ?? []].flat(2))]);
}

/** Each is one slip away from the program: a block dropped, two exchanged, a loop taken off, or a number or word changed. */
function mutantsOf(source) {
  const put = ({ start, end }, text) => source.slice(0, start) + text + source.slice(end);
  const textOf = ({ start, end }) => source.slice(start, end);
  const blocks = blocksIn(parseProgram(source).items).filter(({ kind }) => kind === 'call');
  const ofBlocks = blocks.flatMap(({ span }) => {
    const text = textOf(span);
    const next = blocks.find(
      (other) => other.span.start > span.end && !textOf({ start: span.end, end: other.span.start }).trim(),
    );
    const [, inside] = /^(?:forever|repeat \d+) \[([\s\S]*)\]$/.exec(text) ?? [];
    const [, condition] = /^waituntil \[(.*)\]$/.exec(text) ?? [];
    return [
      put(span, ''),
      next && put({ start: span.start, end: next.span.end }, `${textOf(next.span)} ${text}`),
      ...(inside
        ? [inside, `repeat 10 [${inside}]`, `forever [${inside}]`].map((each) => put(span, each))
        : []),
      ...(condition ? [`waituntil [not ${condition}]`, 'wait 30'].map((each) => put(span, each)) : []),
    ];
  });
  const ofWords = lex(source).tokens.flatMap(({ key, span }) => {
    const number = Number(key);
    const others = /^\d+$/.test(key)
      ? [0, 1, Math.floor(number / 2), number * 2, number * 10]
      : FAMILIES.filter((family) => family.includes(key)).flat();
    return others.map((other) => put(span, other));
  });
  const tidy = (text) =>
    text
      .replace(/\s+/g, ' ')
      .replace(/(?<=\[) | (?=\])/g, '')
      .trim();
  const canBeBuilt = (text) => text && !parseProgram(text).diagnostics.some(isError);
  const all = new Set([...ofBlocks, ...ofWords].filter(canBeBuilt).map(tidy));
  all.delete(tidy(source));
  return [...all];
}

/** The mutants that meet the challenge as it is worded, each with the reason. No other may. */
const TRULY_RIGHT = {
  light: {
    'any colour will do': /^setlightcolor (0|1|25|100|500) wait 30 lightoff$/,
    'setting the power turns the light on too': /^setlightpower 50 wait 30 lightoff$/,
    '`motoronfor` takes as long as `wait`': /^setlightcolor 50 motoronfor 30 lightoff$/,
  },
  night: {
    'any colour will do': /^waituntil \[dark\?\] setlightcolor (0|1|20|80|400)$/,
    'setting the power turns the light on too': /^waituntil \[dark\?\] setlightpower 40$/,
  },
  loops: {
    'any way of stopping will do': /^forever \[ifelse touch\? \[motoron\] \[(brake|coast)\]\]$/,
  },
  music: {
    "the tune is the child's own": /^melody tune \[[^\]]+\] forever \[waituntil \[touch\?\] tune\]$/,
  },
  names: {
    'it may turn either way first': /^to wiggle reverse motoronfor 10 end /,
    'a turn may be long or short': /^to wiggle motoronfor (1|5|20|100) reverse end /,
    'it turns one way once, and the other way after that': /^to wiggle motoronfor 10 thatway end /,
    'two moves or more turn both ways': / waituntil \[loud\?\] (repeat (2|8|10|40)|forever) \[wiggle\]$/,
  },
  spin: {
    'half a second is a whole turn': /^motoronfor (5|10|20|100) reverse motoronfor (5|10|20|100)$/,
    'either block changes its direction': /^motoronfor 10 thatway motoronfor 10$/,
  },
  crank: {
    'any power that can be seen will do': /^(setpower (20|80|400) )?motoron$|^motoron setpower 40$/,
    'it may start late, or with a pause': /^(wait|motoronfor) 40 motoron$/,
  },
  shadow: {
    'the sails may turn at any speed':
      /^(setpower (7|30|150) |(wait|motoronfor) 15 )?motoron setlightcolor 40 forever \[if dark\? \[chirp\]\]$/,
    'the first blocks may be in any order':
      /^(motoron setpower 15 setlightcolor 40|setpower 15 setlightcolor 40 motoron) forever /,
    'any colour will do': / setlightcolor (0|1|20|80|400) /,
  },
  chain: {
    'any colour will do': /^waituntil \[touch\?\] setlightcolor (0|1|20|80|400)$/,
    'setting the power turns the light on too': /^waituntil \[touch\?\] setlightpower 40$/,
  },
  square: {
    'it may go round again': /^(repeat (8|10|40)|forever) /,
    'it may drive backwards, or turn either way': /\[thatway | reversea | thatwayb /,
    'a small square is a square': / motoronfor 5 /,
  },
  line: {
    'any power will do that gets it round':
      /^(setpower (20|80|400) |wait 40 )?forever \[ifelse dark\? \[motoron motoroffb\] \[motoron motoroffa\]\]( setpower 40)?$/,
    'the track only bends left, so it may go straight on the tape': /dark\? \[(motoroffb )?motoron\] /,
  },
  signal: {
    'any number is a signal': /^waituntil \[touch\?\] beamir 1$/,
    'any colour will do': /^waituntil \[newir\?\] setlightcolor (0|1|25|100|500)$/,
    'setting the power turns the light on too': /^waituntil \[newir\?\] setlightpower 50$/,
  },
};

describe.each(COURSE)('the mutants of the answer to $id', ({ id, write }) => {
  const { start, steps } = readLesson(write(english), { cricketName: 'Cricket 1' });
  const { challenge } = steps.find((step) => step.challenge);
  const { answers } = challenge;

  test('pass only if they are truly right, and every miss is in whole words', () => {
    const tried = answers.flatMap((answer, at) =>
      mutantsOf(answer).map((mutant) => {
        const crickets = start.map((cricket, index) => ({
          ...cricket,
          source: answers.with(at, mutant)[index],
        }));
        const miss = tryChallenge(challenge, { crickets, invention: challenge.built });
        return { mutant, said: miss && missWords(miss, challenge).join(' ') };
      }),
    );
    const passed = tried.filter(({ said }) => !said).map(({ mutant }) => mutant);
    const reasons = Object.entries(TRULY_RIGHT[id]);
    expect(passed.filter((mutant) => !reasons.some(([, pattern]) => pattern.test(mutant)))).toEqual([]);
    expect(reasons.filter(([, pattern]) => !passed.some((mutant) => pattern.test(mutant)))).toEqual([]);
    // The crank's program is two blocks, which have few ways to go wrong.
    expect(tried.length - passed.length).toBeGreaterThanOrEqual(id === 'crank' ? 9 : 10);
    expect(tried.filter(({ said }) => said && /undefined|NaN|\[object/.test(said))).toEqual([]);
  }, 60_000);
});
