// The parts of `;;` lines that are about an invention.
import * as v from 'valibot';
import { faultIn } from '../invention/format/faults.ts';
import { InventionSchema } from '../invention/format/schema.ts';
import { type Invention, LIMITS, type Spot } from '../invention/invention.ts';
import type { WorldStimulus } from '../invention/world/events.ts';
import { PERCENT } from '../parts/shared/word.ts';
import { asOneOf, asWhole, BadLine, type Fields } from './fields.ts';

/** What an `at` line can do to the whole invention. `auto` is left out, as it is done to one Cricket's sensor. */
export type MatStimulus = Exclude<WorldStimulus, { type: 'auto' }>;

/** Two pieces, by the keys of their names. */
export type Pair = readonly [piece: string, other: string];

export const MAT_INPUTS = ['daylight', 'move', 'grab', 'push', 'cover', 'drag', 'letgo'] as const;

export function isMatStimulus(stimulus: { readonly type: string }): stimulus is MatStimulus {
  return MAT_INPUTS.some((type) => type === stimulus.type);
}

/** A hand may stray some way off the mat. */
function asLength(key: string): number | undefined {
  const length = /^-?\d+(?:[.,]\d+)?$/.test(key) ? Number(key.replace(',', '.')) : Number.NaN;
  return Math.abs(length) <= 10 * LIMITS.matSize ? length : undefined;
}

const asName = (key: string): string => key;

export function readMatStimulus(fields: Fields): MatStimulus | undefined {
  const spot = (): Spot => ({ x: fields.take(asLength), y: fields.take(asLength) });
  const type = fields.takeIf(asOneOf(MAT_INPUTS));
  if (type === 'daylight') return { type, level: fields.take(asWhole(...PERCENT)) };
  if (type === 'move' || type === 'grab') return { type, piece: fields.take(asName), ...spot() };
  if (type === 'letgo') return { type };
  return type && { type, ...spot() };
}

export function writeMatStimulus(stimulus: MatStimulus): string {
  if (stimulus.type === 'daylight') return `daylight ${stimulus.level}`;
  if (stimulus.type === 'letgo') return 'letgo';
  return [stimulus.type, 'piece' in stimulus ? stimulus.piece : [], stimulus.x, stimulus.y].flat().join(' ');
}

/** `piece car touches garage`, if that comes next. */
export function readTouch(fields: Fields): Pair | undefined {
  // A Cricket may be called "piece maker".
  if (fields.peek(1)?.endsWith(':') || !fields.takeIf(asOneOf(['piece']))) return undefined;
  const piece = fields.take(asName);
  fields.take(asOneOf(['touches']));
  const other = fields.take((key) => (key === piece ? undefined : key));
  fields.end();
  return [piece, other];
}

export function touchWords([piece, other]: Pair): string {
  return `piece ${piece} touches ${other}`;
}

const InventionText = v.pipe(v.string(), v.parseJson(), InventionSchema);

export function readInvention({ remainder, place }: Fields): Invention {
  const read = v.safeParse(InventionText, remainder);
  if (read.success && !faultIn(read.output, '')) return read.output;
  throw new BadLine({ start: place.span.start, end: place.span.start });
}

/** It leaves out what is only for looks, so a test holds no photo. */
export function writeInvention({ pictures, backdrop, pieces, ...rest }: Invention): string {
  return JSON.stringify({ ...rest, pieces: pieces.map(({ decorations, colour, ...piece }) => piece) });
}
