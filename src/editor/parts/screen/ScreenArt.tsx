import type { JSX } from 'preact';
import { type Lights, lightAt, PLACES } from '../../../parts/screen/lights.ts';
import { Art, Casing } from '../shared/Art.tsx';

const PITCH = 13;

/** A light that is on is larger too, so that colour is not the only sign. */
export function ScreenArt({ lights }: { lights: Lights }): JSX.Element {
  return (
    <Art>
      <Casing plastic="blue" width={86} height={92} />
      <rect x="24" y="9" width="72" height="72" rx="8" fill="#1b1216" />
      <g class="screen-lights">
        {PLACES.flatMap((y) =>
          PLACES.map((x) => {
            const at = { cx: 34 + x * PITCH, cy: 19 + y * PITCH };
            return lights & lightAt(x, y) ? (
              <circle
                key={`${x} ${y}`}
                {...at}
                class="lit"
                r="4.6"
                fill="#ff9d7e"
                stroke="#ff4a26"
                stroke-width="2.6"
              />
            ) : (
              <circle key={`${x} ${y}`} {...at} r="2.6" fill="#3a2327" />
            );
          }),
        )}
      </g>
    </Art>
  );
}
