import type { JSX } from 'preact';
import { xy } from '../../paper/follow.ts';
import { useLive, useScene } from '../../paper/scene.tsx';
import type { PartLook, PartProps } from './look.ts';

/** It looks to the right. */
function Art(): JSX.Element {
  return (
    <>
      {[-5, 5].map((y) => (
        <g key={y}>
          <rect x="-4" y={y - 3.5} width="6" height="7" fill="#aab7be" />
          <ellipse cx="2" cy={y} rx="1.8" ry="3.5" fill="#1d1447" stroke="#eef2f4" stroke-width="0.8" />
        </g>
      ))}
      <rect
        x="-10"
        y="-11"
        width="7"
        height="22"
        rx="2.5"
        fill="#9d7bf5"
        stroke="#6847c4"
        stroke-width="0.8"
      />
    </>
  );
}

function Effect({ index }: PartProps): JSX.Element {
  const { invention, pixel } = useScene();
  // The floor is large, and a line of one millimetre would be lost on it.
  const width = invention.view === 'top' ? 2 * pixel.value : 1;
  // From its far end, so that a dot stands on what it meets.
  const ray = useLive(
    ({ watch }) => {
      const state = watch()?.partAt(index);
      return state?.rayEnd ? `M${xy(state.rayEnd)}L${xy(state)}` : '';
    },
    [index],
  );
  return (
    <g class="build-ray" stroke="#6847c4" stroke-linecap="round">
      <path d={ray} stroke="#fff" stroke-width={2.4 * width} opacity="0.7" />
      <path d={ray} stroke-width={width} stroke-dasharray={3 * width} />
      <path d={ray} stroke-width={4.5 * width} stroke-dasharray="0 9999" />
    </g>
  );
}

export const look: PartLook = { mount: 'aim', radius: 11, Art, Effect };
