import type { JSX } from 'preact';
import type { PartLook, PartProps } from './look.ts';
import { useTurn } from './shaft.ts';

function Casing(): JSX.Element {
  return (
    <>
      <rect x="-12" y="-29" width="26" height="40" rx="7" fill="#3c2d0a30" />
      <rect x="-13" y="-27" width="26" height="40" rx="7" fill="#1f8747" />
      <rect x="-13" y="-24" width="26" height="37" rx="7" fill="#3fbf6e" />
      <path d="M-6-15h12M-6-19h12" stroke="#1f8747" stroke-width="1.5" stroke-linecap="round" />
    </>
  );
}

/** The end of its axle, which is a cross as a brick's is. */
function Art({ index }: PartProps): JSX.Element {
  return (
    <g transform={useTurn(index)}>
      <circle r="6.5" fill="#fff" stroke="#1f8747" stroke-width="2" />
      <path d="M-3.4 0h6.8M0-3.4v6.8" stroke="#3d4a51" stroke-width="2.2" stroke-linecap="round" />
    </g>
  );
}

export const look: PartLook = { mount: 'shaft', onRobot: 'wheel', radius: 8, depth: 27, Art, Casing };
