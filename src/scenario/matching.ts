import type { Unnoticed } from './failure.ts';
import { asksForOff, deviceOf, hasState, type LinePattern, startsWith } from './line-pattern.ts';
import { LINE_TYPES, NOISE, NOISE_WORDS } from './line-types.ts';
import { isAtRest, isSilent, type Sighting } from './sightings.ts';

/** The `a` of `collect a 5` is a column. */
const PORT_IN_LINE = /^(?!collect )(\w+) (?:[a-d]|board|beeper)(?= )/;

function isOfDevice(pattern: LinePattern, line: string): boolean {
  if (pattern.words === NOISE) return NOISE_WORDS.some((type) => startsWith(line, type));
  return startsWith(line, deviceOf(pattern));
}

/** Whether a trace line has a check's words, whatever came of it. A check that gives no port takes any. */
export function hasWordsOf(pattern: LinePattern, line: string): boolean {
  if (pattern.words === NOISE) return isOfDevice(pattern, line);
  // A power may be asked for without the direction or colour that a line has before it.
  if (pattern.details[0] === 'power')
    return isOfDevice(pattern, line) && `${line} `.includes(` ${pattern.details.join(' ')} `);
  if (pattern.isOn)
    return (
      startsWith(line, deviceOf(pattern)) &&
      !['off', ...stopsOf(pattern)].some(
        (stop) => line.replace(PORT_IN_LINE, '$1') === `${pattern.type} ${stop}`,
      )
    );
  const words = pattern.port ? line : line.replace(PORT_IN_LINE, '$1');
  // Only the user's own text has capitals.
  return isAboutText(pattern)
    ? startsWith(words.toLowerCase(), pattern.words.toLowerCase())
    : startsWith(words, pattern.words);
}

export function isAboutText({ type, details: [first] }: LinePattern): boolean {
  return first !== undefined && first === LINE_TYPES.get(type)?.textAfter;
}

export function isAbout(pattern: LinePattern, { event, line }: Sighting): boolean {
  return event.cricket === pattern.cricket && isOfDevice(pattern, line);
}

function namesZero({ details }: LinePattern): boolean {
  return details.at(-1) === '0' && (details.at(-2) === 'power' || details.at(-2) === 'volume');
}

function stopsOf({ type }: LinePattern): readonly string[] {
  return LINE_TYPES.get(type)?.stops ?? [];
}

function namesStop(pattern: LinePattern): boolean {
  return stopsOf(pattern).includes(pattern.details[0] ?? '');
}

/** Whether a device's line is what a check asks for, going by what can be seen or heard. */
export function meets(pattern: LinePattern, { event, line }: Sighting): boolean {
  if (hasState(pattern) && asksForOff(pattern)) return isAtRest(event);
  if (namesZero(pattern) || namesStop(pattern)) return hasWordsOf(pattern, line);
  return hasWordsOf(pattern, line) && !isAtRest(event) && !isSilent(event);
}

/** Whether anyone could tell that it happened. */
export function isNoticeable({ event, isReplaced, staysAtRest }: Sighting): boolean {
  return !isReplaced && !staysAtRest && !isSilent(event);
}

/** Whether a device's line counts in a check's window. With only the device named, any change does. */
export function happens(pattern: LinePattern, sighting: Sighting): boolean {
  if (sighting.isUnwritten && !asksForOff(pattern)) return false;
  if (namesZero(pattern)) return meets(pattern, sighting);
  if (namesStop(pattern)) return meets(pattern, sighting) && !sighting.isReplaced;
  return isNoticeable(sighting) && (pattern.words === deviceOf(pattern) || meets(pattern, sighting));
}

/** Why a line with the right words does not count, if there is a reason to give. */
export function whyUnnoticed(
  pattern: LinePattern,
  { event, line, isReplaced }: Sighting,
): Unnoticed | undefined {
  if (!hasWordsOf(pattern, line)) return undefined;
  if (isSilent(event)) return { event, why: 'volume' };
  if ('power' in event && event.power === 0) return { event, why: 'power' };
  return isReplaced && !isAtRest(event) ? { event, why: 'instant' } : undefined;
}
