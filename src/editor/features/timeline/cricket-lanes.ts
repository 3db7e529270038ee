import { t } from '../../i18n/translate.ts';
import type { LaneView } from '../../parts/shared/lane/lane-view.ts';
import { paintPin } from '../../parts/shared/lane/pens.ts';
import { paintSound, soundLevels } from '../../parts/shared/lane/sounds.ts';

export type CricketLane = 'beeper' | 'infrared' | 'button' | 'computer';
export type Moment =
  'beam' | 'received' | 'remote' | 'press' | 'switchedOff' | 'print' | 'collect' | 'collectIn' | 'erasedata';

function momentLane(colour: string): LaneView {
  return {
    shows: 'moments',
    label({ kind, value, text }) {
      const moment = kind as Moment;
      return t(`timeline.labels.${moment === 'remote' ? 'received' : moment}`, { value, text });
    },
    sentence: ({ kind, value, text }, time) => t(`timeline.events.${kind as Moment}`, { time, value, text }),
    paint: (pen, box, label) => paintPin(pen, box, label, colour),
  };
}

/** The lanes of what a Cricket has built in. */
export const CRICKET_LANES: Readonly<Record<CricketLane, LaneView>> = {
  beeper: {
    shows: 'sounds',
    levels: soundLevels,
    label: ({ kind, value }) => (kind === 'note' ? String(value) : t('table.sound.chirp')),
    sentence: ({ kind, value, amount }, time) =>
      kind === 'note'
        ? t('timeline.events.note', { time, pitch: value, seconds: amount / 1000 })
        : t('timeline.events.chirp', { time }),
    paint: paintSound,
  },
  infrared: momentLane('#de4048'),
  button: momentLane('#3d8f47'),
  computer: momentLane('#2f7fdb'),
};
