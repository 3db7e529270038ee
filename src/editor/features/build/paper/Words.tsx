import type { JSX } from 'preact';

/** In pixels. */
const SIZE = 13;

/** A guess in pixels. Japanese letters are twice as wide. */
export function widthOfWords(words: string): number {
  return [...words].reduce((width, letter) => width + (letter > '\u2e80' ? SIZE : SIZE / 2), 8);
}

interface Props {
  readonly children: string;
  readonly y?: number;
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly colour?: string;
}

/** Goes inside an `Upright`. It has a white edge and no box, so that it can be read on anything and hides little. */
export function Words({ children, y = 0, anchor = 'middle', colour = 'var(--ink)' }: Props): JSX.Element {
  return (
    <text
      y={y}
      fill={colour}
      font-size={SIZE}
      font-weight="800"
      text-anchor={anchor}
      dominant-baseline="central"
      stroke="#fff"
      stroke-width="4"
      stroke-linejoin="round"
      paint-order="stroke"
    >
      {children}
    </text>
  );
}
