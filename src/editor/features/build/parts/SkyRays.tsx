import type { JSX } from 'preact';
import { spotAlong } from '../../../../invention/geometry/space.ts';
import { xy } from '../paper/follow.ts';
import { type Scene, useLive } from '../paper/scene.tsx';

/** In millimetres, how much is drawn of a ray that reaches the sky. */
const SUNBEAM = 34;

/** Each is drawn from its far end, so that a dot stands on what it meets. */
function pathOfRays({ watch }: Scene, index: number, areShaded: boolean): string {
  const state = watch()?.partAt(index);
  if (!state?.sky) return '';
  return state.sky
    .filter(({ clearFor }) => Number.isFinite(clearFor) === areShaded)
    .map(
      ({ angle, clearFor }) => `M${xy(spotAlong(state, angle, areShaded ? clearFor : SUNBEAM))}L${xy(state)}`,
    )
    .join('');
}

/** Shows why a light sensor reads as it does: a sunbeam where it sees the sky, and a dotted line to whatever shades it. */
export function SkyRays({ index }: { readonly index: number }): JSX.Element {
  const open = useLive((scene) => pathOfRays(scene, index, false), [index]);
  const shaded = useLive((scene) => pathOfRays(scene, index, true), [index]);
  return (
    <g stroke-linecap="round">
      <path d={open} stroke="#b87400" stroke-width="2" opacity="0.45" />
      <path d={open} stroke="#ffe27a" stroke-width="1.2" />
      <g stroke="#1d1447" opacity="0.65">
        <path class="build-shaded" d={shaded} stroke-dasharray="0 3" stroke-width="1.2" />
        <path d={shaded} stroke-dasharray="0 9999" stroke-width="4" />
      </g>
    </g>
  );
}
