import { DEVICE_KINDS, EMPTY_PORTS, PORTS, PORTS_AND_BOARD } from '../language/kit.ts';
import type { ScriptWord } from '../language/problems.ts';
import { partOf, SENSES } from '../parts/index.ts';
import { asOneOf, asTime, asWhole, type Fields } from './fields.ts';
import {
  isMatStimulus,
  MAT_INPUTS,
  readInvention,
  readMatStimulus,
  readTouch,
  touchWords,
  writeMatStimulus,
} from './invention-lines.ts';
import { LINE_TYPES, NOISE, STATE_WORDS, TRACE_WORDS } from './line-types.ts';
import { beforeOwnText, withoutRemark } from './own-text.ts';
import type { Check, Input, Script, Subject } from './script.ts';
import { formatTime } from './trace.ts';

type LineReader = (fields: Fields, script: Script) => void;

export const INPUTS: readonly string[] = [
  ...SENSES.map(({ name }) => name),
  'ir',
  'button',
  'power',
  'turn',
  ...MAT_INPUTS,
];

function readSensing(fields: Fields): Input {
  const { sensor, sense, range } = fields.take((key) => SENSES.find(({ name }) => name === key));
  const port = fields.takeIf(asOneOf(PORTS_AND_BOARD));
  const which = { sensor, port, ...(sense > 0 && { sense }) };
  if (fields.takeIf(asOneOf(['auto']))) return { type: 'auto', ...which };
  return { type: 'sensor', ...which, reading: range ? fields.take(asWhole(...range)) : 1 };
}

function readStimulus(fields: Fields): Input {
  switch (fields.takeIf(asOneOf(['ir', 'button', 'power', 'turn']))) {
    case 'button':
      return { type: 'button' };
    case 'power':
      return { type: 'power', isOn: fields.take(asOneOf(['on', 'off'])) === 'on' };
    case 'turn':
      return { type: 'turn', isAway: fields.take(asOneOf(['away', 'back'])) === 'away' };
    case 'ir':
      return { type: 'infrared', value: fields.take(asWhole(0, 255)) };
    default:
      return readMatStimulus(fields) ?? readSensing(fields);
  }
}

/** What follows the time and name in an `at` line. */
export function writeStimulus(stimulus: Input): string {
  if (isMatStimulus(stimulus)) return writeMatStimulus(stimulus);
  switch (stimulus.type) {
    case 'button':
      return 'button';
    case 'power':
      return `power ${stimulus.isOn ? 'on' : 'off'}`;
    case 'turn':
      return `turn ${stimulus.isAway ? 'away' : 'back'}`;
    case 'infrared':
      return `ir ${stimulus.value}`;
    case 'auto':
    case 'sensor': {
      const { name, range } = partOf(stimulus.sensor).senses?.[stimulus.sense ?? 0] ?? {};
      const reading = stimulus.type === 'auto' ? 'auto' : range ? stimulus.reading : [];
      return [name, stimulus.port ?? [], reading].flat().join(' ');
    }
  }
}

/** `left:` or `my robot:`, without the colon. */
export function readCricketName(fields: Fields): string | undefined {
  let last = 0;
  while (fields.peek(last)?.endsWith(':') === false) last++;
  if (fields.peek(last) === undefined) return undefined;
  return Array.from({ length: last + 1 }, () => fields.take((key) => key))
    .join(' ')
    .slice(0, -1);
}

/** A trace spells it `color`, as the language does. */
function takeDetails(fields: Fields): string {
  return fields.takeRest().replace(/(?<= |^)colour(?= |$)(?!.*:)/, 'color');
}

/** The user's own text at the end of a line, with the space before it. It is taken first, so that nothing reads it as fields. */
function takeOwnText(fields: Fields): string {
  const before = beforeOwnText(fields.rest.join(' '));
  const text = before && withoutRemark(fields.takeEndAfter(before.split(' ').length));
  return text ? ` ${text}` : '';
}

/** A check for a line that no trace can hold would never fail, or never pass. */
function readSubject(fields: Fields, firstWords: readonly string[] = TRACE_WORDS): Subject {
  const text = takeOwnText(fields);
  const pair = readTouch(fields);
  if (pair) return { words: touchWords(pair), pair };
  const name = readCricketName(fields);
  const first = fields.take(asOneOf(firstWords));
  const words = fields.peek() === undefined ? first : `${first} ${takeDetails(fields)}`;
  return { words: (name === undefined ? words : `${name}: ${words}`) + text };
}

function asTimeFrom(earliest: number): (key: string) => number | undefined {
  return (key) => [asTime(key)].find((time) => time !== undefined && time >= earliest);
}

/** What follows the first time of a `check` that has two. */
function readWindow(fields: Fields, from: number): Check {
  const to = fields.take(asTimeFrom(from));
  if (fields.takeIf(asOneOf(['no'])))
    return { kind: 'none', from, to, ...readSubject(fields, [...TRACE_WORDS, NOISE]) };
  if (fields.peek() !== 'for' || asTime(fields.peek(1) ?? '') === undefined)
    return { kind: 'some', from, to, ...readSubject(fields, [...LINE_TYPES.keys()]) };
  fields.take(asOneOf(['for']));
  const least = fields.take((key) => [asTime(key)].find((time) => time !== undefined && time <= to - from));
  const lasts = { least, most: fields.takeIf(asTimeFrom(least)) };
  const isOnce = fields.takeIf(asOneOf(['once'])) !== undefined;
  return { kind: 'spell', from, to, lasts, isOnce, ...readSubject(fields, STATE_WORDS) };
}

export const LINE_READERS: Readonly<Record<ScriptWord, LineReader>> = {
  body(_fields, script): void {
    script.body = 'microbit';
  },
  ports(fields, script): void {
    const ports = { ...EMPTY_PORTS };
    for (const port of PORTS) {
      if (port !== 'a' && fields.peek() === undefined) break;
      const kind = fields.take(asOneOf([...DEVICE_KINDS, '-'] as const));
      ports[port] = kind === '-' ? null : kind;
    }
    fields.end();
    script.ports = ports;
  },
  second(fields, script): void {
    script.second = fields.place;
  },
  invention(fields, script): void {
    script.invention = readInvention(fields);
  },
  for(fields, script): void {
    script.duration = fields.take(asTime);
    fields.end();
  },
  seed(fields, script): void {
    script.seed = fields.take(asWhole(-(2 ** 31), 2 ** 32 - 1));
    fields.end();
  },
  at(fields, script): void {
    const time = fields.take(asTime);
    const input = {
      time,
      cricket: readCricketName(fields),
      stimulus: readStimulus(fields),
      place: fields.place,
    };
    fields.end();
    script.inputs ??= [];
    script.inputs.push(input);
  },
  expect(fields, script): void {
    const text = takeOwnText(fields);
    script.expected ??= [];
    script.expected.push(`${formatTime(fields.take(asTime))} ${takeDetails(fields)}${text}`);
  },
  check(fields, script): void {
    const from = fields.take(asTime);
    script.checks ??= [];
    if (asTime(fields.peek() ?? '') !== undefined) script.checks.push(readWindow(fields, from));
    else if (fields.peek(1) === 'piece' && fields.takeIf(asOneOf(['no'])))
      script.checks.push({ kind: 'none', from, to: from, ...readSubject(fields) });
    else script.checks.push({ kind: 'state', time: from, ...readSubject(fields) });
  },
  error(fields, script): void {
    const [, line, column] = fields.take((key) => /^(\d+):(\d+)$/.exec(key) ?? undefined);
    script.error = { line: Number(line), column: Number(column), text: fields.remainder };
  },
};
