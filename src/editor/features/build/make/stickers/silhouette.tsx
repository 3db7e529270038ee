import { render } from 'preact';
import type { Vertex } from '../../../../../invention/invention.ts';
import { filled, grown, merged, type Region, thickened } from '../geometry/regions.ts';
import { StickerArt, type StickerId } from './stickers.tsx';

/** In millimetres. A shop's stickers have such a border, and it makes whiskers thick enough to be card. */
const BORDER = 1.2;
const STEP = 0.8;

/** The lines of one shape of a drawing, on the mat's scale. A path may be several. */
function linesOf(element: SVGGeometryElement, matrix: DOMMatrix, scale: number): Vertex[][] {
  const length = element.getTotalLength();
  const steps = Math.min(200, Math.ceil((length * scale) / STEP) + 1);
  const lines: Vertex[][] = [];
  let last: DOMPoint | undefined;
  for (let step = 0; step <= steps; step++) {
    const point = element.getPointAtLength((length * step) / steps);
    if (!last || Math.hypot(point.x - last.x, point.y - last.y) > (1.1 * length) / steps) lines.push([]);
    const { x, y } = matrix.transformPoint({ x: point.x, y: point.y });
    lines.at(-1)?.push([x, -y]);
    last = point;
  }
  return lines;
}

function regionOf(element: SVGGeometryElement): Region {
  const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = element.getCTM() ?? {};
  const scale = Math.hypot(a, b);
  const { fill, stroke, strokeWidth } = getComputedStyle(element);
  const width = stroke === 'none' ? 0 : Number.parseFloat(strokeWidth) * scale;
  return merged(
    linesOf(element, new DOMMatrix([a, b, c, d, e, f]), scale).flatMap((line) => [
      ...thickened(line, width + 2 * BORDER),
      ...(fill === 'none' ? [] : merged([line])),
    ]),
  );
}

/** What a sticker of this size covers, about (0, 0). It is measured from the art, so the two cannot differ. */
export function silhouetteOf(id: StickerId, size: number): Region {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.className = 'visually-hidden';
  render(
    <svg aria-hidden="true">
      <g transform={`scale(${size})`}>
        <StickerArt id={id} />
      </g>
    </svg>,
    holder,
  );
  const shapes = [...holder.querySelectorAll<SVGGeometryElement>('path, circle, ellipse, rect')];
  const covered = merged(shapes.flatMap(regionOf));
  render(null, holder);
  holder.remove();
  return grown(filled(grown(covered, BORDER)), -BORDER);
}
