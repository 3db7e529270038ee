// When a step's piece, joint or part counts as made.
import { isInPiece } from '../../../../invention/geometry/piece.ts';
import { distanceBetween } from '../../../../invention/geometry/space.ts';
import { EMPTY_INVENTION, type Spot } from '../../../../invention/invention.ts';
import { keyOf } from '../../../../language/spelling.ts';
import type { Project } from '../../../../project/project.ts';
import type { BuildPlace } from '../format/lesson.ts';
import { JOINING_TOOLS } from '../format/places.ts';

/** In millimetres. */
const NEAR = 20;

type Work = Pick<Project, 'crickets' | 'invention'>;

/** The things of the sort that a place's tool makes. With no sort of its own, it may change anything. */
function thingsFor(
  { tool }: BuildPlace,
  { crickets, invention = EMPTY_INVENTION }: Work,
): readonly Partial<Spot>[] | undefined {
  if (JOINING_TOOLS.includes(tool))
    return invention.joints.filter(({ type }) => type === tool).map((joint) => ('x' in joint ? joint : {}));
  if (tool === 'draw' || tool === 'shapes') return invention.pieces;
  if (!tool.startsWith('part-')) return undefined;
  return invention.parts.filter(({ cricket, port }) => {
    const owner = crickets.find(({ name }) => cricket === undefined || keyOf(name) === keyOf(cricket));
    return port !== 'board' && tool === `part-${owner?.ports[port]}`;
  });
}

/** It has been made since `before`, wherever the child chose to put it, or was at its spot already. */
export function isMade(place: BuildPlace, before: Work, now: Work): boolean {
  const { tool, spot, to = spot } = place;
  if (!spot || !to) return false;
  const things = thingsFor(place, now);
  if (!things) return now.invention !== before.invention;
  if (things.length > (thingsFor(place, before)?.length ?? 0)) return true;
  const middle = { x: (spot.x + to.x) / 2, y: (spot.y + to.y) / 2 };
  if (tool === 'draw' && now.invention?.pieces.some((piece) => !piece.fixed && isInPiece(piece, middle)))
    return true;
  return things.some(({ x = Infinity, y = Infinity }) => distanceBetween({ x, y }, middle) < NEAR);
}
