import 'uplot/dist/uPlot.min.css';
import uPlot from 'uplot';
import { numberText } from '../../i18n/formats.ts';
import type { Size } from '../../ui/chart/measure.ts';
import { type Axis, axisOf, STEPS } from './axis.ts';
import { isScatter } from './lines.ts';
import { lookOf } from './looks.tsx';
import { drawDenseLines, drawMarks, isDense } from './marks.ts';
import { type Trace, traceOf, type View } from './trace.ts';

/** Around the part that holds the lines, in pixels. */
export const MARGIN = { top: 8, right: 32, bottom: 22, left: 52 };
export const FONT = '"Nunito Variable", system-ui, sans-serif';
const PIXELS_PER_COLUMN = 2;

/** Draws a fixed set of lines with uPlot. Pointing and zooming are left to the page, which also offers them by key. */
export class Plot {
  private readonly plot: uPlot;
  private traces: Trace[] = [];
  private bottom: Axis;

  /** Its colours are those that `host` has now. */
  constructor(
    host: HTMLElement,
    private view: View,
    private size: Size,
  ) {
    const style = getComputedStyle(host);
    const [ink, grid, card = ''] = ['--ink-soft', '--line', '--card'].map((name) =>
      style.getPropertyValue(name),
    );
    const look = {
      font: `700 13px ${FONT}`,
      stroke: ink,
      grid: { stroke: grid, width: 1 },
      ticks: { show: false },
    };
    const series = view.lines.map(
      (line): uPlot.Series => ({
        facets: [{ scale: 'x' }, { scale: 'y' }],
        stroke: lookOf(line.look).colour,
        width: 2.5,
        points: { show: false },
        paths: uPlot.paths.linear?.(),
      }),
    );
    this.bottom = axisOf(view);
    this.plot = new uPlot(
      {
        ...size,
        mode: 2,
        padding: [MARGIN.top, MARGIN.right, 0, 0],
        legend: { show: false },
        cursor: { show: false },
        scales: {
          x: { time: false, range: () => [...this.view.range] },
          y: { range: () => [...this.view.up] },
        },
        axes: [
          {
            ...look,
            size: MARGIN.bottom,
            space: () => this.bottom.room,
            incrs: () => [...this.bottom.steps],
            values: (_plot, ticks, _axis, _room, step) => ticks.map((tick) => this.bottom.text(tick, step)),
          },
          {
            ...look,
            size: MARGIN.left,
            space: 24,
            gap: 4,
            incrs: STEPS,
            values: (_plot, ticks) => ticks.map((tick) => numberText(tick)),
          },
        ],
        series: [{}, ...series],
        hooks: {
          // Under the other lines, which they would hide.
          drawAxes: [(plot) => this.drawWith(drawDenseLines, plot, card)],
          draw: [(plot) => this.drawWith(drawMarks, plot, card)],
        },
      },
      this.trace(),
      host,
    );
  }

  /** It is drawn in a microtask. */
  get canvas(): HTMLCanvasElement {
    return this.plot.ctx.canvas;
  }

  show(view: View, size: Size): void {
    const isResized = size !== this.size;
    this.view = view;
    this.size = size;
    this.bottom = axisOf(view);
    if (isResized) this.plot.setSize(size);
    this.plot.setData(this.trace());
  }

  destroy(): void {
    this.plot.destroy();
  }

  /** Gives what uPlot is to stroke. Its types know only lines that share their x values. */
  private trace(): uPlot.AlignedData {
    const { view, size } = this;
    const columns = Math.max(1, size.width / PIXELS_PER_COLUMN);
    this.traces = view.lines.map((line) => (isScatter(view) ? [[], []] : traceOf(view, line, columns)));
    const plain = this.traces.map((trace) => (isDense(trace, view) ? [[], []] : trace));
    return [null, ...plain] as unknown as uPlot.AlignedData;
  }

  private drawWith(draw: typeof drawMarks, { ctx: context }: uPlot, colour: string): void {
    const { view, size } = this;
    const [[from, to], [low, high]] = [view.range, view.up];
    const bottom = size.height - MARGIN.bottom;
    const across = (size.width - MARGIN.left - MARGIN.right) / (to - from);
    const up = (bottom - MARGIN.top) / (high - low);
    const x = (place: number): number => MARGIN.left + (place - from) * across;
    const y = (value: number): number => bottom - (value - low) * up;
    context.save();
    context.scale(uPlot.pxRatio, uPlot.pxRatio);
    draw({ context, colour, width: size.width, x, y }, view, this.traces);
    context.restore();
  }
}
