import { nearestIndex } from '../../ui/chart/sorted.ts';
import type { Range } from '../../ui/chart/zoom.ts';
import { type Chart, type Column, isScatter, type Line, liftOf } from './lines.ts';
import { indexesIn, type View } from './trace.ts';

/** In pixels. */
const REACH = 8;

/** A column's values stay the same list while its run grows, so they name the line. */
export interface Picked {
  readonly values: Column['values'];
  readonly index: number;
}

export interface Point {
  readonly line: Line;
  readonly index: number;
  readonly row: number;
  readonly place: number;
  readonly value: number;
}

export function fractionOf(value: number, [from, to]: Range): number {
  return (value - from) / (to - from);
}

/** The point that is picked, unless it has been erased or its line hidden. */
export function pointOf(chart: Chart, picked: Picked | undefined): Point | undefined {
  const line = chart.lines.find(({ column }) => column.values === picked?.values);
  if (!line || !picked || picked.index >= line.places.length) return undefined;
  const { index } = picked;
  return {
    line,
    index,
    row: line.rows[index] ?? 0,
    place: line.places[index] ?? 0,
    value: line.values[index] ?? 0,
  };
}

/** The nearest to a spot on the screen, where the view fills `frame`. A line is read above or below the spot. */
export function pickNear(view: View, frame: DOMRect, x: number, y: number): Picked | undefined {
  const { range, up } = view;
  const perPixel = (range[1] - range[0]) / frame.width;
  const place = range[0] + (x - frame.left) * perPixel;
  const near: Range = isScatter(view) ? range : [place - REACH * perPixel, place + REACH * perPixel];
  let [best, least]: [Picked | undefined, number] = [undefined, Number.POSITIVE_INFINITY];
  for (const line of view.lines) {
    const [nearest, [first, end], lift] = [
      nearestIndex(line.places, place),
      indexesIn(line, near),
      liftOf(view, line),
    ];
    for (let index = Math.min(first, nearest); index < Math.max(end, nearest + 1); index++) {
      const across = ((line.places[index] ?? 0) - place) / perPixel;
      const down = frame.bottom - fractionOf((line.values[index] ?? 0) * lift, up) * frame.height - y;
      const distance = across * across + down * down;
      if (distance < least) [best, least] = [{ values: line.column.values, index }, distance];
    }
  }
  return best;
}
