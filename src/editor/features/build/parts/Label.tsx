import type { JSX } from 'preact';
import { distanceBetween } from '../../../../invention/geometry/space.ts';
import { matSizeOf, type PlacedPart, type Spot } from '../../../../invention/invention.ts';
import { follow, xy } from '../paper/follow.ts';
import { type Scene, Upright, useLive, useScene } from '../paper/scene.tsx';
import { Words, widthOfWords } from '../paper/Words.tsx';

/** In pixels, how far off a label needs a thread to its part. */
const THREAD_FROM = 20;
/** In millimetres: the middle of the ground. */
const LOWEST = -6;
/** In pixels. On a narrower mat, such as the table's, labels would hide the invention. */
const NARROWEST_MAT = 420;

/** A label goes where its part goes, but stays on the mat. `half` is half its width in pixels. */
export function labelNow(scene: Scene, part: PlacedPart, start: Spot, half = 0): Spot {
  const [width, height] = matSizeOf(scene.invention);
  const { x, y } = follow(scene, part.on, part);
  const side = half * scene.pixel.value;
  return {
    x: Math.max(side, Math.min(width - side, start.x + x - part.x)),
    y: Math.max(LOWEST, Math.min(height + LOWEST, start.y + y - part.y)),
  };
}

interface Props {
  readonly part: PlacedPart;
  readonly radius: number;
  readonly start: Spot;
  readonly words: string;
}

export function Label({ part, radius, start, words }: Props): JSX.Element | null {
  const {
    invention,
    pixel: { value: pixel },
  } = useScene();
  const half = widthOfWords(words) / 2;
  const thread = useLive(
    (scene) => {
      const [from, { x, y }] = [follow(scene, part.on, part), labelNow(scene, part, start, half)];
      const to = { x: Math.max(x - half * pixel, Math.min(x + half * pixel, from.x)), y };
      return distanceBetween(from, to) > radius + THREAD_FROM * pixel ? `M${xy(from)}L${xy(to)}` : '';
    },
    [part, start, half, pixel],
  );
  if (matSizeOf(invention)[0] / pixel < NARROWEST_MAT) return null;
  return (
    <g>
      <path d={thread} class="build-thread" stroke-width={1.5 * pixel} stroke-dasharray={`0 ${4 * pixel}`} />
      <Upright at={(scene) => labelNow(scene, part, start, half)}>
        <Words>{words}</Words>
      </Upright>
    </g>
  );
}
