import { loosePiecesOf } from '../../../../invention/geometry/links.ts';
import type { Shortfall, Stage } from './stage.ts';
import { Swing } from './swing.ts';

/** In degrees. A motor takes a moment to get going, so a turn that is timed exactly falls a little short. */
const WHOLE_TURN = 330;
const NO_TURN = 5;

/** A piece on a motor's shaft goes all the way round. */
export function spins(stage: Stage, isBothWays = false): Shortfall | undefined {
  const { invention } = stage;
  if (invention.pieces.length === 0) return { what: 'no-piece' };
  const swings = new Map(invention.pieces.map((piece) => [piece, new Swing()]));
  const driven = new Set<string | undefined>();
  let hasStalled = false;
  for (const { events, partsOf, poseOf } of stage.frames()) {
    if (driven.size === 0) for (const { turns } of partsOf('motor')) driven.add(turns);
    if (driven.size === 0) return { what: 'no-motor' };
    hasStalled ||= events.some(({ type }) => type === 'stall');
    for (const [piece, swing] of swings) {
      if (!driven.has(piece.name)) continue;
      swing.see(poseOf(piece).angle);
      if ((isBothWays ? Math.min(swing.rise, swing.fall) : swing.range) >= WHOLE_TURN) return undefined;
    }
  }

  const [best] = [...swings]
    .filter(([{ name }]) => driven.has(name))
    .sort(([, a], [, b]) => b.range - a.range);
  if (!best) return { what: 'bare-shaft' };
  const [piece, { range, rise, fall }] = best;
  const values = { piece: piece.name };
  if (!loosePiecesOf(invention).includes(piece)) return { what: 'fixed', values };
  if (hasStalled) return { what: 'stuck', values };
  if (range < NO_TURN) return { what: 'not-turned', values };
  if (range < WHOLE_TURN) return { what: 'part-turn', values };
  return { what: Math.min(rise, fall) < NO_TURN ? 'one-way' : 'part-way-back', values };
}
