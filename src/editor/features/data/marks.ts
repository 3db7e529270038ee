import { isScatter, liftOf } from './lines.ts';
import { lookOf } from './looks.tsx';
import { indexesIn, type Trace, type View } from './trace.ts';

/** Every point has a marker while they are this many pixels apart, on average. */
const MARKER_ROOM = 10;
const FEW_MARKERS = 6;
/** More dots than this are drawn as small squares. */
const MOST_MARKERS = 1500;
/** In pixels. */
const DOT = 4;
/** A line that goes up or down the whole graph more often than this is dense. */
const MOST_CLIMBS = 30;

/** A canvas to draw on, in the page's pixels. */
export interface Paper {
  readonly context: CanvasRenderingContext2D;
  readonly colour: string;
  readonly width: number;
  x(place: number): number;
  y(value: number): number;
}

/** Makes a function that draws a line's marker. An `outline` sets it off from a line that it lies on. */
export function markerOf(
  { context, colour: paper }: Pick<Paper, 'context' | 'colour'>,
  look: number,
  hasOutline = false,
): (x: number, y: number) => void {
  const { colour, shape, isHollow } = lookOf(look);
  const path = new Path2D(shape);
  const scale = hasOutline ? 1.3 : 1;
  return (x, y) => {
    context.save();
    context.transform(scale, 0, 0, scale, x, y);
    context.fillStyle = isHollow ? paper : colour;
    context.strokeStyle = hasOutline && !isHollow ? paper : colour;
    context.lineWidth = 1.2;
    context.fill(path);
    context.stroke(path);
    context.restore();
  };
}

/** Stroking costs by the length of the line, and a noisy one is very long. */
export function isDense([, up]: Trace, { up: [low, high] }: View): boolean {
  let climb = 0;
  for (let index = 1; index < up.length; index++) climb += Math.abs((up[index] ?? 0) - (up[index - 1] ?? 0));
  return climb > MOST_CLIMBS * (high - low);
}

interface Bar {
  readonly left: number;
  top: number;
  bottom: number;
}

/** Leaves out the part that an earlier line's bar has `covered`, so that twenty noisy lines fill little more than one. */
function fillBar(context: CanvasRenderingContext2D, bar: Bar, covered: Map<number, Bar>): void {
  const { left } = bar;
  const [top, bottom] = [Math.round(bar.top) - 1, Math.round(bar.bottom) + 1];
  const fill = (from: number, to: number): void => {
    if (to > from) context.fillRect(left - 1, from, 2, to - from);
  };
  const before = covered.get(left);
  if (before && before.top <= bottom && before.bottom >= top) {
    fill(top, before.top);
    fill(before.bottom, bottom);
    before.top = Math.min(top, before.top);
    before.bottom = Math.max(bottom, before.bottom);
  } else {
    fill(top, bottom);
    covered.set(left, { left, top, bottom });
  }
}

/** With no graphics card, a canvas draws upright bars and hairlines many times faster than a thick zigzag. */
function drawDense(
  { context, x, y }: Paper,
  [across, up]: Trace,
  colour: string,
  covered: Map<number, Bar>,
): void {
  Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: 1 / devicePixelRatio });
  context.beginPath();
  let bar: Bar | undefined;
  for (let index = 1; index < across.length; index++) {
    const [from, to] = [up[index - 1], up[index]];
    if (from == null || to == null) continue;
    const [x0, x1, y0, y1] = [x(across[index - 1] ?? 0), x(across[index] ?? 0), y(from), y(to)];
    if (x1 - x0 > DOT) {
      context.moveTo(x0, y0);
      context.lineTo(x1, y1);
      continue;
    }
    for (let left = 2 * Math.round(x0 / 2); left <= 2 * Math.round(x1 / 2); left += 2) {
      if (bar?.left !== left) {
        if (bar) fillBar(context, bar, covered);
        bar = { left, top: y0, bottom: y0 };
      }
      bar.top = Math.min(bar.top, y0, y1);
      bar.bottom = Math.max(bar.bottom, y0, y1);
    }
  }
  if (bar) fillBar(context, bar, covered);
  context.stroke();
}

