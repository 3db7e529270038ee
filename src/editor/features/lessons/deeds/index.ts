// What a lesson's test can ask of an invention. No deed names a piece, so the child's own will do whatever they are called.
import { chainPresses } from './chain.ts';
import { drivesSides, followsTape } from './robots.ts';
import { rocks } from './rocks.ts';
import { shadowsSound } from './shadows.ts';
import { spins } from './spins.ts';
import type { Shortfall, Stage } from './stage.ts';

/** By the words of its `watch` line, in which any whole number may stand for the 4. */
const DEEDS = {
  'a piece spins': (stage) => spins(stage),
  'a piece spins both ways': (stage) => spins(stage, true),
  'a piece rocks': rocks,
  'shadows make a sound': shadowsSound,
  'a chain of 4 presses touch': chainPresses,
  'a robot drives 4 sides': drivesSides,
  'a robot follows the tape': followsTape,
} as const satisfies Record<string, (stage: Stage, count: number) => Shortfall | undefined>;

export const DEED_NAMES = Object.keys(DEEDS) as (keyof typeof DEEDS)[];

export interface Deed {
  readonly name: keyof typeof DEEDS;
  readonly count: number;
  /** How long the invention is watched, in milliseconds. */
  readonly duration: number;
}

/** The deed in a line such as `watch 30 a robot drives 3 sides`, which is in lower case with single spaces. */
export function readDeed(line: string): Deed | undefined {
  const [, seconds, words = ''] = /^watch ([1-9]\d*) (.*)$/.exec(line) ?? [];
  const number = /\b[1-9]\d?\b/;
  const name = DEED_NAMES.find((each) => each === words.replace(number, '4'));
  return name && { name, count: Number(number.exec(words)?.[0] ?? 0), duration: Number(seconds) * 1000 };
}

export function shortfallOf({ name, count }: Deed, stage: Stage): Shortfall | undefined {
  return DEEDS[name](stage, count);
}
