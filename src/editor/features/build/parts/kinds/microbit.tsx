import type { JSX } from 'preact';
import { LiveMicrobit } from '../../../../parts/microbit/LiveMicrobit.tsx';
import { MicrobitArt } from '../../../../parts/shared/MicrobitArt.tsx';
import type { PartLook, PartProps } from './look.ts';

/** It is 52 mm wide, and its spot is the middle of its screen, which is what senses light. */
function Art({ index }: PartProps): JSX.Element {
  return (
    <g transform="scale(0.26 -0.26) translate(-100 -68)">{index < 0 ? <MicrobitArt /> : <LiveMicrobit />}</g>
  );
}

export const look: PartLook = { radius: 24, Art };
