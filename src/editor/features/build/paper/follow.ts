import { carry, startPoseOf } from '../../../../invention/geometry/space.ts';
import type { Spot } from '../../../../invention/invention.ts';
import { pieceNamed } from '../edits/things.ts';
import type { Scene } from './scene.tsx';

/** Where a spot that starts on a piece has got to. On the mat it stays. */
export function follow({ invention, poseOf }: Scene, on: string | null | undefined, spot: Spot): Spot {
  const piece = pieceNamed(invention, on);
  return piece ? carry(spot, startPoseOf(piece), poseOf(on)) : spot;
}

/** For a path's `d`. */
export function xy({ x, y }: Spot): string {
  return `${x.toFixed(2)} ${y.toFixed(2)}`;
}
