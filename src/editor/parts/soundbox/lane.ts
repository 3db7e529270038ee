import type { SoundBoxOutput } from '../../../parts/soundbox/sound-box.ts';
import { soundTime } from '../../../parts/soundbox/sounds.ts';
import { t } from '../../i18n/translate.ts';
import { soundName } from '../../runtime/sounding.ts';
import type { LaneView } from '../shared/lane/lane-view.ts';
import { paintSound, soundLevels } from '../shared/lane/sounds.ts';

export const lane: LaneView = {
  shows: 'sounds',
  outputs: ['note', 'sound', 'recording'],
  entryFor: (output: SoundBoxOutput) =>
    output.type === 'recording'
      ? { kind: 'recording', text: output.recording.name, amount: output.ms }
      : output.type === 'note'
        ? { kind: 'note', value: output.pitch, amount: output.ms, instrument: output.instrument }
        : { kind: 'sound', value: output.sound, amount: soundTime(output.sound) },
  levels: soundLevels,
  label: ({ kind, value, text }) => text ?? (kind === 'note' ? String(value) : soundName(value)),
  sentence: ({ kind, value, amount, instrument, text }, time) =>
    kind === 'note'
      ? t('timeline.events.instrumentNote', {
          time,
          pitch: value,
          seconds: amount / 1000,
          instrument: soundName(instrument),
        })
      : t('timeline.events.sound', { time, sound: text ?? soundName(value) }),
  paint: paintSound,
};
