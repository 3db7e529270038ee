import type { ComponentChildren, JSX } from 'preact';
import type { DeviceKind } from '../../../../language/kit.ts';
import { readLights } from '../../../../parts/screen/lights.ts';
import { DevicePicture } from '../../../parts/DevicePicture.tsx';
import { ScreenArt } from '../../../parts/screen/ScreenArt.tsx';
import { Line } from '../../../parts/shared/Art.tsx';
import type { Costume } from '../../../parts/shared/view.ts';

interface Spot {
  readonly x: number;
  readonly y: number;
  readonly size?: number;
}

interface AtProps extends Spot {
  readonly turn?: number;
  readonly children: ComponentChildren;
}

export function At({ x, y, size = 1, turn = 0, children }: AtProps): JSX.Element {
  return <g transform={`translate(${x} ${y}) rotate(${turn}) scale(${size})`}>{children}</g>;
}

function Standing({ children, ...spot }: AtProps): JSX.Element {
  return (
    <At {...spot}>
      <svg x="-60" y="-94" width="120" height="100" overflow="visible" aria-hidden="true">
        {children}
      </svg>
    </At>
  );
}

/** A device as it looks on the table, standing on the spot. */
export function Device({ kind, as, ...spot }: Spot & { kind: DeviceKind; as?: Costume }): JSX.Element {
  return (
    <Standing {...spot}>
      <DevicePicture kind={kind} costume={as} />
    </Standing>
  );
}

export function Screen({ rows, ...spot }: Spot & { rows: string }): JSX.Element {
  return (
    <Standing {...spot}>
      <ScreenArt lights={readLights(rows)} />
    </Standing>
  );
}

export function Glow({ x, y, size = 1, color }: Spot & { color: string }): JSX.Element {
  return (
    <g fill={color} opacity="0.5">
      {[26, 38, 52].map((radius) => (
        <circle key={radius} cx={x} cy={y} r={radius * size} opacity="0.25" />
      ))}
    </g>
  );
}

const COLOURS = ['#ffd43b', '#ff8fc2', '#4fe0cb', '#7db8ff'];

const SHAPES = {
  star: 'M0-5q1 4 5 5-4 1-5 5-1-4-5-5 4-1 5-5z',
  note: 'M1-12q9 2 7 10-1-5-5-5V4a4.5 3.6 0 1 1-2-3z',
  heart: 'M0 7C-13-2-5-11 0-4 5-11 13-2 0 7z',
  confetti: 'M-4-2h8v4h-8z',
} as const;

interface ScatterProps {
  readonly shape: keyof typeof SHAPES;
  readonly at: readonly (readonly [x: number, y: number])[];
  readonly color?: string;
}

/** Small shapes, each tilted a little, and in party colours unless one is given. */
export function Scatter({ shape, at, color }: ScatterProps): JSX.Element {
  return (
    <>
      {at.map(([x, y], index) => (
        <At key={index} x={x} y={y} turn={((x * 7) % 50) - 25}>
          <path d={SHAPES[shape]} fill={color ?? COLOURS[index % COLOURS.length]} />
        </At>
      ))}
    </>
  );
}

/** Sound, spreading to the right. */
export function Waves(spot: Spot): JSX.Element {
  return (
    <At {...spot}>
      <Line d="M0-7q4 7 0 14M8-12q7 12 0 24M16-17q10 17 0 34" color="#fff" width={2.5} opacity={0.7} />
    </At>
  );
}

export function Moon(spot: Spot): JSX.Element {
  return (
    <At {...spot}>
      <path d="M4-14A14 14 0 1 0 14 6 13 13 0 0 1 4-14z" fill="#fff3c4" />
    </At>
  );
}

export function Wand({ color, ...spot }: Spot & { color: string; turn: number }): JSX.Element {
  return (
    <At {...spot}>
      <Line d="M0 0v46" color="#fff" width={4} />
      <path d="M0-15l4 10 11 1-8 7 2 11-9-6-9 6 2-11-8-7 11-1z" fill={color} />
    </At>
  );
}
