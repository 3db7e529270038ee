import type { ComponentChildren, FunctionComponent, JSX } from 'preact';
import { pathOf } from '../paper/paths.ts';
import { gearOutlineOf } from '../paper/teeth.ts';
import { Band, Coil, GlueBlob, PinHead, Rail, Runner, Tack, Twine } from './art.tsx';
import { beltPath, springPath } from './lines.ts';

/** Drawn as the mat is, with y up, so that a tool's picture is what it makes. */
function icon(draw: () => ComponentChildren): FunctionComponent {
  return () => (
    <svg viewBox="-16 -16 32 32" aria-hidden="true">
      <g transform="scale(1 -1)" stroke-linejoin="round" stroke-linecap="round">
        {draw()}
      </g>
    </svg>
  );
}

function Cog({
  x,
  y,
  radius,
  turn = 0,
  fill,
}: {
  x: number;
  y: number;
  radius: number;
  turn?: number;
  fill: string;
}): JSX.Element {
  return (
    <g transform={`translate(${x} ${y}) scale(.72) rotate(${turn})`}>
      <path d={pathOf(gearOutlineOf(radius))} fill={fill} stroke="#0005" stroke-width="0.8" />
      <circle r="3" fill="#fff" />
    </g>
  );
}

export const PinIcon = icon(() => (
  <>
    <path d="M-6 -8H12" stroke="#58b7e8" stroke-width="10" />
    <path d="M-7 -8L6 10" stroke="#ef7a5a" stroke-width="10" />
    <g transform="translate(-6.5 -7.5) scale(1.35)">
      <PinHead />
    </g>
  </>
));

export const GlueIcon = icon(() => (
  <>
    <g transform="translate(3 3) rotate(-38)">
      <rect x="-6" y="-3" width="12" height="17" rx="3" fill="#fff" stroke="#4b5a61" />
      <path d="M-5.5 2h11v7h-11z" fill="#4a9bf5" />
      <path d="M-4-3h8v-3h-2l-1.2-6h-1.6L-2-6h-2z" fill="#ff8a1f" stroke="#a85400" stroke-width="0.7" />
    </g>
    <g transform="translate(-9 -10.5)">
      <GlueBlob />
    </g>
  </>
));

export const GearIcon = icon(() => (
  <>
    <Cog x={-5} y={-4} radius={13} fill="#f6b91f" />
    <Cog x={7.5} y={6.5} radius={9} turn={20} fill="#ef7a5a" />
  </>
));

export const BeltIcon = icon(() => (
  <>
    <circle cx="-6" cy="-5" r="8" fill="#58b7e8" />
    <circle cx="9" cy="8" r="5" fill="#f6b91f" />
    <path d="M-6-5h0M9 8h0" stroke="#fff" stroke-width="3.5" />
    <Band d={beltPath({ x: -6, y: -5, radius: 8.5 }, { x: 9, y: 8, radius: 5.5 })} />
  </>
));

export const StringIcon = icon(() => (
  <>
    <Twine d="M-10 10C-12-6 0 10 5-3" />
    <circle cx="7" cy="-8" r="7" fill="#58b7e8" />
    <g transform="translate(-10 10)">
      <Tack />
    </g>
  </>
));

export const SpringIcon = icon(() => (
  <>
    <Coil d={springPath({ x: 0, y: 15 }, { x: 0, y: -9 }, 21)} />
    <path d="M-8 14.5H8" stroke="#4b5a61" stroke-width="2.5" />
    <rect x="-9" y="-16" width="18" height="9" rx="2.5" fill="#5cc27a" />
  </>
));

export const SlideIcon = icon(() => (
  <>
    <Rail half={11.5} />
    <rect x="-9" y="-10" width="18" height="20" rx="3" fill="#9d7bf5" />
    <Runner />
  </>
));

export const MachinesIcon = icon(() => (
  <>
    <Cog x={-6} y={-6} radius={12} fill="#f6b91f" />
    <rect x="3" y="4" width="12" height="11" rx="2.5" fill="#58b7e8" />
    <path d="M-4-2L9 9.5" stroke="#a8763d" stroke-width="4.5" />
    <path d="M-4-2h0M9 9.5h0" stroke="#fff" stroke-width="2.4" />
  </>
));
