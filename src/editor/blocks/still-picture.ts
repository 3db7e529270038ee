import { renderManagement, type WorkspaceSvg } from 'blockly/core';
import { parseProgram } from '../../language/program/program.ts';
import { along, stackBox } from './direction.ts';
import { styledCopyOf } from './export-picture.ts';
import { injectPicture } from './inject.ts';
import { Sync } from './sync.ts';

const GAP = 14;
/** Loose blocks pile up to this height before they start another column. */
const SHORTEST_COLUMN = 170;
const EDGE = 2;
/** A block that one strip cuts through is whole in the next. */
const STRIP_OVERLAP = 60;

function packInColumns(workspace: WorkspaceSvg): void {
  const tops = workspace.getTopBlocks(false);
  const room = Math.max(SHORTEST_COLUMN, ...tops.map((top) => top.getBoundingRectangle().getHeight()));
  let [x, y, right] = [0, 0, 0];
  for (const top of tops) {
    const box = stackBox(top);
    if (y + box.getHeight() > room) [x, y] = [right + GAP, 0];
    top.moveBy(along(top, x - box.left), y - box.top);
    y += box.getHeight() + GAP;
    right = Math.max(right, x + box.getWidth());
  }
}

/** It is only a picture: nothing in it may be focused, announced or taken for a block. */
function inertCopyOf(drawing: SVGElement): SVGElement {
  const copy = styledCopyOf(drawing);
  for (const element of [copy, ...copy.querySelectorAll('*')])
    for (const name of element.getAttributeNames())
      if (/^(?:id|class|role|tabindex|aria-.*|data-.*)$/.test(name)) element.removeAttribute(name);
  return copy;
}

function framed(blocks: SVGElement, left: number, top: number, width: number, height: number): SVGSVGElement {
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  const size = [width + 2 * EDGE, height + 2 * EDGE];
  svg.setAttribute('viewBox', [left - EDGE, top - EDGE, ...size].join(' '));
  svg.setAttribute('aria-hidden', 'true');
  svg.style.setProperty('--width', String(size[0]));
  svg.style.setProperty('--height', String(size[1]));
  svg.append(blocks);
  return svg;
}

/** The real blocks draw it, out of sight, so it is in the page's language. */
function withBlocksOf<Result>(program: string, look: (workspace: WorkspaceSvg) => Result): Result {
  const host = Object.assign(document.createElement('div'), { inert: true, className: 'true-colours' });
  host.style.cssText = 'position: fixed; top: 0; display: block; width: 400px; height: 400px; opacity: 0';
  document.body.append(host);
  const workspace = injectPicture(host);
  try {
    new Sync(workspace).load(parseProgram(program), []);
    renderManagement.triggerQueuedRenders(workspace);
    return look(workspace);
  } finally {
    workspace.dispose();
    host.remove();
  }
}

/** Its size is in `--width` and `--height`. */
export function stillPictureOf(program: string): SVGSVGElement {
  return withBlocksOf(program, (workspace) => {
    packInColumns(workspace);
    const box = workspace.getBlocksBoundingBox();
    return framed(inertCopyOf(workspace.getCanvas()), box.left, box.top, box.getWidth(), box.getHeight());
  });
}

/** A picture of each stack, or several of one that is taller than `tallest`. */
export function stillStacksOf(program: string, tallest: number): SVGSVGElement[] {
  return withBlocksOf(program, (workspace) =>
    workspace.getTopBlocks(false).flatMap((top) => {
      const [box, corner] = [top.getBoundingRectangle(), top.getRelativeToSurfaceXY()];
      const blocks = inertCopyOf(top.getSvgRoot());
      const strips: SVGSVGElement[] = [];
      for (
        let from = 0;
        from === 0 || from + STRIP_OVERLAP < box.getHeight();
        from += tallest - STRIP_OVERLAP
      ) {
        const height = Math.min(tallest, box.getHeight() - from);
        const copy = from === 0 ? blocks : (blocks.cloneNode(true) as SVGElement);
        strips.push(framed(copy, box.left - corner.x, box.top - corner.y + from, box.getWidth(), height));
      }
      return strips;
    }),
  );
}
