import type { Output } from '../../cricket/events.ts';
import type { InputRole } from '../../parts/shared/word.ts';
import type { Recorded } from '../../parts/soundbox/recorded.ts';
import { outputOfSound } from '../../parts/soundbox/sound-box.ts';
import { wrapSound } from '../../parts/soundbox/sounds.ts';
import { Hearing } from './hearing.ts';
import type { Studio } from './studio.ts';

const PREVIEW_TIME = 400;
const PREVIEW_PITCH = 50;
const VOLUME = 80;

/** Instrument 0 is the beeper. */
export function noteOutput(pitch: number, ms: number, instrument: number): Output {
  const note = { type: 'note', pitch, ms } as const;
  return instrument === 0 ? { ...note, port: 'beeper' } : { ...note, port: 'a', instrument, volume: VOLUME };
}

export function soundOutput(sound: number | Recorded): Output {
  return outputOfSound(sound, VOLUME);
}

export function previewNote(studio: Studio, pitch: number, instrument: number): void {
  studio.get(Hearing).speaker.preview(noteOutput(pitch, PREVIEW_TIME, instrument));
}

export function previewSound(studio: Studio, sound: number | Recorded): void {
  studio.get(Hearing).speaker.preview(sound === 0 ? { type: 'chirp' } : soundOutput(sound));
}

/** Lets a child hear a slider's value, without the Cricket taking part. */
export function previewValue(studio: Studio, role: InputRole, value: number): void {
  if (role === 'pitch') previewNote(studio, value, 1);
  if (role === 'instrument') previewNote(studio, PREVIEW_PITCH, wrapSound(value));
  if (role === 'sound') previewSound(studio, wrapSound(value));
}
