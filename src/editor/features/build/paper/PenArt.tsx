import type { JSX } from 'preact';
import type { Pen } from '../../../../invention/invention.ts';

/** In millimetres. */
export const PEN_RADIUS = 11;

/** The end of a felt pen that stands in a hole. */
export function PenArt({ pen: { x, y, colour } }: { pen: Pen }): JSX.Element {
  return (
    <g data-pen transform={`translate(${x} ${y})`}>
      <circle r={PEN_RADIUS} fill="#fff" stroke="#2b2b33" stroke-width="1.5" />
      <circle r="7.5" fill={colour} />
      <path d="M-4 1a4 4 0 0 0 3 3" fill="none" stroke="#fff" stroke-width="1.5" stroke-linecap="round" />
    </g>
  );
}
