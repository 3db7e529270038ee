import { fingerprintOf } from '../../../invention/format/fingerprint.ts';
import { BLANK_CUT, type Cut, LONGEST_RECORDING } from '../../../parts/soundbox/recorded.ts';
import { encodeSound, STORED_RATE } from '../../../synth/adpcm.ts';
import { PER_MS, peakOf } from './bars.ts';

/** Of full scale. A microphone that is switched off hisses below this. */
const SILENCE = 0.004;
/** Every sound is brought to this peak, so that a shy voice is heard beside the Sound Box's own. */
const PEAK = 0.8;
/** The first trim leaves out the ends that are below this share of the peak, apart from a margin in milliseconds. */
const QUIET = 0.05;
const MARGIN = 100;

/** A sound that is ready to be kept. */
export interface Take {
  readonly sound: string;
  readonly cut: Cut;
  readonly wasTooLong: boolean;
}

/** From channels at the stored rate. Nothing, if they are silent. */
export function takeOf(channels: readonly Float32Array[]): Take | undefined {
  const mixed = mix(channels);
  // The two sides of a badly wired microphone cancel out.
  const all = channels.find((each) => peakOf(each) > peakOf(mixed) * 4) ?? mixed;
  const heardFrom = all.findIndex((sample) => Math.abs(sample) > SILENCE);
  if (heardFrom < 0) return undefined;
  const most = LONGEST_RECORDING * PER_MS;
  const from = all.length > most ? Math.max(0, heardFrom - MARGIN * PER_MS) : 0;
  const samples = new Float32Array(Math.min(most, Math.ceil((all.length - from) / PER_MS) * PER_MS));
  samples.set(all.subarray(from, from + samples.length));

  const gain = PEAK / peakOf(samples);
  const isLoud = (sample: number): boolean => Math.abs(sample * gain) > QUIET * PEAK;
  const start = Math.max(0, Math.floor(samples.findIndex(isLoud) / PER_MS) - MARGIN);
  const end = Math.min(samples.length / PER_MS, Math.ceil(samples.findLastIndex(isLoud) / PER_MS) + MARGIN);
  const sound = encodeSound(samples.map((sample) => sample * gain));
  const key = `s${fingerprintOf(sound).replaceAll('-', '').padEnd(8, '0').slice(0, 8)}`;
  return { sound, cut: { ...BLANK_CUT, key, start, end }, wasTooLong: all.length - from > most };
}

/** A file of floating-point samples may hold any value. */
function mix(channels: readonly Float32Array[]): Float32Array {
  const mixed = new Float32Array(channels[0]?.length ?? 0);
  for (const channel of channels) {
    for (let at = 0; at < mixed.length; at++) {
      const sample = channel[at] ?? 0;
      if (!Number.isFinite(sample)) channel[at] = 0;
      else mixed[at] = (mixed[at] ?? 0) + sample / channels.length;
    }
  }
  return mixed;
}

/** Nothing, if the browser cannot read it as sound. */
export async function channelsOf(file: Blob): Promise<Float32Array[] | undefined> {
  try {
    const audio = await new OfflineAudioContext(1, 1, STORED_RATE).decodeAudioData(await file.arrayBuffer());
    return Array.from({ length: audio.numberOfChannels }, (_, channel) => audio.getChannelData(channel));
  } catch {
    return undefined;
  }
}
