// Looking at the same things from the side or from above.
import { EMPTY_INVENTION, type Invention, matSizeOf, type View } from '../../../../invention/invention.ts';
import { boundsOfAll } from '../edits/attached.ts';

/** Everything stays where it is. The mat is the view's own, unless that would leave something off it. */
export function seenFrom(invention: Invention, view: View): Invention {
  if (invention.view === view) return invention;
  const [width, height] = matSizeOf({ ...EMPTY_INVENTION, view });
  const [across, up] = matSizeOf(invention);
  const { right, top } = boundsOfAll(invention.pieces);
  const corners = [
    [right, top],
    ...invention.parts.map(({ x, y }) => [x, y]),
    ...(invention.tape ?? []).flatMap(({ points }) => points),
  ];
  const fits = corners.every(([x = 0, y = 0]) => Math.min(x, across) <= width && Math.min(y, up) <= height);
  return { ...invention, view, size: fits ? undefined : [Math.max(width, across), Math.max(height, up)] };
}
