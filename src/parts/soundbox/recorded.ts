/** The samples of a project's recordings, as `data:` addresses, by their keys. */
export type Sounds = Readonly<Record<string, string>>;

export const SOUND_KEY = /^s[a-z\d]{8}$/;
export const LONGEST_RECORDING = 10_000;
/** In semitones, either way. */
export const MOST_SHIFT = 12;

/** What is played of a stored sound, and how. The samples themselves are never changed. */
export interface Cut {
  /** Its key in the project's `sounds`. Empty until something has been recorded. */
  readonly key: string;
  /** In milliseconds from the first stored sample. */
  readonly start: number;
  readonly end: number;
  /** In semitones. As on a tape, higher is also quicker. */
  readonly shift: number;
  readonly isBackwards: boolean;
}

export const BLANK_CUT: Cut = { key: '', start: 0, end: 0, shift: 0, isBackwards: false };

/** A child's own sound, with the name of its block. */
export interface Recorded extends Cut {
  readonly name: string;
}

const SEMITONE = 1.0594630943592953;

/** By multiplying, since engines differ in the last digit of a power, and this sets a time in the trace. */
export function speedOf({ shift }: Cut): number {
  let speed = 1;
  for (let step = 0; step < Math.abs(shift); step++) speed *= SEMITONE;
  return shift < 0 ? 1 / speed : speed;
}

/** In milliseconds. It needs no samples, so a program takes as long without them. */
export function lengthOf(cut: Cut): number {
  return Math.round((cut.end - cut.start) / speedOf(cut));
}
