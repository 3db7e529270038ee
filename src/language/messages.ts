import type { Translate, Values } from '../messages/translate.ts';
import { SENSES } from '../parts/index.ts';
import { canHave } from './body.ts';
import { DEVICE_KINDS } from './kit.ts';
import {
  LARGEST_NUMBER,
  MAX_CALL_DEPTH,
  MAX_CELLS,
  MAX_DATA_POINTS,
  MAX_NESTING,
  MAX_WHENS,
  SMALLEST_NUMBER,
} from './limits.ts';
import { nounOf } from './part-names.ts';
import type { Problem, ProblemCode } from './problems.ts';
import { asCode, quote } from './quote.ts';

const LIMITS: Readonly<Partial<Record<ProblemCode, number>>> = {
  'nested-too-deep': MAX_NESTING,
  'too-many-cells': MAX_CELLS,
  'too-many-whens': MAX_WHENS,
  'calls-too-deep': MAX_CALL_DEPTH,
  'data-full': MAX_DATA_POINTS,
};

/** The sentence for a problem. Code in it stands between backticks. */
export function explain(problem: Problem, t: Translate): string {
  const facts = factsOf(problem);
  switch (problem.code) {
    case 'unknown-word':
      if (problem.number !== undefined) return t('problems.unknown-word.number', facts);
      if (problem.isText) return t('problems.unknown-word.text', facts);
      return t(problem.suggestion ? 'problems.unknown-word.suggestion' : 'problems.unknown-word', facts);
    case 'extra-word':
    case 'unknown-sound':
    case 'unknown-local': {
      const { code, suggestion } = problem;
      return t(suggestion ? `problems.${code}.suggestion` : `problems.${code}`, facts);
    }
    case 'older-word': {
      const { advice } = problem;
      return t(`problems.older-word.${advice.kind}`, { ...facts, newer: 'word' in advice && advice.word });
    }
    case 'slash-comment':
      return t('problems.slash-comment', { word: '//', ...facts });
    case 'number-out-of-range': {
      const range = { low: SMALLEST_NUMBER, high: LARGEST_NUMBER, isSmall: problem.word.startsWith('-') };
      return t('problems.number-out-of-range', { ...facts, ...range });
    }
    case 'unary-minus':
      return t('problems.unary-minus', { suggestion: asCode(`0 - ${problem.word}`) });
    case 'too-few-inputs': {
      const inputs = problem.roles.map((role) => t(`blocks.inputs.${role}`));
      const id = inputs.length > 0 ? 'problems.too-few-inputs.named' : 'problems.too-few-inputs';
      return t(id, { ...facts, inputs });
    }
    case 'unused-value':
      return t(problem.hint ? `problems.unused-value.${problem.hint}` : 'problems.unused-value', facts);
    case 'stray-closer':
      return t('problems.stray-closer', { ...facts, opener: { ']': '[', ')': '(' }[problem.word] ?? 'to' });
    case 'empty-slot':
      return t(problem.word ? 'problems.empty-slot.word' : 'problems.empty-slot', facts);
    case 'bad-name':
      return t(`problems.bad-name.${problem.fault}`, facts);
    case 'missing-colon':
      return t('problems.missing-colon', { suggestion: asCode(`:${problem.word}`) });
    case 'bad-declaration':
      return t('problems.bad-declaration', { ...facts, example: t(`declarations.${problem.word}`) });
    case 'array-as-value':
      return t('problems.array-as-value', { ...facts, suggestion: asCode(`aget ${problem.word} 0`) });
    case 'port-conflict': {
      const { port, first, second } = problem;
      return t('problems.port-conflict', {
        port,
        ...nounOf('first', first, t),
        ...nounOf('second', second, t),
      });
    }
    case 'ports-full': {
      const plugged = problem.plugged.map((kind) => t('problems.ports-full.one', nounOf('device', kind, t)));
      return t('problems.ports-full', { plugged, ...nounOf('device', problem.device, t) });
    }
    case 'not-on-body': {
      const body = canHave('microbit', problem.device) ? 'cricket' : 'microbit';
      return t(`problems.not-on-body.${body}`, nounOf('device', problem.device, t));
    }
    case 'bad-index':
      return t('problems.bad-index', { ...facts, last: problem.size - 1 });
    case 'missing-device':
    case 'check-without-device':
    case 'input-without-sensor': {
      const { code, device, port } = problem;
      const values = { ...facts, ...nounOf('device', device, t) };
      return t(port ? `problems.${code}.port` : `problems.${code}`, values);
    }
    case 'bad-script-line': {
      const example = t(`scriptLines.${problem.word}`, {
        kinds: DEVICE_KINDS.join(', '),
        kindsCode: DEVICE_KINDS.map(quote),
        inputs: sensorInputs(t),
      });
      const id = problem.culprit ? 'problems.bad-script-line.culprit' : 'problems.bad-script-line';
      return t(id, { ...facts, example });
    }
    case 'skipped-script-line':
      return t(problem.isMidLine ? 'problems.skipped-script-line.midLine' : 'problems.skipped-script-line', {
        suggestion: asCode(`;; ${problem.suggestion}`),
      });
    default:
      return t(`problems.${problem.code}`, { ...facts, limit: LIMITS[problem.code] });
  }
}

/** Any text among a problem's facts is code, and most of it is the user's. */
function factsOf(problem: Problem): Values {
  const facts: Record<string, string | number> = {};
  for (const [name, fact] of Object.entries(problem)) {
    if (typeof fact === 'string') facts[name] = asCode(fact);
    if (typeof fact === 'number') facts[name] = fact;
  }
  return facts;
}

/** "`touch` (0 or 1), `brightness` or `loudness` (0 to 100)" */
function sensorInputs(t: Translate): string {
  const ranges = new Map(SENSES.map(({ range }) => [String(range), range]));
  const groups = [...ranges].map(([key, range]) => {
    const alike = SENSES.filter((sense) => String(sense.range) === key).map(({ name }) => quote(name));
    const names = alike.reduce((first, second, at) =>
      t(at < alike.length - 1 ? 'scriptLines.inputs.and' : 'scriptLines.inputs.or', { first, second }),
    );
    if (!range) return names;
    const [low, high] = range;
    const id = high === low + 1 ? 'scriptLines.inputs.either' : 'scriptLines.inputs.range';
    return t(id, { names, low, high });
  });
  return groups.reduce((first, second) => t('scriptLines.inputs.next', { first, second }));
}
