import type { JSX } from 'preact';
import { useLive } from '../paper/scene.tsx';
import type { PartLook, PartProps } from './kinds/look.ts';

/** In millimetres. */
const TYRE = 16;
const TREAD = 8;

/** It rolls to the right, as its arrow says, and its tread goes round as it does. */
export function WheelArt({ part: { wheel = 0 }, index }: PartProps): JSX.Element {
  const radius = wheel / 2;
  const rolled = useLive(
    ({ watch }) => ((((watch()?.partAt(index)?.turned ?? 0) * radius) / 180) % TREAD).toFixed(1),
    [index, radius],
  );
  return (
    <>
      <rect
        x={-radius}
        y={-TYRE / 2}
        width={wheel}
        height={TYRE}
        rx="5"
        fill="#2b2b33"
        stroke="#fff"
        stroke-width="1.5"
      />
      <path
        d={`M${3 - radius} 0H${radius - 3}`}
        stroke="#6d727c"
        stroke-width={TYRE - 4}
        stroke-dasharray={`2 ${TREAD - 2}`}
        stroke-dashoffset={rolled}
      />
      <path d="M-5-5.5L7 0-5 5.5z" fill="#5fdc8c" stroke="#2b2b33" stroke-linejoin="round" />
    </>
  );
}

export const WHEEL_LOOK: PartLook = { mount: 'aim', radius: 16, Art: WheelArt };
