import { axisOf } from './axis.ts';
import { lineName, summaryTexts, upLabel } from './labels.ts';
import { markerOf } from './marks.ts';
import { FONT, MARGIN, Plot } from './plot.ts';
import type { View } from './trace.ts';

/** In pixels. It is about as wide as the text of a page. */
const GRAPH = { width: 760, height: 400 };
const [EDGE, ROW] = [16, 24];

/** What is in view as a PNG, with a title, labelled axes and a key. It is light in every theme, to be printed. */
export async function pictureOf(view: View, title: string): Promise<Blob | null> {
  const host = Object.assign(document.createElement('div'), { className: 'true-colours', hidden: true });
  document.body.append(host);
  const style = getComputedStyle(host);
  const [ink = '', colour = ''] = ['--ink', '--card'].map((name) => style.getPropertyValue(name));
  const plot = new Plot(host, view, GRAPH);
  await Promise.resolve();

  const [left, top] = [EDGE + ROW, EDGE + 1.5 * ROW];
  const [width, keyTop] = [left + GRAPH.width, top + GRAPH.height + 2 * ROW];
  const height = keyTop + view.lines.length * ROW + EDGE / 2;
  const scale = plot.canvas.width / GRAPH.width;
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * scale,
    height: height * scale,
  });
  const context = canvas.getContext('2d');
  if (context) {
    context.scale(scale, scale);
    context.fillStyle = colour;
    context.fillRect(0, 0, width, height);
    context.drawImage(plot.canvas, left, top, GRAPH.width, GRAPH.height);
    const [start, room] = [left + MARGIN.left, GRAPH.width - MARGIN.left - MARGIN.right];
    Object.assign(context, {
      fillStyle: ink,
      textAlign: 'center',
      textBaseline: 'middle',
      font: `700 20px ${FONT}`,
    });
    context.fillText(title, start + room / 2, EDGE + ROW / 2, room);
    context.font = `700 15px ${FONT}`;
    context.fillText(axisOf(view).label, start + room / 2, top + GRAPH.height + ROW * 0.7, room);
    context.save();
    context.rotate(-Math.PI / 2);
    context.fillText(
      upLabel(view),
      -(top + (GRAPH.height - MARGIN.bottom) / 2),
      EDGE + ROW / 2,
      GRAPH.height,
    );
    context.restore();
    context.textAlign = 'left';
    const summaries = summaryTexts(view);
    for (const [number, line] of view.lines.entries()) {
      const y = keyTop + number * ROW;
      markerOf({ context, colour }, line.look, true)(start + 6, y);
      context.fillText(`${lineName(view, line)}   ${summaries[number]}`, start + 20, y, room - 20);
    }
  }
  plot.destroy();
  host.remove();
  return context && new Promise((resolve) => canvas.toBlob(resolve));
}
