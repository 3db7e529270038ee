import type { JSX } from 'preact';
import { SENSE } from '../../../parts/distance/part.ts';
import { t } from '../../i18n/translate.ts';
import { Art, Casing, Line } from '../shared/Art.tsx';
import { Caption } from '../shared/Caption.tsx';
import { useDrag } from '../shared/drag.ts';
import { Hand } from '../shared/Hand.tsx';
import { onBoard } from '../shared/on-board.tsx';
import { useReading } from '../shared/reading.ts';
import { Slider } from '../shared/Slider.tsx';
import type { DeviceView, LiveProps } from '../shared/view.ts';

/** Where the ruler starts, and a centimetre's length on it. */
const [ZERO, CENTIMETRE] = [30, 0.7];
/** Where a click brings the hand, in centimetres. */
const NEAR = 10;
const TENS = Array.from({ length: 11 }, (_, ten) => `M${ZERO + ten * 10 * CENTIMETRE} 73v${ten % 5 ? 4 : 9}`);
const WAVES = [1, 2, 3, 4, 5, 6];

const describe = (distance: number): string => t('table.distance.centimetres', { distance });

function DistanceArt({ distance }: { distance: number }): JSX.Element {
  const handAt = ZERO + distance * CENTIMETRE;
  return (
    <Art>
      <Casing plastic="purple" width={108} height={26} />
      <Line d={TENS.join('')} color="#fff" width={1.6} />
      {[29, 52].map((y) => (
        <g key={y}>
          <path d={`M16 ${y - 9}h10v18H16z`} fill="#aab7be" />
          <ellipse cx="26" cy={y} rx="4.5" ry="9" fill="#1d1447" stroke="#eef2f4" stroke-width="1.8" />
        </g>
      ))}
      <rect x="8" y="14" width="10" height="59" rx="4" fill="#9d7bf5" stroke="#6847c4" stroke-width="1.4" />
      {WAVES.filter((wave) => ZERO + wave * 10 < handAt - 3).map((wave) => (
        <Line
          key={wave}
          d={`M${ZERO - 3 + wave * 10} ${33 - wave}q6 ${8 + wave} 0 ${16 + 2 * wave}`}
          color="#ffc61a"
          width={2.6}
          opacity={1 - wave / 9}
        />
      ))}
      <g class="hand" style={{ transform: `translate(${handAt}px)` }}>
        <path d="M0 86l-4.5 7h9z" fill="#ffd43b" />
        <g transform="translate(13 40) scale(-.85 .95)">
          <Hand />
        </g>
      </g>
    </Art>
  );
}

function LiveDistanceSensor({ port }: LiveProps): JSX.Element {
  const [distance, feel] = useReading('distance', port);
  const drag = useDrag(
    () => (by) => feel(distance + by.x / CENTIMETRE),
    () => feel(distance > NEAR ? NEAR : SENSE.resting),
  );
  const label = t('table.distance.hand');
  return (
    <>
      <button
        type="button"
        class="stage"
        data-stays-put
        aria-label={label}
        aria-pressed={distance <= NEAR}
        {...drag}
      >
        <DistanceArt distance={distance} />
      </button>
      <Caption kind="distance" state={describe(distance)} />
      <div class="sensor-controls">
        <Slider label={t('table.distance.slider')} value={distance} range={SENSE.range} onSlide={feel} />
      </div>
    </>
  );
}

export const view: DeviceView = {
  Live: LiveDistanceSensor,
  OnBoard: onBoard('distance', (distance) => <DistanceArt distance={distance} />, describe),
  Picture: () => <DistanceArt distance={65} />,
};
