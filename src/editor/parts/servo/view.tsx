import type { JSX, Ref } from 'preact';
import { useRef } from 'preact/hooks';
import { RESTING_ANGLE } from '../../../parts/servo/servo.ts';
import { t } from '../../i18n/translate.ts';
import { useCricket } from '../../studio/cricket-context.ts';
import { prefersReducedMotion } from '../../ui/motion.ts';
import { useFlashLimited } from '../../ui/use-flash-limited.ts';
import { Art, Casing, Line } from '../shared/Art.tsx';
import { Actuator } from '../shared/Caption.tsx';
import { useMotion } from '../shared/motion.ts';
import type { DeviceView, LiveProps } from '../shared/view.ts';

const MARKS = [0, 30, 60, 90, 120, 150, 180];

/** The arm is drawn pointing right, which is 0. */
const turnTo = (angle: number): string => `rotate(${-angle.toFixed(1)})`;

function ServoArt({ angle, arm }: { angle?: number; arm?: Ref<SVGGElement> }): JSX.Element {
  return (
    <Art>
      <rect x="21" y="68" width="78" height="11" rx="5" fill="#1f8747" />
      <path d="M26 73.5h0M94 73.5h0" stroke="#0e4a25" stroke-width="4.5" stroke-linecap="round" />
      <Casing plastic="green" width={58} height={42} />
      <g transform="translate(60 58)">
        {MARKS.map((mark) => (
          <g key={mark} transform={turnTo(mark)}>
            <Line
              d={mark % 90 ? 'M48 0h3' : 'M47 0h6'}
              color="#fff"
              width={2.4}
              opacity={mark % 90 ? 0.5 : 1}
            />
          </g>
        ))}
        <circle r="14" fill="#1f8747" />
        <g ref={arm} transform={angle === undefined ? undefined : turnTo(angle)}>
          <path
            d="M0-9.5L38-4.5a4.5 4.5 0 0 1 0 9L0 9.5a9.5 9.5 0 0 1 0-19z"
            fill="#ffd43b"
            stroke="#b98600"
          />
          <path d="M17 0h0M27 0h0M37 0h0" stroke="#7a5800" stroke-width="3.4" stroke-linecap="round" />
          <circle r="4.6" fill="#dfe6ea" stroke="#7f8f98" />
          <Line d="M-2.4 0h4.8M0-2.4v4.8" color="#55605a" width={1.2} />
        </g>
      </g>
    </Art>
  );
}

function LiveServo({ port }: LiveProps): JSX.Element {
  const liveCricket = useCricket();
  const angle = useFlashLimited(() => liveCricket.watchDevice('servo', port)?.target ?? RESTING_ANGLE);
  const arm = useRef<SVGGElement>(null);
  useMotion('servo', port, (servo, time) => {
    const now = prefersReducedMotion() ? servo.target : servo.armAt(time);
    arm.current?.setAttribute('transform', turnTo(now));
    return now !== servo.target;
  });
  return (
    <Actuator kind="servo" port={port} state={t('table.degrees', { degrees: angle })}>
      <ServoArt arm={arm} />
    </Actuator>
  );
}

export const view: DeviceView = { Live: LiveServo, Picture: () => <ServoArt angle={55} /> };
