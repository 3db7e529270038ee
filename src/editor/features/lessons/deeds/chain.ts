import { gluedGroupsOf, loosePiecesOf } from '../../../../invention/geometry/links.ts';
import { distanceBetween, startPoseOf } from '../../../../invention/geometry/space.ts';
import type { Pose } from '../../../../invention/invention.ts';
import type { Shortfall, Stage } from './stage.ts';

/** In millimetres, or twice as many degrees. */
const TREMBLE = 0.5;
const KNOCK = 4;
/** In milliseconds. What moves sooner was falling by itself. */
const REST = 100;

function shiftBetween(a: Pose, b: Pose): number {
  return Math.max(distanceBetween(a, b), Math.abs(a.angle - b.angle) / 2);
}

/** At least so many pieces that stood still are set moving, and only then is a touch sensor pressed. */
export function chainPresses(stage: Stage, wanted: number): Shortfall | undefined {
  const glued = gluedGroupsOf(stage.invention);
  const links = loosePiecesOf(stage.invention)
    .filter((piece) => glued.get(piece.name)?.[0] === piece)
    .map((piece) => ({ piece, pose: startPoseOf(piece), since: 0, hasRested: false, isKnocked: false }));
  let count = 0;
  for (const { time, poseOf, partsOf } of stage.frames()) {
    const buttons = partsOf('touch');
    if (buttons.length === 0) return { what: 'no-touch-sensor' };
    for (const link of links) {
      if (link.isKnocked) continue;
      const pose = poseOf(link.piece);
      const shift = shiftBetween(link.pose, pose);
      link.hasRested ||= time - link.since >= REST;
      link.isKnocked = link.hasRested && shift > KNOCK;
      if (link.isKnocked) count++;
      if (!link.hasRested && shift > TREMBLE) Object.assign(link, { pose, since: time });
    }
    if (!buttons.some(({ isPressed }) => isPressed)) continue;
    if (count >= wanted) return undefined;
    return time < REST ? { what: 'pressed-at-once' } : { what: 'short-chain', values: { count, wanted } };
  }
  return { what: 'not-pressed', values: { count } };
}
