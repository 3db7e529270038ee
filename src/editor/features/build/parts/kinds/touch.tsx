import type { JSX } from 'preact';
import { BUTTON_RADIUS } from '../../../../../invention/world/events.ts';
import type { PartLook, PartProps } from './look.ts';
import { useShownReading } from './reading.ts';

const CLICK = 'M8 8l3 3M-8 8l-3 3M8-8l3-3M-8-8l-3-3';

function Art(props: PartProps): JSX.Element {
  const isPressed = useShownReading('touch', props) > 0;
  return (
    <g stroke-linecap="round">
      <circle r={BUTTON_RADIUS} fill="#6847c4" stroke="#fff" stroke-width="0.8" />
      <circle cy={isPressed ? 0 : -0.5} r={isPressed ? 4.5 : 6} fill="#b02a23" />
      {isPressed ? (
        <path d={CLICK} stroke="#d98a00" stroke-width="1.8" />
      ) : (
        <>
          <circle cy="0.9" r="5.6" fill="#ff6455" />
          <path d="M-3.4 1.8a3.6 3.6 0 0 0 3 2.7" fill="none" stroke="#fff" opacity="0.7" />
        </>
      )}
    </g>
  );
}

export const look: PartLook = { onRobot: 'bumper', radius: BUTTON_RADIUS, Art };
