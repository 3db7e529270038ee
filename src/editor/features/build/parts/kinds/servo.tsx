import type { JSX } from 'preact';
import type { PartLook, PartProps } from './look.ts';
import { useTurn } from './shaft.ts';

function Casing(): JSX.Element {
  return (
    <>
      <rect x="-9" y="-28" width="20" height="36" rx="4" fill="#3c2d0a30" />
      <rect x="-16" y="-19" width="32" height="6" rx="3" fill="#1f8747" />
      <path d="M-13-16h0M13-16h0" stroke="#0e4a25" stroke-width="2.2" stroke-linecap="round" />
      <rect x="-10" y="-26" width="20" height="36" rx="4" fill="#1f8747" />
      <rect x="-10" y="-23" width="20" height="33" rx="4" fill="#3fbf6e" />
    </>
  );
}

/** Its horn, which points up at 90 as it does on the table. */
function Art({ index }: PartProps): JSX.Element {
  return (
    <g transform={useTurn(index)} stroke-linecap="round">
      <path
        d="M-5.5 0l3 12a2.5 2.5 0 0 0 5 0l3-12a5.5 5.5 0 0 0-11 0z"
        fill="#ffd43b"
        stroke="#8a6410"
        stroke-width="0.8"
      />
      <path d="M0 7.5h0M0 11.5h0" stroke="#7a5800" stroke-width="1.6" />
      <circle r="3" fill="#fff" stroke="#1f8747" stroke-width="1.4" />
    </g>
  );
}

export const look: PartLook = { mount: 'shaft', radius: 8, depth: 26, Art, Casing };
