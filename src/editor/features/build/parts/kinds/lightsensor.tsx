import type { JSX } from 'preact';
import { DOT_RADIUS } from '../../../../../invention/world/events.ts';
import type { PartLook, PartProps } from './look.ts';
import { useShownReading } from './reading.ts';

function Art(props: PartProps): JSX.Element {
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

export const look: PartLook = { radius: DOT_RADIUS + 3, Art };
