import type { ComponentChildren, JSX } from 'preact';
import type { Point } from '../../../project/project.ts';

/** The face and the shaded side of each family's plastic. The families follow the palette's colours. */
const PLASTICS = {
  blue: ['#4a9bf5', '#2467bd'],
  green: ['#3fbf6e', '#1f8747'],
  pink: ['#e858b8', '#a82a82'],
  purple: ['#9d7bf5', '#6847c4'],
} as const;

const DEPTH = 6;

/** A device's drawing. Its cable ends at (60, 80), which every device covers with its casing. */
export function Art({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <svg class="device-art" viewBox="0 0 120 100" aria-hidden="true">
      <circle class="cable-end" cx="60" cy="80" r="1" fill="none" />
      {children}
    </svg>
  );
}

/** Where a pointer is in the drawing on its stage. */
export function pointInArt({ currentTarget, clientX, clientY }: PointerEvent): Point {
  const toScreen = (currentTarget as Element).closest('.stage')?.querySelector('svg')?.getScreenCTM();
  return new DOMPoint(clientX, clientY).matrixTransform(toScreen?.inverse());
}

interface CasingProps {
  plastic: keyof typeof PLASTICS;
  width: number;
  height: number;
}

/** A plastic box that stands in the middle of the drawing's floor. */
export function Casing({ plastic, width, height }: CasingProps): JSX.Element {
  const [face, side] = PLASTICS[plastic];
  const x = 60 - width / 2;
  const y = 94 - height;
  const rx = Math.min(13, height / 2.8);
  return (
    <>
      <rect x={x - 2} y={y + 7} width={width + 4} height={height - 3} rx={rx + 2} opacity="0.22" />
      <rect x={x} y={y} width={width} height={height} rx={rx} fill={side} />
      <rect x={x} y={y} width={width} height={height - DEPTH} rx={rx} fill={face} />
      <rect x={x + rx} y={y + 2} width={width - 2 * rx} height="2" rx="1" fill="#fff" opacity="0.4" />
    </>
  );
}

interface LineProps {
  d: string;
  color: string;
  width: number;
  opacity?: number;
}

export function Line({ d, color, width, opacity }: LineProps): JSX.Element {
  return <path class="line" d={d} stroke={color} stroke-width={width} opacity={opacity} />;
}

interface MirroredProps {
  about?: number;
  children: ComponentChildren;
}

/** Draws its children, and their mirror image about the upright line at `about`. */
export function Mirrored({ about = 60, children }: MirroredProps): JSX.Element {
  return (
    <>
      <g>{children}</g>
      <g transform={`matrix(-1 0 0 1 ${2 * about} 0)`}>{children}</g>
    </>
  );
}

export function FloatingNote({ x, y }: { x: number; y: number }): JSX.Element {
  return (
    <g transform={`translate(${x} ${y})`}>
      <g class="floating-note" fill="#ffd43b">
        <ellipse rx="4.6" ry="3.6" />
        <path d="M2.4 0v-16q2-1 3 1t5 4q1 4-1 6 0-4-4.8-5V0z" />
      </g>
    </g>
  );
}
