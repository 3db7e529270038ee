import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Material, Piece } from '../../../../invention/invention.ts';

interface Look {
  readonly colour: string;
  readonly edge: string;
  readonly opacity?: number;
  /** A tile that is laid over the colour, so that colour is never all that tells a material. */
  readonly grain?: {
    readonly size: number;
    readonly lines: string;
    readonly ink: string;
    readonly width: number;
  };
}

export const MATERIALS: Readonly<Record<Material, Look>> = {
  card: { colour: '#f2b35e', edge: '#fffdf6' },
  wood: {
    colour: '#dcae72',
    edge: '#8a5a2b',
    grain: {
      size: 48,
      lines:
        'M0 3q12 3 24 0t24 0M0 9q12-2 24 0t24 0M0 16q12 4 24 0t24 0M0 25h9q8-6 16 0q-8 6-16 0m16 0h23M0 33q12-3 24 0t24 0M0 38h48M0 44q12 2 24 0t24 0',
      ink: '#5c330d55',
      width: 0.6,
    },
  },
  rubber: {
    colour: '#e2574c',
    edge: '#33282a',
    grain: { size: 6, lines: 'M1.5 1.5h.01M4.5 4.5h.01', ink: '#00000040', width: 1.8 },
  },
  glass: { colour: '#58b7e8', edge: '#1d6a96', opacity: 0.85 },
  foil: {
    colour: '#bcc5cd',
    edge: '#6c7883',
    grain: {
      size: 22,
      lines: 'M0 4l7 3 5-7M7 7l2 8-9 2M9 15l7-4 6 6M16 11l-1-6 7-1M9 15l3 7',
      ink: '#ffffffd0',
      width: 0.7,
    },
  },
  clear: {
    colour: '#bfe9f2',
    edge: '#5d9fb0',
    opacity: 0.3,
    grain: { size: 34, lines: 'M4 6l12 12M10 6l6 6', ink: '#ffffffe0', width: 1.2 },
  },
};

export function colourOf({ colour, material = 'card' }: Piece): string {
  return colour ?? MATERIALS[material].colour;
}

/** What shows of a piece's material, over its colour. */
export function Grain({ material, path }: { material: Material; path: string }): JSX.Element | null {
  const id = useId();
  const { grain } = MATERIALS[material];
  if (!grain && material !== 'glass') return null;
  return (
    <>
      {grain ? (
        <pattern id={id} width={grain.size} height={grain.size} patternUnits="userSpaceOnUse">
          <path
            d={grain.lines}
            fill="none"
            stroke={grain.ink}
            stroke-width={grain.width}
            stroke-linecap="round"
          />
        </pattern>
      ) : (
        <radialGradient id={id} cx="0.34" cy="0.7" r="0.75">
          <stop offset="0.1" stop-color="#fff" stop-opacity="0.95" />
          <stop offset="0.3" stop-color="#fff" stop-opacity="0.15" />
          <stop offset="1" stop-color="#06304d" stop-opacity="0.35" />
        </radialGradient>
      )}
      <path d={path} fill={`url(#${id})`} />
    </>
  );
}
