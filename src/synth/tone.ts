import type { Output, Report } from '../cricket/events.ts';
import { CHIRP_TIME } from '../cricket/timing.ts';
import { printCut } from '../language/recordings.ts';
import type { Cut, Sounds } from '../parts/soundbox/recorded.ts';
import { SOUND_NAMES, soundTime } from '../parts/soundbox/sounds.ts';
import { MODELS, type ModelName } from './sounds/index.ts';

interface Played {
  readonly ms: number;
  /** From the volume. Whoever plays the samples applies it, so they can be reused at any volume. */
  readonly gain: number;
}

export interface SynthTone extends Played {
  readonly model: ModelName;
  readonly pitch: number;
}

export interface RecordedTone extends Played {
  readonly model: 'recording';
  /** As it is stored. */
  readonly sound: string;
  readonly cut: Cut;
}

/** Something to be heard. */
export type Tone = SynthTone | RecordedTone;

/** Equal for tones with the same samples. */
export function keyOfTone(tone: Tone): string {
  return `${tone.model} ${tone.ms} ${tone.model === 'recording' ? printCut(tone.cut) : tone.pitch}`;
}

/** Seconds in which a tone fades when it is cut off: too short to notice, too long to click. */
export const CUT_TIME = 0.008;

/** Beyond this many at once, new tones are left out. Two rhythms of all 24 sounds at top speed stay below it. */
export const MOST_TONES = 320;
const MOST_LONG_NOTES = 24;
const LONG_NOTE_MS = 4000;

export function isOnBeeper({ model }: Tone): boolean {
  return model === 'beeper' || model === 'chirp';
}

function isLongNote(tone: Tone): boolean {
  return tone.ms > LONG_NOTE_MS && !isOnBeeper(tone);
}

/** A loop that keeps launching a note starts a thousand a second, which no computer could render. */
export function hasRoomFor(tone: Tone, sounding: readonly { readonly tone: Tone }[]): boolean {
  if (sounding.length >= MOST_TONES) return false;
  return !isLongNote(tone) || sounding.filter((other) => isLongNote(other.tone)).length < MOST_LONG_NOTES;
}

/** What an event sounds like, if it can be heard at all. */
export function toneOf(event: Output | Report, sounds: Sounds = {}): Tone | undefined {
  switch (event.type) {
    case 'chirp':
      return { model: 'chirp', pitch: MODELS.chirp.pitch, ms: CHIRP_TIME, gain: 1 };
    case 'note':
      if (event.ms <= 0) return undefined;
      if (event.port === 'beeper') return { model: 'beeper', pitch: event.pitch, ms: event.ms, gain: 1 };
      return soundBoxTone(event.instrument, event.volume, event.ms, event.pitch);
    case 'sound':
      return soundBoxTone(event.sound, event.volume, soundTime(event.sound));
    case 'recording': {
      const { recording: cut, ms, volume } = event;
      const sound = sounds[cut.key];
      return sound && ms > 0 && volume > 0
        ? { model: 'recording', sound, cut, ms, gain: gainOf(volume) }
        : undefined;
    }
    default:
      return undefined;
  }
}

function soundBoxTone(sound: number, volume: number, ms: number, pitch?: number): Tone | undefined {
  const model = SOUND_NAMES[sound - 1];
  if (!model || volume <= 0) return undefined;
  return { model, pitch: pitch ?? MODELS[model].pitch, ms, gain: gainOf(volume) };
}

/** Loudness goes as about the 0.6th power of amplitude, so volume 50 sounds half as loud as 100. */
function gainOf(volume: number): number {
  return (volume / 100) ** (1 / 0.6);
}
