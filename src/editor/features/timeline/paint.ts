import { t } from '../../i18n/translate.ts';
import type { Pen } from '../../parts/shared/lane/lane-view.ts';
import { inkOf, WIDE, write } from '../../parts/shared/lane/pens.ts';
import { UNPLUGGED } from './lane.ts';
import { type Shape, type Strip, shapesOf } from './shapes.ts';

const CURVE = { line: '#8b62e0', fill: '#8b62e038' };

/** A reading holds until the next, so the curve goes in steps. */
function paintCurve(pen: Pen, shapes: readonly Shape[]): void {
  const [line, area] = [new Path2D(), new Path2D()];
  let isJoined = false;
  for (const { mark, level, left, right, top, height } of shapes) {
    const y = top + height * (1 - level);
    if (mark.kind === 'reading') {
      line[isJoined ? 'lineTo' : 'moveTo'](left, y);
      line.lineTo(right - left > 1 ? right : left, y);
      area.rect(left, y, right - left, top + height - y);
    }
    isJoined = mark.kind === 'reading';
  }
  pen.fillStyle = CURVE.fill;
  pen.fill(area);
  pen.strokeStyle = CURVE.line;
  pen.stroke(line);
}

function paintMark(pen: Pen, { lane: { view } }: Strip, shape: Shape): void {
  if (shape.mark.kind === UNPLUGGED) write(pen, t('timeline.labels.unplugged'), shape, inkOf(pen));
  else view.paint(pen, shape, shape.room - shape.left > WIDE ? view.label(shape.mark) : '');
}

export function paintLane(canvas: HTMLCanvasElement, strip: Strip): void {
  const pen = canvas.getContext('2d');
  if (!pen || strip.width === 0) return;
  const width = Math.round(strip.width * devicePixelRatio);
  const height = Math.round(strip.height * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, strip.width, strip.height);
  pen.font = '800 0.75rem "Nunito Variable", system-ui, sans-serif';
  pen.textBaseline = 'middle';
  pen.lineJoin = 'round';
  pen.lineWidth = 2;
  // A canvas loses its way in shapes that reach millions of pixels past its edge.
  const shapes = shapesOf(strip)
    .filter(({ right }) => right >= 0)
    .map((shape) => ({
      ...shape,
      left: Math.max(-WIDE, shape.left),
      right: Math.min(strip.width + WIDE, shape.right),
    }));
  if (strip.lane.view.shows === 'readings') paintCurve(pen, shapes);
  for (const shape of shapes) paintMark(pen, strip, shape);
}
