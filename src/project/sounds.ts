import * as v from 'valibot';
import { SOUND_KEY, type Sounds } from '../parts/soundbox/recorded.ts';
import type { Project } from './project.ts';

/** A little over ten seconds. */
const MOST_LETTERS = 110_000;
/** One is empty if the browser's storage has lost it, and then only that block is silent. */
const SOUND_URL =
  /^(?:data:audio\/x-ima-adpcm;base64,(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?)?$/;

export const SoundsSchema = v.record(
  v.pipe(v.string(), v.regex(SOUND_KEY)),
  v.pipe(
    v.string(),
    v.check((sound) => sound.length <= MOST_LETTERS && SOUND_URL.test(sound)),
  ),
);

/**
 * The sounds that are saved, if any. An open project holds on to the others, so that cutting and pasting text loses
 * none. Any mention counts, even in a comment or a declaration with a slip in it.
 */
export function usedSounds({ sounds, crickets, invention }: Project): Sounds | undefined {
  if (!sounds) return undefined;
  const rung = invention?.pieces.map(({ rings }) => JSON.stringify(rings)) ?? [];
  const text = [...crickets.map(({ source }) => source), ...rung].join('\n').toLowerCase();
  const used = Object.entries(sounds).filter(([key]) => text.includes(key));
  return used.length > 0 ? Object.fromEntries(used.sort(([a], [b]) => (a < b ? -1 : 1))) : undefined;
}
