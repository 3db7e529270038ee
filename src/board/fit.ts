import type { Image } from '../compiler/image.ts';
import type { Track } from '../cricket/cricket.ts';
import { BOXES } from '../language/vocabulary.ts';
import type { Limits } from './profile.ts';

/** By how much a program is too big. At least one of the two numbers is above 0. */
export interface Excess {
  readonly bytes: number;
  /** Variables and array items. */
  readonly cells: number;
  /** It would fit if the stacks that are running were stopped. */
  readonly fitsAlone: boolean;
}

const isWhen = (image: Image): boolean => 'routine' in image;

/** Gives nothing if the images fit a board together, `when` stacks among them, with those that are running `beside` them. */
export function excessOf(
  images: readonly Image[],
  limits: Limits,
  track: Track = 'first',
  beside: readonly Image[] = [],
): Excess | undefined {
  const room = track === 'aside' && !images.some(isWhen) ? limits.arenaBytes : limits.programBytes;
  const alone = sizeOf(images, limits) - room;
  const cells = Math.max(0, ...images.map(({ cellCount }) => cellCount - BOXES.length - limits.cells));
  const isTooBigAlone = alone > 0 || cells > 0;
  const bytes = Math.max(0, isTooBigAlone ? alone : alone + sizeOf(beside, limits));
  return bytes > 0 || cells > 0 ? { bytes, cells, fitsAlone: !isTooBigAlone } : undefined;
}

function sizeOf(images: readonly Image[], { whenBytes }: Limits): number {
  const whens = images.filter(isWhen);
  // The `when` stacks share their bytes.
  const code = [...images.filter((image) => !isWhen(image)), ...whens.slice(0, 1)];
  return code.reduce((size, { bytes }) => size + bytes.length, whens.length * whenBytes);
}
