import type { Sense } from '../../../../parts/shared/part.ts';
import { clamp } from '../../../../parts/shared/word.ts';
import { t } from '../../../i18n/translate.ts';
import type { Range } from '../../../ui/chart/zoom.ts';
import type { Entry, LaneView } from './lane-view.ts';
import { inkOf, paintPin, write } from './pens.ts';

/** A sensor with this range reads only 0 or 1. */
export function isSwitch([low, high]: Range): boolean {
  return low === 0 && high === 1;
}

/** The Timeline draws the curve itself, through the `levels`. */
export function sensorLane(graphRange: Range): LaneView {
  const [low, high] = graphRange;
  const levelOf = ({ value }: Entry): number => (clamp(value, graphRange) - low) / (high - low);
  return {
    shows: 'readings',
    graphRange,
    levels: () => levelOf,
    label: ({ value }) => String(value),
    sentence: ({ value }, time) => t('timeline.events.reading', { time, value }),
    paint(pen, box, label) {
      // In whichever half of the lane the curve leaves free.
      const half = box.height / 2;
      write(
        pen,
        label,
        { ...box, height: half, top: box.top + (levelOf(box.mark) >= 0.5 ? half : 0) },
        inkOf(pen),
      );
    },
  };
}

/** A curve, or pins for something that only happens. */
export function senseLane({ range }: Sense): LaneView {
  if (range) return sensorLane(range);
  return {
    shows: 'moments',
    label: () => '',
    sentence: (_entry, time) => t('timeline.events.felt', { time }),
    paint: (pen, box, label) => paintPin(pen, box, label, '#8b62e0'),
  };
}
