import type { World } from '../invention/world/world.ts';
import type { Pair } from './invention-lines.ts';

/** Two pieces have met, or parted. */
export interface TouchChange {
  readonly time: number;
  readonly pair: Pair;
  readonly isTouching: boolean;
}

/** Reports the pairs that touch at `start`, and then each change, until the function that it gives is called. */
export function watchTouches(
  world: World,
  pairs: readonly Pair[],
  start: number,
  report: (change: TouchChange) => void,
): () => void {
  const touching = new Set<Pair>();
  const look = (time: number): void => {
    for (const pair of pairs) {
      const isTouching = world.touches(...pair);
      if (isTouching === touching.has(pair)) continue;
      if (isTouching) touching.add(pair);
      else touching.delete(pair);
      report({ time, pair, isTouching });
    }
  };
  look(start);
  return world.listen(({ type, time }) => type === 'moved' && look(time));
}