function drawMarkers(paper: Paper, { lines, range }: View, [across, up]: Trace, number: number): void {
  const pixels = paper.x(across.at(-1) ?? 0) - paper.x(across[0] ?? 0);
  const hasRoom = across.length <= Math.max(FEW_MARKERS, Math.min(pixels, paper.width) / MARKER_ROOM);
  const mark = markerOf(paper, lines[number]?.look ?? 0, !hasRoom);
  const apart = (range[1] - range[0]) / FEW_MARKERS;
  // Each line's markers are a little along from the last line's, so that they do not hide each other.
  const stretchOf = (index: number): number =>
    Math.floor((across[index] ?? 0) / apart - number / lines.length);
  for (const [index, place] of across.entries()) {
    const value = up[index];
    if (value == null || place < range[0] || place > range[1]) continue;
    const isAlone = up[index - 1] == null && up[index + 1] == null;
    const isDue = lines.length > 1 && (index === 0 || stretchOf(index) !== stretchOf(index - 1));
    if (hasRoom || isAlone || isDue) mark(paper.x(place), paper.y(value));
  }
}

/** Gives the places of each line's dots, as x and y by turns. A spot takes one dot, however many points lie there. */
function dotsOf({ x, y, width }: Paper, view: View, isShared: boolean): number[][] {
  const stride = Math.ceil(width / DOT) + 1;
  const taken = new Uint8Array(stride * Math.ceil(y(view.up[0]) / DOT + 2));
  return view.lines.map((line) => {
    const [[first, end], lift] = [indexesIn(line, view.range), liftOf(view, line)];
    const dots: number[] = [];
    if (!isShared) taken.fill(0);
    for (let index = first; index < end; index++) {
      const left = x(line.places[index] ?? 0);
      const top = y((line.values[index] ?? 0) * lift);
      const spot = Math.round(top / DOT) * stride + Math.round(left / DOT);
      if (!taken[spot]) dots.push(left, top);
      taken[spot] = 1;
    }
    return dots;
  });
}

function drawDots(paper: Paper, view: View): void {
  const { context } = paper;
  const own = dotsOf(paper, view, false);
  const isCrowded = own.reduce((sum, dots) => sum + dots.length / 2, 0) > MOST_MARKERS;
  const square = (x: number, y: number): void =>
    context.fillRect(Math.round(x - DOT / 2), Math.round(y - DOT / 2), DOT, DOT);
  // In a crowd, one line's dots would only cover another's.
  for (const [number, dots] of (isCrowded ? dotsOf(paper, view, true) : own).entries()) {
    const look = view.lines[number]?.look ?? 0;
    const mark = isCrowded ? square : markerOf(paper, look);
    context.fillStyle = lookOf(look).colour;
    for (let at = 0; at < dots.length; at += 2) mark(dots[at] ?? 0, dots[at + 1] ?? 0);
  }
}

export function drawDenseLines(paper: Paper, view: View, traces: readonly Trace[]): void {
  const { context, x } = paper;
  context.beginPath();
  context.rect(x(view.range[0]), 0, x(view.range[1]) - x(view.range[0]), paper.y(view.up[0]) + DOT);
  context.clip();
  const covered = new Map<number, Bar>();
  for (const [number, trace] of traces.entries())
    if (isDense(trace, view)) drawDense(paper, trace, lookOf(view.lines[number]?.look ?? 0).colour, covered);
}

export function drawMarks(paper: Paper, view: View, traces: readonly Trace[]): void {
  if (isScatter(view)) drawDots(paper, view);
  else for (const [number, trace] of traces.entries()) drawMarkers(paper, view, trace, number);
}
