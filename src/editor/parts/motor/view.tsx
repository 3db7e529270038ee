import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { MotorState } from '../../../parts/motor/motor.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { useCricket } from '../../studio/cricket-context.ts';
import { prefersReducedMotion } from '../../ui/motion.ts';
import { useFlashLimited } from '../../ui/use-flash-limited.ts';
import { Art, Line, Mirrored } from '../shared/Art.tsx';
import { Actuator } from '../shared/Caption.tsx';
import { useMotion } from '../shared/motion.ts';
import type { Costume, DeviceView, LiveProps } from '../shared/view.ts';
import { useCostume } from '../shared/wardrobe.ts';
import { Gear } from './Gear.tsx';

const ORBIT = 45;
const OFF: MotorState = { state: 'off' };

/** The motor and what it carries, which turns by the custom property `--turn`. */
function DressedMotor({ costume }: { costume?: Costume }): JSX.Element {
  const Dressed = useCostume<() => JSX.Element>('motor', costume) ?? Gear;
  return <Dressed />;
}

/** A clockwise arrow on the right of the shaft, as long as the power is high. */
function Arrow({ power }: { power: number }): JSX.Element {
  const degrees = 8 + power * 0.27;
  const x = ORBIT * Math.cos((degrees * Math.PI) / 180);
  const y = ORBIT * Math.sin((degrees * Math.PI) / 180);
  return (
    <>
      <Line d={`M${x} ${-y}A${ORBIT} ${ORBIT} 0 0 1 ${x} ${y}`} color="#fff" width={3} />
      <path d={`M${ORBIT - 6} -2h12l-6 10z`} transform={`rotate(${degrees})`} fill="#fff" />
    </>
  );
}

/** Shows what the motor is doing in a way that needs no movement. */
function Signs({ motor }: { motor: MotorState }): JSX.Element | null {
  switch (motor.state) {
    case 'off':
      return null;
    case 'brake':
      return (
        <Mirrored about={0}>
          <Line d="M38-14a40 40 0 0 1 0 28M41 0h9" color="#ff7a6b" width={7} />
        </Mirrored>
      );
    case 'coast':
      return (
        <Mirrored about={0}>
          <g stroke-dasharray="0 8.5">
            <Line d="M39-22a45 45 0 0 1 0 44" color="#bfe9ff" width={4} />
          </g>
        </Mirrored>
      );
    default:
      return (
        <g transform={motor.state === 'thatway' ? 'scale(-1 1)' : undefined}>
          <Arrow power={motor.power} />
          <g transform="rotate(180)">
            <Arrow power={motor.power} />
          </g>
        </g>
      );
  }
}

function LiveMotor({ port, costume }: LiveProps): JSX.Element {
  const liveCricket = useCricket();
  const motor = useFlashLimited(() => liveCricket.watchDevice('motor', port)?.state ?? OFF);
  const drawing = useRef<SVGGElement>(null);
  const { isBuilding } = useStudio();
  useMotion('motor', port, ({ shaft }, time) => {
    // Build covers the table, and needs each frame for itself.
    if (isBuilding.value && drawing.current?.closest('.table-room')) return false;
    const { angle, isMoving } = prefersReducedMotion() ? { angle: 0, isMoving: false } : shaft.at(time);
    drawing.current?.style.setProperty('--turn', `${(angle % 360).toFixed(1)}deg`);
    return isMoving;
  });
  const state =
    'power' in motor
      ? t(`table.motor.${motor.state}`, { power: motor.power })
      : t(`table.motor.${motor.state}`);
  return (
    <Actuator kind="motor" port={port} state={state}>
      <Art>
        <g ref={drawing}>
          <DressedMotor costume={costume} />
        </g>
        <g transform="translate(60 43)">
          <Signs motor={motor} />
        </g>
      </Art>
    </Actuator>
  );
}

export const motor: DeviceView = {
  Live: LiveMotor,
  Picture: ({ costume }) => (
    <Art>
      <DressedMotor costume={costume} />
    </Art>
  ),
  costumes: ['plain', 'pinwheel', 'wheel', 'dancer'],
};
