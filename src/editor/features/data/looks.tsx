import type { JSX } from 'preact';

/** Each has 3:1 contrast or more on the light theme's card and on the dark one's. */
const COLOURS = ['#2b7be0', '#d9600b', '#1f9447', '#c64cd2', '#1090a6', '#e44568', '#a37a1b', '#7f70ee'];
const SHAPES = [
  'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z',
  'M-3.5-3.5h7v7h-7z',
  'M0-4.5 4.5 3.5h-9z',
  'M0-5 5 0 0 5-5 0z',
];

export interface Look {
  readonly colour: string;
  /** An SVG path around the origin. The marker tells lines apart without their colours. */
  readonly shape: string;
  readonly isHollow: boolean;
}

export function lookOf(number: number): Look {
  // When the colours come round again, each has another marker.
  const marker = number + Math.floor(number / COLOURS.length);
  return {
    colour: COLOURS[number % COLOURS.length] ?? '',
    shape: SHAPES[marker % SHAPES.length] ?? '',
    isHollow: marker % (2 * SHAPES.length) >= SHAPES.length,
  };
}

export function Marker({ look }: { look: number }): JSX.Element {
  const { colour, shape, isHollow } = lookOf(look);
  return (
    <svg class="line-marker" viewBox="-7 -7 14 14" width="14" height="14" aria-hidden="true">
      <path d={shape} fill={isHollow ? 'none' : colour} stroke={colour} stroke-width="1.5" />
    </svg>
  );
}
