// The micro:bit's sounds, made by the synthesiser that the page uses.
import { CHIRP_TIME } from '../../src/cricket/timing.ts';
import { hertzOfPitch } from '../../src/language/pitch.ts';
import { SOUND_NAMES, soundTime } from '../../src/parts/soundbox/sounds.ts';
import { MODELS, type ModelName } from '../../src/synth/sounds/index.ts';
import { toneOf } from '../../src/synth/tone.ts';
import { Voice } from '../../src/synth/voice.ts';
import { braces, type Constants, upTo } from './header.ts';

const SAMPLE_HERTZ = 11_000;
const SPEAKER_HERTZ = 32_000;
/** A note that can be held is kept up to here, and goes round about its last tenth of a second. */
const HELD_SAMPLES = 0.3 * SAMPLE_HERTZ;
const LOOP_SAMPLES = 0.1 * SAMPLE_HERTZ;

function render(model: ModelName, ms: number): number[] {
  const voice = new Voice({ model, pitch: MODELS[model].pitch, ms, gain: 1 }, SAMPLE_HERTZ);
  const samples = new Float32Array(voice.length);
  voice.read(samples);
  return [...samples];
}

/** A whole number of periods that is nearest to a whole number of samples, so that the note stays in tune. */
function loopLength(hertz: number): number {
  const period = SAMPLE_HERTZ / hertz;
  const lengths = upTo(8).map((fewer) => (Math.floor(LOOP_SAMPLES / period) - fewer) * period);
  const error = (length: number): number => Math.abs(length - Math.round(length));
  return Math.round(lengths.reduce((best, length) => (error(length) < error(best) ? length : best)));
}

function sampleOf(model: ModelName, ms: number): { samples: number[]; loop: number; ms: number } {
  const { pitch, play, release } = MODELS[model];
  if (play(hertzOfPitch(pitch), ms / 1000).lasts !== undefined)
    return { samples: render(model, ms), loop: 0, ms: ms + Math.round(release * 1000) };
  const loop = loopLength(hertzOfPitch(pitch));
  // The loop's end turns into what came before its start, so the join can't be heard.
  const samples = render(model, 1000).map((sample, place, all) => {
    const share = Math.max(0, 1 - (HELD_SAMPLES - place) / loop);
    return sample + share * ((all[place - loop] ?? 0) - sample);
  });
  return { samples: samples.slice(0, HELD_SAMPLES), loop, ms };
}

export function sampleConstants(): Constants {
  const bytes: number[][] = [];
  const sounds = (['chirp', ...SOUND_NAMES, 'beeper'] as const).map((model, number) => {
    const { samples, loop, ms } = sampleOf(model, number === 0 ? CHIRP_TIME : soundTime(number));
    // The speaker is tiny, so each is as loud as it can be.
    const peak = Math.max(...samples.map(Math.abs));
    const levels = samples.map((sample) => Math.round((127 * sample) / peak));
    if (!loop) levels.length = levels.findLastIndex((level) => Math.abs(level) > 1) + 1;
    const start = bytes.flat().length;
    bytes.push(levels);
    return braces([start, levels.length, loop, ms, MODELS[model].pitch]);
  });
  const gainAt = (volume: number): number =>
    toneOf({ type: 'sound', port: 'a', sound: 1, volume })?.gain ?? 0;
  return {
    SPEAKER_HERTZ,
    SAMPLE_TABLE: braces(bytes.flat()),
    SOUND_TABLE: braces(sounds),
    STEP_TABLE: braces(
      upTo(200).map((place) =>
        Math.round((65_536 * SAMPLE_HERTZ * 2 ** ((place - 100) / 12)) / SPEAKER_HERTZ),
      ),
    ),
    VOLUME_TABLE: braces(upTo(100).map((volume) => Math.ceil(256 * gainAt(volume)))),
  };
}
