import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { DOT_RADIUS } from '../../../../../invention/world/events.ts';
import { follow, xy } from '../../paper/follow.ts';
import { useLive, useScene } from '../../paper/scene.tsx';
import { FLOOR_COLOUR, TapeLines } from '../../paper/TapeLines.tsx';
import { SkyRays } from '../SkyRays.tsx';
import type { PartLook, PartProps } from './look.ts';
import { useShownReading } from './reading.ts';

/** In millimetres. */
const WINDOW_RADIUS = 13;

/** A window through the robot, onto the floor under the sensor. */
function FloorPatch({ part }: PartProps): JSX.Element {
  const id = useId();
  const place = useLive((scene) => `translate(${xy(follow(scene, part.on, part))})`, [part]);
  return (
    <g class="build-patch" clip-path={`url(#${id})`}>
      <clipPath id={id}>
        <circle r={WINDOW_RADIUS} transform={place} />
      </clipPath>
      <circle r={WINDOW_RADIUS} transform={place} fill={FLOOR_COLOUR} />
      <TapeLines tape={useScene().invention.tape} />
    </g>
  );
}

/** From above, a line to each lamp whose light reaches it. */
function LampLines({ index }: PartProps): JSX.Element {
  const pixel = useScene().pixel.value;
  const lines = useLive(
    ({ watch, invention }) => {
      const state = invention.view === 'top' ? watch()?.partAt(index) : undefined;
      return state?.lampsSeen?.map((lamp) => `M${xy(lamp)}L${xy(state)}`).join('') ?? '';
    },
    [index],
  );
  return (
    <g class="build-lamp-lines" stroke-linecap="round">
      <path d={lines} stroke="#fff6d6" stroke-width={4 * pixel} />
      <path d={lines} stroke="#b87400" stroke-width={2 * pixel} stroke-dasharray={`0 ${5 * pixel}`} />
    </g>
  );
}

function Eye(props: PartProps): JSX.Element {
  const reading = useShownReading('lightsensor', props);
  return (
    <>
      <circle r={DOT_RADIUS + 2.5} fill="#9d7bf5" stroke="#fff" />
      <circle r={DOT_RADIUS} fill="#1d1447" />
      <circle r={DOT_RADIUS} fill="#fff6d6" opacity={Math.sqrt(reading / 100)} />
      <path d="M-2.2 2.6H2V.9h-4V-.9h4.2v-1.7H-2" fill="none" stroke="#d9402f" stroke-width="0.8" />
    </>
  );
}

/** One that looks down is a ring round the floor that it sees. */
function Art(props: PartProps): JSX.Element {
  if (!props.part.looks) return <Eye {...props} />;
  return (
    <g fill="none">
      <circle r={WINDOW_RADIUS} stroke="#fff" stroke-width="6" />
      <circle r={WINDOW_RADIUS} stroke="#9d7bf5" stroke-width="4" />
      <circle r={DOT_RADIUS} stroke="#ff6455" stroke-width="1.5" />
    </g>
  );
}

function Effect(props: PartProps): JSX.Element {
  return props.part.looks ? (
    <FloorPatch {...props} />
  ) : (
    <>
      <SkyRays {...props} />
      <LampLines {...props} />
    </>
  );
}

export const look: PartLook = { onRobot: 'floor-reader', radius: DOT_RADIUS + 3, Art, Effect };
