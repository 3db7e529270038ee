import './tilt.css';
import { useSignal } from '@preact/signals';
import { type LucideIcon, MoveHorizontal, MoveVertical, Tablet } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { clamp } from '../../../parts/shared/word.ts';
import { SHAKE, SHAKE_TIME, SLOPES, TILT, TIP } from '../../../parts/tiltsensor/tilt-sensor.ts';
import type { Point } from '../../../project/project.ts';
import { t } from '../../i18n/translate.ts';
import { useCricket } from '../../studio/cricket-context.ts';
import { Art, Casing, Line, Mirrored } from '../shared/Art.tsx';
import { Caption } from '../shared/Caption.tsx';
import { useDrag } from '../shared/drag.ts';
import { onBoard } from '../shared/on-board.tsx';
import { useReading } from '../shared/reading.ts';
import { RealWorldButton } from '../shared/real-world/RealWorldButton.tsx';
import { Slider } from '../shared/Slider.tsx';
import type { DeviceView, LiveProps } from '../shared/view.ts';
import { type Lean, startMotion } from './tablet.ts';

const DEGREE = Math.PI / 180;
const [HALF_WIDTH, HALF_DEPTH] = [40, 30];

/** A board on a post, with a marble that rolls to its lowest side. */
function TiltArt({ tilt, tip, isShaken = false }: Lean & { isShaken?: boolean }): JSX.Element {
  // Seen from 40° above. Only part of the tip is drawn, so that the board never shows its underside.
  const view = (40 - tip * (tip > 0 ? 0.36 : 0.55)) * DEGREE;
  /** `across` and `away` are from -1 to 1. What is further away looks smaller. */
  const spot = (across: number, away: number): [number, number] => [
    across * HALF_WIDTH * (1 - 0.2 * away * Math.cos(view)),
    -away * HALF_DEPTH * Math.sin(view),
  ];
  const outline = (size: number): string =>
    `M${spot(-size, size)} ${spot(size, size)} ${spot(size, -size)} ${spot(-size, -size)}z`;
  const [x, y] = spot(clamp(tilt / 50, [-0.75, 0.75]), clamp(tip / 50, [-0.75, 0.75]));
  return (
    <Art>
      <Casing plastic="purple" width={58} height={24} />
      <Line d="M60 74V42" color="#dfe6ea" width={7} />
      <g class="tilt-board" data-is-shaken={isShaken}>
        <g transform={`translate(60 39) rotate(${tilt * 0.75})`} stroke-width="7" stroke-linejoin="round">
          <path d={outline(1)} transform="translate(0 5)" fill="#6847c4" stroke="#6847c4" />
          <path d={outline(1)} fill="#f3edff" stroke="#9d7bf5" />
          <Line
            d={`M${spot(-0.8, 0)} ${spot(0.8, 0)}M${spot(0, -0.7)} ${spot(0, 0.7)}`}
            color="#c9b6ff"
            width={1.6}
          />
          <g class="hand" style={{ transform: `translate(${x}px, ${y}px)` }}>
            <ellipse cy="2" rx="7" ry="3" opacity="0.22" />
            <circle cy="-4" r="7" fill="#e8402f" />
            <circle cx="-2.4" cy="-6.4" r="2" fill="#fff" opacity="0.8" />
          </g>
        </g>
      </g>
      <Mirrored>
        <Line d="M9 28q-5 9 0 18M3 25q-6 12 0 24" color="#ffc61a" width={2.6} opacity={isShaken ? 1 : 0.25} />
      </Mirrored>
    </Art>
  );
}

/** For each of the drawing's units that the pointer moves. */
const DRAG_DEGREES = 1.5;
/** A drag that comes this near to level is level. */
const SNAP = 5;
const ARROWS: Readonly<Record<string, Lean>> = {
  ArrowLeft: { tilt: -5, tip: 0 },
  ArrowRight: { tilt: 5, tip: 0 },
  ArrowUp: { tilt: 0, tip: 5 },
  ArrowDown: { tilt: 0, tip: -5 },
};
/** A drag that turns back this often, this far and in this many milliseconds is a shake. */
const WIGGLE = { turns: 3, reach: 8, time: 700 };

