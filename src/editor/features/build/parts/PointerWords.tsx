import type { JSX } from 'preact';
import { Upright } from '../paper/scene.tsx';
import { Words, widthOfWords } from '../paper/Words.tsx';
import { useBuilder } from '../state/builder.ts';

/** In pixels. A finger hides more than a mouse's arrow. */
const LIFT = { mouse: 32, keys: 32, finger: 60 };

/** Says what letting go would do, above the pointer and always in sight. */
export function PointerWords({ children }: { children: string }): JSX.Element | null {
  const { pointer, camera } = useBuilder();
  const point = pointer.value;
  if (!point) return null;
  const { x, y } = camera.pixelsOf(point);
  const [half, lift] = [widthOfWords(children) / 2, LIFT[point.by]];
  const right = Math.max(half, Math.min(x, camera.size.value[0] - half)) - x;
  return (
    <Upright at={point}>
      <g class="build-pointer-words" transform={`translate(${right} ${y > lift + 12 ? -lift : lift})`}>
        <Words>{children}</Words>
      </g>
    </Upright>
  );
}
