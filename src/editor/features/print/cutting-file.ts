import { type CutOut, cutsOf } from './cut-outs.ts';
import { layOut, matrixOf, sizeOf } from './layout.ts';

/** In millimetres. The smallest common cutting mat is 12 inches wide. */
const USUAL_WIDTH = 290;
const ENDLESS = 1e6;
const EDGE = 10;

function asXmlText(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '')
    .replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** An SVG of nothing but hairlines, in which one unit is one millimetre. It grows to take the biggest piece whole. */
export function cuttingFile(title: string, cutOuts: readonly CutOut[]): string {
  const narrowest = cutOuts.map((cutOut) => Math.min(...sizeOf({ cutOut, isTurned: false })) + EDGE);
  const width = Math.ceil(Math.max(USUAL_WIDTH, ...narrowest));
  const placed = layOut(cutOuts, [width, ENDLESS]).flatMap((sheet) => sheet.placed);
  const height = Math.ceil(Math.max(0, ...placed.map((each) => each.y + sizeOf(each)[1])) + EDGE);
  const groups = placed.map((each) => {
    const paths = cutsOf(each.cutOut).map((cut) => `<path d="${cut}"/>`);
    const matrix = matrixOf(each).map((number) => number.toFixed(2));
    return `<g transform="matrix(${matrix.join(' ')})"><title>${asXmlText(each.cutOut.piece.name)}</title>${paths.join('')}</g>`;
  });
  const frame = `width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${frame} fill="none" stroke="#ff0000" stroke-width="0.1">`,
    `<title>${asXmlText(title)}</title>`,
    ...groups,
    '</svg>\n',
  ].join('\n');
}
