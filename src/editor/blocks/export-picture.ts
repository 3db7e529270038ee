import cyrillic from '@fontsource-variable/nunito/files/nunito-cyrillic-wght-normal.woff2?url';
import latinExtended from '@fontsource-variable/nunito/files/nunito-latin-ext-wght-normal.woff2?url';
import latin from '@fontsource-variable/nunito/files/nunito-latin-wght-normal.woff2?url';
import { renderManagement } from 'blockly/core';
import type { Studio } from '../studio/studio.ts';
import { OUT_OF_SIGHT } from './culling.ts';
import { BlockEditor } from './editor.ts';

const MARGIN = 24;
const SHARPNESS = 2;
/** iPads refuse a canvas of more pixels, and every browser one with a longer side. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;
const STYLES = [
  'fill',
  'stroke',
  'stroke-width',
  'stroke-linecap',
  'stroke-linejoin',
  'font',
  'text-rendering',
  'display',
  'rx',
  'ry',
  'unicode-bidi',
];
const PASSING_MARKS =
  '.running-outline, .sent-flash, .wand-badge, .pause-mark, .blocklyPathSelected, .blocklyHighlightedConnectionPath';

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** A picture can use nothing outside itself, so the font goes inside it. */
async function fontRules(): Promise<string> {
  const faces = [
    [cyrillic, 'U+0400-04FF'],
    [latinExtended, 'U+0100-02FF, U+1E00-1EFF'],
    [latin, 'U+0000-00FF, U+0131, U+2000-22FF'],
  ].map(async ([url = '', range]) => {
    const data = url.startsWith('data:') ? url : await dataUrlOf(await (await fetch(url)).blob());
    return `@font-face { font-family: "Nunito Variable"; font-weight: 200 1000; unicode-range: ${range}; src: url(${data}); }`;
  });
  return (await Promise.all(faces)).join('\n');
}

export function styledCopyOf(canvas: SVGElement): SVGElement {
  const copy = canvas.cloneNode(true) as SVGElement;
  const originals = canvas.querySelectorAll('*');
  copy.querySelectorAll<SVGElement>('*').forEach((element, index) => {
    const style = getComputedStyle(originals[index] ?? canvas);
    for (const name of STYLES) element.style.setProperty(name, style.getPropertyValue(name));
  });
  for (const mark of copy.querySelectorAll(PASSING_MARKS)) mark.remove();
  for (const stack of copy.querySelectorAll<SVGElement>(`.${OUT_OF_SIGHT}`)) stack.style.display = '';
  copy.removeAttribute('transform');
  return copy;
}

/** Every stack on the workspace, as a PNG; nothing if there are none. */
export async function pictureOfBlocks(studio: Studio): Promise<Blob | undefined> {
  const editor = studio.get(BlockEditor);
  // Behind the text view, the blocks may be out of date.
  editor.settle();
  const { workspace } = editor;
  if (workspace.getTopBlocks(false).length === 0) return undefined;
  renderManagement.triggerQueuedRenders();
  const box = workspace.getBlocksBoundingBox();
  const [width, height] = [box.getWidth() + 2 * MARGIN, box.getHeight() + 2 * MARGIN];
  const scale = Math.min(
    SHARPNESS,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * scale,
    height: height * scale,
  });
  // The picture has a white ground in every theme.
  editor.host.classList.add('true-colours');
  const blocks = new XMLSerializer().serializeToString(styledCopyOf(workspace.getCanvas()));
  editor.host.classList.remove('true-colours');
  const frame = `width="${canvas.width}" height="${canvas.height}" viewBox="${box.left - MARGIN} ${box.top - MARGIN} ${width} ${height}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" lang="${document.documentElement.lang}" ${frame} style="background: #fff"><style>${await fontRules()}</style>${blocks}</svg>`;

  const image = new Image();
  // XML allows no control characters, and a child's comment might hold one.
  image.src = await dataUrlOf(new Blob([svg.replace(/[^\P{Cc}\n]/gu, ' ')], { type: 'image/svg+xml' }));
  await image.decode();
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('No picture')))),
  );
}