/** Gives what to tell of each move of one drag. */
function onWiggle(shake: () => void): (to: Point) => void {
  let from: Point = { x: 0, y: 0 };
  let way = from;
  let turns: number[] = [];
  return (to) => {
    const next = { x: to.x - from.x, y: to.y - from.y };
    if (Math.hypot(next.x, next.y) < WIGGLE.reach) return;
    if (next.x * way.x + next.y * way.y < 0) {
      const now = performance.now();
      turns = [...turns.filter((time) => now - time < WIGGLE.time), now];
      if (turns.length >= WIGGLE.turns) shake();
    }
    [from, way] = [to, next];
  };
}

interface SlopeProps {
  label: string;
  icon: LucideIcon;
  value: number;
  onSlide(value: number): void;
}

function SlopeSlider({ icon: Icon, ...slider }: SlopeProps): JSX.Element {
  const step = 15;
  return (
    <div class="tilt-slider" style={{ '--filled': 0.5 + (Math.round(slider.value / step) * step) / 180 }}>
      <Slider {...slider} range={SLOPES} step={step} />
      <Icon size={14} strokeWidth={3} aria-hidden />
    </div>
  );
}

function LiveTiltSensor({ port }: LiveProps): JSX.Element {
  const liveCricket = useCricket();
  const [tilt, feelTilt] = useReading('tiltsensor', port, TILT);
  const [tip, feelTip] = useReading('tiltsensor', port, TIP);
  const usesTablet = useSignal(false);
  /** Counts the shakes, until the board has come to rest. */
  const shakes = useSignal(0);

  useLayoutEffect(() => {
    if (shakes.value === 0) return undefined;
    const timer = setTimeout(() => (shakes.value = 0), SHAKE_TIME);
    return () => clearTimeout(timer);
  }, [shakes.value]);

  function shake(): void {
    liveCricket.feel({ type: 'sensor', sensor: 'tiltsensor', port, sense: SHAKE, reading: 1 });
    shakes.value++;
  }

  /** Only what changes is felt, or a tablet that lies still would fill a recording. */
  function lean(to: Lean): void {
    const now = liveCricket.watchDevice('tiltsensor', port);
    if (Math.round(to.tilt) !== now?.reading) feelTilt(to.tilt);
    if (Math.round(to.tip) !== now?.tip) feelTip(to.tip);
  }

  function leanByHand(to: Lean): void {
    usesTablet.value = false;
    lean(to);
  }

  function grab(): (by: Point) => void {
    const wiggle = onWiggle(shake);
    const snapped = (degrees: number): number => (Math.abs(degrees) < SNAP ? 0 : degrees);
    return (by) => {
      leanByHand({ tilt: snapped(tilt + by.x * DRAG_DEGREES), tip: snapped(tip - by.y * DRAG_DEGREES) });
      wiggle(by);
    };
  }

  function nudge(event: KeyboardEvent): void {
    const by = ARROWS[event.key];
    if (!by) return;
    event.preventDefault();
    leanByHand({ tilt: tilt + by.tilt, tip: tip + by.tip });
  }

  const drag = useDrag(grab, shake);
  const isShaken = shakes.value > 0;
  return (
    <>
      <button
        type="button"
        class="stage"
        data-stays-put
        data-repeats
        aria-label={t('table.tilt.shake')}
        title={t('table.tilt.how')}
        onKeyDown={nudge}
        {...drag}
      >
        <TiltArt tilt={tilt} tip={tip} isShaken={isShaken} />
      </button>
      <Caption
        kind="tiltsensor"
        state={isShaken ? t('table.tilt.shaken') : t('table.tilt.lean', { tilt, tip })}
      />
      <div class="sensor-controls">
        <SlopeSlider
          label={t('table.senses.tilt')}
          icon={MoveHorizontal}
          value={tilt}
          onSlide={(to) => leanByHand({ tilt: to, tip })}
        />
        <SlopeSlider
          label={t('table.senses.tip')}
          icon={MoveVertical}
          value={tip}
          onSlide={(to) => leanByHand({ tilt, tip: to })}
        />
      </div>
      <div class="tilt-motion" data-stays-put>
        <RealWorldButton
          source="motion"
          icon={Tablet}
          isOn={usesTablet}
          start={(listener) => startMotion({ ...listener, onLean: lean, onShake: shake })}
        />
      </div>
    </>
  );
}

export const view: DeviceView = {
  Live: LiveTiltSensor,
  OnBoard: onBoard(
    'tiltsensor',
    (tilt) => <TiltArt tilt={tilt} tip={0} />,
    (degrees) => t('table.degrees', { degrees }),
  ),
  Picture: () => <TiltArt tilt={20} tip={0} />,
};
