import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';

const MM_PER_POINT = 25.4 / 72;

/** Each page's size and text, and the width and height of each line that is stroked on it, in millimetres. */
export async function measurePdf(bytes: Uint8Array) {
  const { OPS, Util } = await getResolvedPDFJS();
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { fnArray, argsArray } = await page.getOperatorList();
    const saved = [];
    const lines = [];
    let matrix = [MM_PER_POINT, 0, 0, MM_PER_POINT, 0, 0];
    for (const [index, op] of fnArray.entries()) {
      const args = argsArray[index];
      if (op === OPS.save) saved.push(matrix);
      if (op === OPS.restore) matrix = saved.pop();
      if (op === OPS.transform) matrix = Util.transform(matrix, args);
      if (op !== OPS.constructPath || args[0] !== OPS.stroke || !args[2]) continue;
      const [left, bottom, right, top] = args[2];
      const [a, b, c, d] = matrix;
      const [x, y] = [right - left, top - bottom];
      lines.push([Math.abs(a * x + c * y), Math.abs(b * x + d * y)]);
    }
    const { items } = await page.getTextContent();
    const size = page.view.slice(2).map((points) => Math.round(points * MM_PER_POINT));
    pages.push({ size, lines, text: items.map(({ str }) => str).join('') });
  }
  return pages;
}
