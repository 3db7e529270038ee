import { PORTS, type Port } from '../../language/kit.ts';

/** The picture on the block of a melody, rhythm, picture or message, in pixels. Its right end is a pencil. */
export const COMPOSITION_PICTURE = { width: 96, height: 42, pencilLeft: 66 };

export function svgUrl(width: number, height: number, body: string): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${body}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** Laid out as on a die, in a square 28 wide. */
const DOTS: Readonly<Record<Port, readonly (readonly [number, number])[]>> = {
  a: [[14, 14]],
  b: [
    [9, 14],
    [19, 14],
  ],
  c: [
    [14, 8.5],
    [8.5, 18.5],
    [19.5, 18.5],
  ],
  d: [
    [9, 9],
    [19, 9],
    [9, 19],
    [19, 19],
  ],
};

export function dotCount(port: Port): number {
  return PORTS.indexOf(port) + 1;
}

export function tagPicture(port: Port | undefined): string {
  const dots = (port ? DOTS[port] : []).map(([x, y]) => `<circle cx="${x}" cy="${y}" r="3" fill="#1f2a24"/>`);
  const look = port
    ? 'fill="#ffe9a3" stroke="#8a6a00"'
    : 'fill="#fff" stroke="#55605a" stroke-dasharray="3 2"';
  return svgUrl(28, 28, `<rect x="1" y="1" width="26" height="26" rx="8" ${look}/>${dots.join('')}`);
}

function roundButton(sign: string): string {
  const body = `<circle cx="14" cy="14" r="13" fill="#fff" fill-opacity=".25"/><path d="${sign}" stroke="#fff" stroke-width="3" stroke-linecap="round"/>`;
  return svgUrl(28, 28, body);
}

export const PLUS_PICTURE = roundButton('M8 14h12M14 8v12');
export const MINUS_PICTURE = roundButton('M8 14h12');
