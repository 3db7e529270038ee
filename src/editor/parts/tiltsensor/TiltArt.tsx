import type { JSX } from 'preact';
import { clamp } from '../../../parts/shared/word.ts';
import { Art, Casing, Line, Mirrored } from '../shared/Art.tsx';
import type { Lean } from './tablet.ts';

const DEGREE = Math.PI / 180;
const [HALF_WIDTH, HALF_DEPTH] = [40, 30];

/** A board on a post, with a marble that rolls to its lowest side. */
export function TiltArt({ tilt, tip, isShaken = false }: Lean & { isShaken?: boolean }): JSX.Element {
  // Seen from 40° above. Only part of the tip is drawn, so that the board never shows its underside.
  const view = (40 - tip * (tip > 0 ? 0.36 : 0.55)) * DEGREE;
  /** `across` and `away` are from -1 to 1. What is further away looks smaller. */
  const spot = (across: number, away: number): [number, number] => [
    across * HALF_WIDTH * (1 - 0.2 * away * Math.cos(view)),
    -away * HALF_DEPTH * Math.sin(view),
  ];
  const outline = (size: number): string =>
    `M${spot(-size, size)} ${spot(size, size)} ${spot(size, -size)} ${spot(-size, -size)}z`;
  const [x, y] = spot(clamp(tilt / 50, [-0.75, 0.75]), clamp(tip / 50, [-0.75, 0.75]));
  return (
    <Art>
      <Casing plastic="purple" width={58} height={24} />
      <Line d="M60 74V42" color="#dfe6ea" width={7} />
      <g class="tilt-board" data-is-shaken={isShaken}>
        <g transform={`translate(60 39) rotate(${tilt * 0.75})`} stroke-width="7" stroke-linejoin="round">
          <path d={outline(1)} transform="translate(0 5)" fill="#6847c4" stroke="#6847c4" />
          <path d={outline(1)} fill="#f3edff" stroke="#9d7bf5" />
          <Line
            d={`M${spot(-0.8, 0)} ${spot(0.8, 0)}M${spot(0, -0.7)} ${spot(0, 0.7)}`}
            color="#c9b6ff"
            width={1.6}
          />
          <g class="hand" style={{ transform: `translate(${x}px, ${y}px)` }}>
            <ellipse cy="2" rx="7" ry="3" opacity="0.22" />
            <circle cy="-4" r="7" fill="#e8402f" />
            <circle cx="-2.4" cy="-6.4" r="2" fill="#fff" opacity="0.8" />
          </g>
        </g>
      </g>
      <Mirrored>
        <Line d="M9 28q-5 9 0 18M3 25q-6 12 0 24" color="#ffc61a" width={2.6} opacity={isShaken ? 1 : 0.25} />
      </Mirrored>
    </Art>
  );
}
