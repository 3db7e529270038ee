import { type LineRules, type Marking, UP_TO_100, WHOLE_NUMBER } from '../shared/marking-rules.ts';
import { SOUND_NAMES } from './sounds.ts';

/** The beeper has no instrument and no volume. */
const note: LineRules<{ pitch: number; ms: number; instrument?: number; volume?: number }> = {
  write: ({ pitch, ms, instrument, volume }) =>
    `pitch ${pitch} ms ${ms}${instrument === undefined ? '' : ` instrument ${instrument} volume ${volume}`}`,
  shapes: [['pitch', WHOLE_NUMBER, 'ms', WHOLE_NUMBER, 'instrument', WHOLE_NUMBER, 'volume', UP_TO_100]],
  isNoise: true,
  hasBeeper: true,
  strictDetails: 2,
  phrases: ([, pitch]) => ({
    did: pitch ? 'part.soundbox.did.note' : 'part.soundbox.did.anyNote',
    values: { pitch },
  }),
};

/** Notes in a row, by their pitches. */
const tune: LineRules = {
  shapes: [[]],
  anyFurther: UP_TO_100,
  hasBeeper: true,
  phrases(details, t) {
    if (details.length === 0) return { did: 'part.soundbox.did.anyTune' };
    const pitches = details.reduce((first, second) => t('part.soundbox.pitches', { first, second }));
    return { did: 'part.soundbox.did.tune', values: { pitches } };
  },
};

const sound: LineRules<{ sound: number; volume: number }> = {
  write: (event) => `${event.sound} volume ${event.volume}`,
  shapes: [[WHOLE_NUMBER, 'volume', UP_TO_100]],
  isNoise: true,
  strictDetails: 1,
  phrases([number], t) {
    if (!number) return { did: 'part.soundbox.did.anySound' };
    const name = SOUND_NAMES[Number(number) - 1];
    if (!name) return { did: 'part.soundbox.did.numberedSound', values: { sound: number } };
    return { did: 'part.soundbox.did.sound', values: { sound: t(`blocks.sounds.${name}`), soundCode: name } };
  },
};

export const marking: Marking = { kind: 'soundbox', lines: { note, tune, sound } };
