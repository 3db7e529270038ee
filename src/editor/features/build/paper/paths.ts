import { edgesOf } from '../../../../invention/geometry/polygon.ts';
import type { Piece, Polygon, Vertex } from '../../../../invention/invention.ts';
import { gearOutlineOf } from './teeth.ts';

/** In millimetres: how far the scissors go in one snip, and how far they stray. */
const SNIP = 11;
const STRAY = 0.4;

export function pathOf(polygon: Polygon): string {
  return `M${polygon.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}Z`;
}

/** No child cuts a long edge straight. The same edge always strays in the same way. */
function cutByHand(polygon: Polygon): Polygon {
  return edgesOf(polygon).flatMap(([[x, y], [toX, toY]], edge) => {
    const length = Math.hypot(toX - x, toY - y) || 1;
    const snips = Math.ceil(length / SNIP);
    return Array.from({ length: snips }, (_, snip): Vertex => {
      const [share, stray] = [
        snip / snips,
        snip && (STRAY * Math.sin(snip * snip * 2.4 + edge * 5)) / length,
      ];
      return [x + (toX - x) * share + (toY - y) * stray, y + (toY - y) * share - (toX - x) * stray];
    });
  });
}

/** In the piece's own space, with its holes, to be filled even-odd. */
export function pathOfPiece({
  outline,
  radius: r = 0,
  holes = [],
  material = 'card',
  toothed,
}: Piece): string {
  const isSnipped = material === 'card' || material === 'foil';
  const cut = (polygon: Polygon): string => pathOf(isSnipped ? cutByHand(polygon) : polygon);
  const rim = toothed ? pathOf(gearOutlineOf(r)) : `M${r} 0A${r} ${r} 0 1 0 ${-r} 0A${r} ${r} 0 1 0 ${r} 0Z`;
  const edge = outline ? cut(outline) : rim;
  return edge + holes.map(cut).join('');
}
