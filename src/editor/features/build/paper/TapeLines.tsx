import type { JSX } from 'preact';
import type { Invention } from '../../../../invention/invention.ts';

export const FLOOR_COLOUR = '#fbf6e9';
export const TAPE_COLOUR = '#2b2b33';

export function TapeLines({ tape = [] }: Pick<Invention, 'tape'>): JSX.Element {
  return (
    <g class="build-tape" fill="none" stroke={TAPE_COLOUR} stroke-linecap="round" stroke-linejoin="round">
      {tape.map(({ points, width }, index) => (
        <polyline key={index} points={[...points, ...points.slice(-1)].join(' ')} stroke-width={width} />
      ))}
    </g>
  );
}
