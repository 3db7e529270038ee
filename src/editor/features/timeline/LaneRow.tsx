import { CirclePlay, CircuitBoard, Laptop, type LucideIcon, Radio, Volume2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../i18n/translate.ts';
import { PortBadge } from '../../parts/Dots.tsx';
import { isSwitch } from '../../parts/shared/lane/sensor-lane.ts';
import { useSize } from '../../ui/chart/measure.ts';
import type { Range } from '../../ui/chart/zoom.ts';
import { looks } from '../../ui/looks.ts';
import type { Lane, LaneKind } from './lane.ts';
import { paintLane } from './paint.ts';
import { nameOf, shortNameOf } from './words.ts';

const ICONS: Partial<Record<LaneKind, LucideIcon>> = {
  beeper: Volume2,
  infrared: Radio,
  button: CirclePlay,
  computer: Laptop,
};

/** It draws something by its height. A switch has only two heights, and needs no more room than a state. */
function isTall({ view: { shows, graphRange } }: Lane): boolean {
  return shows === 'sounds' || (graphRange !== undefined && !isSwitch(graphRange));
}

interface Props {
  readonly lane: Lane;
  readonly range: Range;
  readonly end: number;
  /** How far across the chosen moment and the end of the run are, in percent. */
  readonly lines: { readonly choice: number | undefined; readonly end: number };
  /** If the chosen mark is in this lane. */
  readonly chosen?: { readonly index: number; readonly words: string };
  readonly isTabStop: boolean;
  onKeyDown(event: KeyboardEvent): void;
}

export function LaneRow({ lane, range, end, lines, chosen, isTabStop, onKeyDown }: Props): JSX.Element {
  const track = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(track);
  // A new theme or size of text needs a new painting.
  looks.value;
  useLayoutEffect(() => {
    if (canvas.current) paintLane(canvas.current, { ...size, lane, range, end });
  });
  const Icon = ICONS[lane.kind];
  const isEmpty = lane.length === 0;
  return (
    <div class="timeline-lane" data-kind={lane.kind} data-is-tall={isTall(lane)} data-is-empty={isEmpty}>
      <p class="lane-name" aria-hidden>
        {lane.port === 'board' ? (
          <CircuitBoard size={18} />
        ) : lane.port ? (
          <PortBadge port={lane.port} />
        ) : (
          Icon && <Icon size={18} />
        )}
        <span>{shortNameOf(lane)}</span>
      </p>
      <div
        ref={track}
        class="lane-track"
        role="slider"
        tabIndex={isTabStop ? 0 : -1}
        aria-label={nameOf(lane)}
        aria-valuemin={0}
        aria-valuemax={chosen ? lane.length : 1}
        aria-valuenow={chosen ? Math.max(0, chosen.index + 1) : 0}
        aria-valuetext={
          chosen?.words.replaceAll('`', '') ?? (isEmpty ? t('timeline.emptyLane') : t('timeline.keys'))
        }
        onKeyDown={onKeyDown}
      >
        <canvas ref={canvas} />
        {lines.end < 100 && <span class="lane-after" style={{ left: `${Math.max(0, lines.end)}%` }} />}
        {lines.choice !== undefined && (
          <span class="lane-moment" data-is-chosen={!!chosen} style={{ left: `${lines.choice}%` }} />
        )}
      </div>
    </div>
  );
}
