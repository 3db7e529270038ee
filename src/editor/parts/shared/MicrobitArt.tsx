import type { ComponentChildren, JSX } from 'preact';
import type { Port } from '../../../language/kit.ts';
import { DARK, type Lights, lightAt, PLACES, readLights } from '../../../parts/screen/lights.ts';

/** Of the drawing, in its own units. */
export const [WIDTH, HEIGHT] = [200, 160];
/** Where each port is along the edge. Pin 16 is a thin strip, which needs a breakout board. */
export const RINGS: Readonly<Record<Port | '3V' | 'GND', { readonly x: number; readonly name: string }>> = {
  a: { x: 16, name: '0' },
  b: { x: 54, name: '1' },
  c: { x: 94, name: '2' },
  d: { x: 124, name: '16' },
  '3V': { x: 152, name: '3V' },
  GND: { x: 184, name: 'GND' },
};
export const RING_Y = 132;
const GOLD = '#e9bf55';
const BOARD = '#181b24';
const PITCH = 17;
const SMILE = readLights('.x.x./.x.x./...../x...x/.xxx.');

/** A light that is on is larger too, so that colour is not the only sign. */
export function Matrix({ lights }: { lights: Lights }): JSX.Element {
  return (
    <g class="screen-lights">
      {PLACES.flatMap((y) =>
        PLACES.map((x) => {
          const [key, left, top] = [`${x} ${y}`, 66 + x * PITCH, 34 + y * PITCH];
          return lights & lightAt(x, y) ? (
            <circle
              key={key}
              class="lit"
              cx={left}
              cy={top}
              r="5.6"
              fill="#ff9d7e"
              stroke="#ff4a26"
              stroke-width="3"
            />
          ) : (
            <rect key={key} x={left - 2} y={top - 3.5} width="4" height="7" rx="1" fill="#4b4650" />
          );
        }),
      )}
    </g>
  );
}

function PushButton({ x, name, isDown }: { x: number; name: string; isDown?: boolean }): JSX.Element {
  return (
    <g transform={`translate(${x} 66)`}>
      <rect x="-16" y="-16" width="32" height="32" rx="5" fill="#cfd6dc" />
      <circle r={isDown ? 9 : 11.5} fill={isDown ? '#ffc61a' : '#30343f'} stroke="#30343f" stroke-width="2" />
      <text y="35" font-size="16" fill="#fff">
        {name}
      </text>
    </g>
  );
}

interface Props {
  /** For buttons A and B, 1 while held down. */
  readonly pressed?: readonly number[];
  /** The screen, and whatever else lies on it. */
  readonly children?: ComponentChildren;
}

/** From the origin to `WIDTH` and `HEIGHT`. */
export function MicrobitArt({ pressed = [], children = <Matrix lights={DARK} /> }: Props): JSX.Element {
  return (
    <g class="microbit-art" text-anchor="middle" font-weight="900">
      <rect x="87" y="-4" width="26" height="12" rx="2" fill="#aab4bb" />
      <rect width={WIDTH} height={HEIGHT} rx="14" fill={BOARD} stroke="#8fa6ad" stroke-width="1.5" />
      <path d="M14 22q2-12 14-12 0 12-14 12zM186 22q-2-12-14-12 0 12 14 12z" fill="#86c838" />
      <path d="M6 152h188" stroke={GOLD} stroke-width="15" stroke-dasharray="2.6 1.4" opacity="0.55" />
      {Object.entries(RINGS).map(([ring, { x, name }]) => (
        <g key={ring} transform={`translate(${x} ${RING_Y})`}>
          {ring === 'd' ? (
            <rect x="-8" y="12" width="16" height="15.5" rx="2" fill={GOLD} />
          ) : (
            <>
              <path d="M-13 0a13 13 0 0 1 26 0v21q0 6.5-6 6.5H-7q-6 0-6-6.5z" fill={GOLD} />
              <circle r="8" fill="#5d7177" />
            </>
          )}
          <text y="24" font-size={name.length > 2 ? 10.5 : 12} fill={BOARD}>
            {name}
          </text>
        </g>
      ))}
      <PushButton x={26} name="A" isDown={!!pressed[0]} />
      <PushButton x={174} name="B" isDown={!!pressed[1]} />
      {children}
    </g>
  );
}

/** Lying still, for menus and trays. */
export function MicrobitPicture(): JSX.Element {
  return (
    <svg class="device-art" viewBox="-8 -12 216 180" aria-hidden="true">
      <MicrobitArt>
        <Matrix lights={SMILE} />
      </MicrobitArt>
    </svg>
  );
}
