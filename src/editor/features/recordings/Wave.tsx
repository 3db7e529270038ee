import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { clamp } from '../../../parts/shared/word.ts';
import { type Cut, LONGEST_RECORDING } from '../../../parts/soundbox/recorded.ts';
import { KEYS_HINT_ID } from '../../blocks/compositions/Footer.tsx';
import { t } from '../../i18n/translate.ts';
import { followDrag } from '../../ui/follow-drag.ts';
import { barsOf, PER_MS, pathOf } from './bars.ts';
import type { Level, OpenRecording } from './open-recording.ts';

const BARS = 200;
/** In milliseconds. */
const SHORTEST = 50;
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -20,
  ArrowRight: 20,
  ArrowDown: -20,
  ArrowUp: 20,
  PageDown: -500,
  PageUp: 500,
  Home: -LONGEST_RECORDING,
  End: LONGEST_RECORDING,
};
const SIDES = ['start', 'end'] as const;
type Side = (typeof SIDES)[number];

function Bars({ bars }: { bars: readonly number[] }): JSX.Element {
  return (
    <svg viewBox={`0 -100 ${BARS} 200`} preserveAspectRatio="none" aria-hidden="true">
      <path d={pathOf(bars, 1, 100)} />
    </svg>
  );
}

/** Fills from the left as the ten seconds go by. */
export function LiveWave({ levels }: { levels: readonly Level[] }): JSX.Element {
  const count = Math.ceil(((levels.at(-1)?.time ?? 0) * BARS) / LONGEST_RECORDING);
  const levelAt = (bar: number): number =>
    levels.find(({ time }) => time >= (bar * LONGEST_RECORDING) / BARS)?.level ?? 0;
  return (
    <div class="wave">
      <Bars bars={Array.from({ length: count }, (_, bar) => levelAt(bar) / 125)} />
      <div class="wave-playhead" style={{ left: `${(100 * count) / BARS}%` }} />
    </div>
  );
}

/** A sound that plays backwards is drawn backwards. Doing this twice gives the same ends again. */
function asHeard(ends: Pick<Cut, Side>, { isBackwards }: Cut, whole: number): Pick<Cut, Side> {
  const { start, end } = ends;
  return isBackwards ? { start: whole - end, end: whole - start } : { start, end };
}

/** The whole of a sound, with a handle at each end of the part that is kept. */
export function Wave({
  openComposition,
  samples,
}: {
  openComposition: OpenRecording;
  samples: Float32Array;
}): JSX.Element {
  const cut = openComposition.cut.value;
  const progress = openComposition.progress.value;
  const bars = useMemo(() => barsOf(samples, BARS, cut.isBackwards), [samples, cut.isBackwards]);
  const keying = useRef({});
  // Text may give it silence after its last sample.
  const whole = Math.max(Math.ceil(samples.length / PER_MS), cut.end);
  const ends = asHeard(cut, cut, whole);
  const share = (time: number): string => `${(100 * time) / whole}%`;

  const moved = (side: Side, to: number): Pick<Cut, Side> => {
    const range =
      side === 'start'
        ? ([0, Math.max(0, ends.end - SHORTEST)] as const)
        : ([Math.min(whole, ends.start + SHORTEST), whole] as const);
    return asHeard({ ...ends, [side]: clamp(Math.round(to), range) }, cut, whole);
  };
  const onPointerDown = (down: PointerEvent & { currentTarget: HTMLElement }): void => {
    const { left, width } = down.currentTarget.getBoundingClientRect();
    const timeAt = ({ x }: PointerEvent): number => ((x - left) / width) * whole;
    const side = timeAt(down) < (ends.start + ends.end) / 2 ? 'start' : 'end';
    // A handle stands beside its end, and must not jump when it is taken.
    const offset =
      down.target instanceof Element && down.target.closest('.wave-handle') ? ends[side] - timeAt(down) : 0;
    const move = (event: PointerEvent): void => {
      openComposition.draft.value = { ...cut, ...moved(side, timeAt(event) + offset) };
    };
    const end = (isDropped: boolean): void => {
      const draft = openComposition.draft.peek();
      openComposition.draft.value = undefined;
      if (isDropped && draft) openComposition.tryOut({ start: draft.start, end: draft.end });
    };
    followDrag(down, { move, end }, 2);
  };
  const onKeyDown = (side: Side, event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key];
    if (!step || openComposition.draft.peek()) return;
    event.preventDefault();
    openComposition.edit(moved(side, ends[side] + step), keying.current);
  };

  return (
    <div class="wave can-trim" onPointerDown={onPointerDown}>
      <Bars bars={bars} />
      <div class="wave-cut" style={{ left: 0, width: share(ends.start) }} />
      <div class="wave-cut" style={{ right: 0, width: share(whole - ends.end) }} />
      {progress !== undefined && (
        <div class="wave-playhead" style={{ left: share(ends.start + progress * (ends.end - ends.start)) }} />
      )}
      {SIDES.map((side) => (
        <div
          key={side}
          class={`wave-handle ${side}`}
          style={{ left: share(ends[side]) }}
          role="slider"
          tabIndex={0}
          aria-label={t(`recordings.trim.${side}`)}
          aria-describedby={KEYS_HINT_ID}
          aria-valuemin={0}
          aria-valuemax={whole / 1000}
          aria-valuenow={ends[side] / 1000}
          onKeyDown={(event) => onKeyDown(side, event)}
          onBlur={() => (keying.current = {})}
        />
      ))}
    </div>
  );
}
