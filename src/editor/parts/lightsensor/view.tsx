import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { RESTING_READINGS } from '../../../parts/index.ts';
import { brightnessUnderHand, DEEPEST_SHADE, shadeAt } from '../../../parts/lightsensor/shade.ts';
import { clamp } from '../../../parts/shared/word.ts';
import type { Point } from '../../../project/project.ts';
import { t } from '../../i18n/translate.ts';
import { Slot } from '../../studio/slots.tsx';
import { Art, Casing, Line, pointInArt } from '../shared/Art.tsx';
import { Caption } from '../shared/Caption.tsx';
import { Hand } from '../shared/Hand.tsx';
import { onBoard } from '../shared/on-board.tsx';
import { useReading } from '../shared/reading.ts';
import { Slider } from '../shared/Slider.tsx';
import type { Costume, DeviceView, LiveProps } from '../shared/view.ts';
import { useCostume } from '../shared/wardrobe.ts';
import type { Cover } from './costumes.tsx';

const LENS: Point = { x: 60, y: 62 };
const HAND_ASIDE: Point = { x: 101, y: 30 };
/** In pixels. A press that moves further is a drag of the hand. */
const CLICK_SLACK = 8;
const STROKED_BELOW = 35;
const SUN_RAYS = 'M0-13v-4M0 13v4M13 0h4M-13 0h-4M9-9l3-3M-9 9l-3 3M9 9l3 3M-9-9l-3-3';

function distanceFromLens({ x, y }: Point): number {
  return Math.hypot(x - LENS.x, y - LENS.y);
}

interface ArtProps {
  daylight: number;
  costume?: Costume;
  isShaded?: boolean;
  children?: ComponentChildren;
}

function LightSensorArt({ daylight, costume, isShaded = true, children }: ArtProps): JSX.Element {
  const Dressed = useCostume<Cover>('lightsensor', costume);
  if (Dressed)
    return (
      <Art>
        <Dressed isShaded={isShaded} />
        {children}
      </Art>
    );
  return (
    <Art>
      <g transform={`translate(24 22) scale(${0.6 + daylight / 180})`} opacity={0.3 + daylight / 80}>
        <circle r="9" fill="#ffc61a" />
        <Line d={SUN_RAYS} color="#ffc61a" width={3} />
      </g>
      <Casing plastic="purple" width={58} height={58} />
      <circle cx={LENS.x} cy={LENS.y} r="20" fill="#f3edff" />
      <circle cx={LENS.x} cy={LENS.y} r="16" fill="#1d1447" />
      <circle cx={LENS.x} cy={LENS.y} r="16" fill="#fff6d6" opacity={daylight / 100} />
      <Line d="M53 54h13v5.3H53v5.4h14V70H54" color="#d9402f" width={2.2} />
      {children}
    </Art>
  );
}

function LiveLightSensor({ port, costume }: LiveProps): JSX.Element {
  const [reading, feel] = useReading('lightsensor', port);
  const daylight = useSignal<number>(RESTING_READINGS.lightsensor);
  const cameraLight = useSignal<number | undefined>(undefined);
  const usesCamera = useSignal(false);
  const pointer = useSignal<Point | undefined>(undefined);
  const isCovered = useSignal(false);
  const press = useRef<Point & { isDrag: boolean }>(undefined);
  const hand = (): Point => (isCovered.value ? LENS : (pointer.value ?? HAND_ASIDE));
  const light = (): number => cameraLight.value ?? daylight.value;
  const update = (): void => feel(brightnessUnderHand(light(), distanceFromLens(hand())));

  function grab(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    press.current = { x: event.clientX, y: event.clientY, isDrag: false };
    follow(event);
  }

  function follow(event: PointerEvent): void {
    const { clientX, clientY, buttons } = event;
    const from = buttons === 0 ? undefined : press.current;
    if (from && Math.hypot(clientX - from.x, clientY - from.y) > CLICK_SLACK) {
      from.isDrag = true;
      isCovered.value = false;
    }
    const { x, y } = pointInArt(event);
    pointer.value = { x: clamp(x, [0, 120]), y: clamp(y, [0, 100]) };
    update();
  }

  function withdraw(): void {
    pointer.value = undefined;
    update();
  }

  /** The hand stays on the sensor if it is let go there. */
  function drop(): void {
    if (!press.current?.isDrag) return;
    isCovered.value = shadeAt(distanceFromLens(hand())) > DEEPEST_SHADE / 2;
    withdraw();
  }

  function toggleCover({ detail }: MouseEvent): void {
    // A drag ends in a click too.
    if (detail > 0 && press.current?.isDrag) return;
    isCovered.value = !isCovered.value;
    withdraw();
  }

  function slide(level: number): void {
    daylight.value = level;
    cameraLight.value = undefined;
    usesCamera.value = false;
    isCovered.value = false;
    withdraw();
  }

  function see(level: number | undefined): void {
    cameraLight.value = level;
    update();
  }

  const { x, y } = hand();
  // A stroking hand stays small, so that the cat's face can be seen.
  const size = costume === 'cat' ? 0.65 : 0.8 + 0.45 * shadeAt(distanceFromLens(hand()));
  return (
    <>
      <button
        type="button"
        class="stage hand-stage"
        data-stays-put
        aria-label={t('table.lightSensor.cover')}
        aria-pressed={isCovered.value}
        onPointerDown={grab}
        onPointerMove={follow}
        onPointerUp={drop}
        onPointerLeave={withdraw}
        onClick={toggleCover}
      >
        <LightSensorArt daylight={light()} costume={costume} isShaded={reading < STROKED_BELOW}>
          <g class="hand" style={{ transform: `translate(${x}px, ${y}px) rotate(-18deg) scale(${size})` }}>
            <Hand />
          </g>
        </LightSensorArt>
      </button>
      <Caption kind="lightsensor" state={String(reading)} />
      <div class="sensor-controls">
        <Slider label={t('table.lightSensor.slider')} value={reading} onSlide={slide} />
        <Slot name="realWorld" source="camera" isOn={usesCamera} onReading={see} />
      </div>
    </>
  );
}

export const lightsensor: DeviceView = {
  Live: LiveLightSensor,
  OnBoard: onBoard('lightsensor', (reading) => <LightSensorArt daylight={reading} />),
  Picture: ({ costume }) => <LightSensorArt daylight={90} costume={costume} />,
  costumes: ['plain', 'cat'],
};
