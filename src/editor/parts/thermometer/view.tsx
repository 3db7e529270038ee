import './thermometer.css';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { clamp } from '../../../parts/shared/word.ts';
import { SENSE } from '../../../parts/thermometer/part.ts';
import { t } from '../../i18n/translate.ts';
import { Art, Casing, Line } from '../shared/Art.tsx';
import { Caption } from '../shared/Caption.tsx';
import { useDrag } from '../shared/drag.ts';
import { onBoard } from '../shared/on-board.tsx';
import { useReading } from '../shared/reading.ts';
import { Slider } from '../shared/Slider.tsx';
import type { DeviceView, LiveProps } from '../shared/view.ts';

/** What each brings the thermometer to, and the way from its place to the bulb. */
const THINGS = { ice: { degrees: 0, way: 24 }, drink: { degrees: 60, way: -20 } } as const;
type Thing = keyof typeof THINGS;

/** `closeness` is from 0 in its place to 1 against the bulb. */
interface Brought {
  readonly thing: Thing;
  readonly closeness: number;
}

/** In milliseconds. The liquid creeps, so that a program sees every degree on the way. */
const TIME_PER_DEGREE = 70;
const [COLDEST, HOTTEST] = SENSE.range;

const describe = (degrees: number): string => t('table.thermometer.celsius', { degrees });

function IceCube(): JSX.Element {
  return (
    <>
      <ellipse cx="14" cy="69" rx="16" ry="3" fill="#8fd8ff" opacity="0.45" />
      <path
        d="M2 48l12-6 12 6v15l-12 6-12-6z"
        fill="#8fd8ff"
        stroke="#8fd8ff"
        stroke-width="3"
        stroke-linejoin="round"
      />
      <path d="M2 48l12-6 12 6-12 6z" fill="#f2fbff" />
      <path d="M14 54l12-6v15l-12 6z" fill="#5cb8ee" />
      <Line d="M5.5 54v6M14 22v12M9 25l10 6M19 25l-10 6" color="#e3f6ff" width={1.8} />
    </>
  );
}

function HotDrink(): JSX.Element {
  return (
    <>
      <Line d="M112 49c10-1 10 13-1 13" color="#ff9b4a" width={3.6} />
      <path d="M90 44h23v18q0 8-8 8h-7q-8 0-8-8z" fill="#ff9b4a" />
      <ellipse cx="101.5" cy="44" rx="11" ry="3.4" fill="#6b3a1e" stroke="#ffd9b3" stroke-width="1.5" />
      <Line d="M97 36c-5-6 5-8 0-14M106 36c-5-6 5-8 0-14M94.5 52v9" color="#fff" width={2} opacity={0.7} />
    </>
  );
}

function ThermometerArt({ degrees, children }: { degrees: number; children?: JSX.Element[] }): JSX.Element {
  const liquid = degrees < 10 ? '#2f7fe0' : '#e8402f';
  const top = 50 - (42 * (degrees - COLDEST)) / (HOTTEST - COLDEST);
  return (
    <Art>
      <Casing plastic="purple" width={52} height={28} />
      <Line d="M60 8v50" color="#f3edff" width={14} />
      <circle cx="60" cy="61" r="12" fill="#f3edff" />
      <circle cx="60" cy="61" r="8" fill={liquid} />
      <Line d={`M60 58V${top}`} color={liquid} width={6} />
      <Line d="M70 8h4M70 18.5h4M70 29h4M70 39.5h7" color="#c9b6ff" width={1.8} />
      <circle cx="57" cy="59" r="2" fill="#fff" opacity="0.7" />
      {children}
    </Art>
  );
}

function things(brought?: Brought): JSX.Element[] {
  return (['ice', 'drink'] as const).map((thing) => {
    const closeness = brought?.thing === thing ? brought.closeness : 0;
    return (
      <g key={thing} class="thermometer-thing" style={{ translate: `${closeness * THINGS[thing].way}px` }}>
        {thing === 'ice' ? <IceCube /> : <HotDrink />}
      </g>
    );
  });
}

function ThingButton({ thing, closeness, bring }: Brought & { bring(brought: Brought): void }): JSX.Element {
  const drag = useDrag(
    () => (by) => bring({ thing, closeness: clamp(closeness + by.x / THINGS[thing].way, [0, 1]) }),
    () => bring({ thing, closeness: closeness > 0.5 ? 0 : 1 }),
  );
  const label = t(`table.thermometer.${thing}`);
  return <button type="button" aria-label={label} title={label} aria-pressed={closeness > 0.5} {...drag} />;
}

function LiveThermometer({ port }: LiveProps): JSX.Element {
  const [degrees, feel] = useReading('thermometer', port);
  const air = useSignal(degrees);
  const brought = useSignal<Brought | undefined>(undefined);
  const { thing = 'ice', closeness = 0 } = brought.value ?? {};
  // Ice does not warm a thermometer that is below freezing.
  const pull =
    thing === 'ice' ? Math.min(0, THINGS.ice.degrees - air.value) : THINGS.drink.degrees - air.value;
  const step = brought.value ? Math.sign(Math.round(air.value + pull * closeness) - degrees) : 0;

  useLayoutEffect(() => {
    if (step === 0) return undefined;
    const timer = setTimeout(() => feel(degrees + step), TIME_PER_DEGREE);
    return () => clearTimeout(timer);
  }, [degrees, step]);

  function slide(level: number): void {
    air.value = level;
    brought.value = undefined;
    feel(level);
  }

  return (
    <>
      <div class="stage thermometer-stage" data-stays-put>
        <ThermometerArt degrees={degrees}>{things(brought.value)}</ThermometerArt>
        {(['ice', 'drink'] as const).map((each) => (
          <ThingButton
            key={each}
            thing={each}
            closeness={each === thing ? closeness : 0}
            bring={(now) => (brought.value = now)}
          />
        ))}
      </div>
      <Caption kind="thermometer" state={describe(degrees)} />
      <div class="sensor-controls">
        <Slider label={t('table.thermometer.slider')} value={degrees} range={SENSE.range} onSlide={slide} />
      </div>
    </>
  );
}

export const view: DeviceView = {
  Live: LiveThermometer,
  OnBoard: onBoard('thermometer', (degrees) => <ThermometerArt degrees={degrees} />, describe),
  Picture: () => <ThermometerArt degrees={35}>{things()}</ThermometerArt>,
};
