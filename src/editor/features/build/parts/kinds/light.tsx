import { untracked } from '@preact/signals';
import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { matSizeOf } from '../../../../../invention/invention.ts';
import { cssColor } from '../../../../../parts/light/rainbow.ts';
import { useLightState } from '../../../../parts/light/view.tsx';
import { useCricket } from '../../../../studio/cricket-context.ts';
import { follow, xy } from '../../paper/follow.ts';
import { pathOf } from '../../paper/paths.ts';
import { useLive, useScene } from '../../paper/scene.tsx';
import type { PartLook, PartProps } from './look.ts';

/** In millimetres, at full power. A light sensor reads about 4 from there. */
const REACH = 250;
const RAYS = 'M0 11.5v3.5M8 8l2.5 2.5M-8 8l-2.5 2.5M11.5 0h3.5M-11.5 0h-3.5';

function Art({ part, index }: PartProps): JSX.Element {
  const state = useLightState(part.port);
  const colour = index >= 0 && state.state === 'on' ? cssColor(state.color) : undefined;
  return (
    <g stroke-linecap="round">
      <rect
        x="-6.5"
        y="-14"
        width="13"
        height="9"
        rx="2.5"
        fill="#4a9bf5"
        stroke="#2467bd"
        stroke-width="0.8"
      />
      <circle class="light-bulb" r="8" fill={colour ?? '#eef4f6'} stroke="#55666d" stroke-width="0.9" />
      {colour && <circle r="4.5" fill="#fff" opacity="0.75" />}
      <path
        d="M-1.5-7v6l-1.5 3 2-1 1 2 1-2 2 1-1.5-3v-6"
        fill="none"
        stroke={colour ? '#fff' : '#8b9aa1'}
        stroke-width="0.7"
      />
      {colour && <path d={RAYS} stroke="#fff" stroke-width="1.6" />}
    </g>
  );
}

/** The light, in all the area that no piece shades. */
function Effect({ part, index }: PartProps): JSX.Element | null {
  const [glow, mat] = [useId(), useId()];
  const [width, height] = matSizeOf(useScene().invention);
  const state = useLightState(part.port);
  const liveCricket = useCricket();
  // Shadows are dear to work out, so that is done only when something has changed.
  const layout = useLive(
    ({ watch, invention, poseOf }) => {
      const isOn = liveCricket.watchDevice('light', part.port)?.state.state === 'on';
      const poses = isOn && invention.pieces.map(({ name }) => poseOf(name));
      return watch() && JSON.stringify([poses, watch()?.hand]);
    },
    [part],
  );
  // A flicker is drawn slower than it happens, so the glow may show while the lamp is off.
  const lastArea = useRef('');
  const area = useLive(
    ({ watch }) => {
      if (!layout.value) return '';
      const now = untracked(watch)?.partAt(index)?.glow?.area;
      if (now) lastArea.current = pathOf(now);
      return lastArea.current;
    },
    [layout],
  );
  const place = useLive((scene) => `translate(${xy(follow(scene, part.on, part))})`, [part]);
  if (state.state === 'off') return null;
  const colour = cssColor(state.color);
  const strength = Math.sqrt(state.power / 100);
  return (
    <>
      <radialGradient
        id={glow}
        gradientUnits="userSpaceOnUse"
        cx="0"
        cy="0"
        r={REACH * strength}
        gradientTransform={place}
      >
        <stop stop-color={colour} stop-opacity="0.85" />
        <stop offset="0.2" stop-color={colour} stop-opacity="0.55" />
        <stop offset="0.55" stop-color={colour} stop-opacity="0.24" />
        <stop offset="1" stop-color={colour} stop-opacity="0" />
      </radialGradient>
      <clipPath id={mat}>
        <rect width={width} height={height} />
      </clipPath>
      <path class="build-glow" d={area} fill={`url(#${glow})`} clip-path={`url(#${mat})`} />
    </>
  );
}

export const look: PartLook = { radius: 13, Art, Effect };
