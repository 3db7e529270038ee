import { PORTS_AND_BOARD, type PortOrBoard } from '../language/kit.ts';
import { asTime } from './fields.ts';
import { LINE_TYPES, STATE_WORDS } from './line-types.ts';
import { beforeOwnText } from './own-text.ts';
import { describeOutput, type TraceEvent } from './trace.ts';

/** The words of a `check` or `expect` line, taken apart. */
export interface LinePattern {
  /** Given only if there are several. */
  readonly cricket?: string;
  /** The start of a trace line, without its time and name: `light a color 20`. */
  readonly words: string;
  /** `light` */
  readonly type: string;
  readonly port?: PortOrBoard | 'beeper';
  /** What follows the port: `color`, `20`. */
  readonly details: readonly string[];
  /** It ends in `on`, which is then no detail: any colour, direction or number will do. */
  readonly isOn?: boolean;
}

const PLACES = [...PORTS_AND_BOARD, 'beeper'] as const;

export function readPattern(line: string): LinePattern {
  const colon = (beforeOwnText(line) ?? line).lastIndexOf(': ');
  const words = colon < 0 ? line : line.slice(colon + 2);
  const [type = '', ...rest] = words.split(' ');
  // A column may be called `a`.
  const port = type === 'collect' ? undefined : PLACES.find((place) => place === rest[0]);
  const cricket = colon < 0 ? undefined : line.slice(0, colon);
  const pattern = { cricket, words, type, port, details: rest.slice(port ? 1 : 0) };
  const details = pattern.details.join(' ');
  if (details === 'power 0' && LINE_TYPES.get(type)?.isOffAtNoPower) return withDetails(pattern, ['off']);
  return hasState(pattern) && details === 'on' ? { ...pattern, details: [], isOn: true } : pattern;
}

/** For one of a script's `expected` lines, which start with their time. */
export function readExpectedLine(line: string): LinePattern & { readonly time: number } {
  const space = line.indexOf(' ');
  return { ...readPattern(line.slice(space + 1)), time: asTime(line.slice(0, space)) ?? 0 };
}

/** The pattern that only this event meets. */
export function patternFor(event: TraceEvent): LinePattern {
  return { ...readPattern(describeOutput(event)), cricket: event.cricket };
}

/** `light a`, `chirp` */
export function deviceOf({ type, port }: LinePattern): string {
  return port ? `${type} ${port}` : type;
}

export function withName(cricket: string | undefined, words: string): string {
  return cricket === undefined ? words : `${cricket}: ${words}`;
}

/** Whole words only: `color 2` does not start `color 20`. */
export function startsWith(line: string, words: string): boolean {
  return line.startsWith(words) && (line[words.length] ?? ' ') === ' ';
}

export function asksForOff({ details }: LinePattern): boolean {
  return details.length === 1 && details[0] === 'off';
}

/** The same device, with other words after it. */
export function withDetails(pattern: LinePattern, details: readonly string[]): LinePattern {
  return { ...readPattern([deviceOf(pattern), ...details].join(' ')), cricket: pattern.cricket };
}

/** Whether it is about a device that stays as it is set, and not about a passing event. */
export function hasState({ type }: LinePattern): boolean {
  return STATE_WORDS.includes(type);
}
