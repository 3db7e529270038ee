import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Invention, matSizeOf } from '../../../../invention/invention.ts';
import { stillScene } from '../paper/scene.tsx';
import { Drawing, Sheet } from './Drawing.tsx';

/** In millimetres. */
const GROUND_SHOWN = 10;
/** In pixels: what has a size on the screen is drawn as for a mat this wide, and shrinks with the picture. */
const WIDTH = 700;

/** An invention at its starting pose, as large as fits its parent. */
export function StillPicture({ invention }: { invention: Invention }): JSX.Element {
  const [width, height] = matSizeOf(invention);
  const scene = useMemo(() => stillScene(invention, width / WIDTH), [invention]);
  return (
    <svg
      class="invention-picture"
      width="100%"
      height="100%"
      viewBox={`0 ${-height} ${width} ${height + GROUND_SHOWN}`}
      aria-hidden="true"
    >
      <g transform="scale(1 -1)">
        <Sheet invention={invention} />
        <Drawing scene={scene} />
      </g>
    </svg>
  );
}
