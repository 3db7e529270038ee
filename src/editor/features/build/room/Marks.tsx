import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { outlineOnMat } from '../../../../invention/geometry/piece.ts';
import { spotOf } from '../../../../invention/geometry/space.ts';
import type { Invention, Piece, Spot, Vertex } from '../../../../invention/invention.ts';
import { boundsOfAll, fallingGroupsOf, middleOf } from '../edits/attached.ts';
import { Upright, useScene } from '../paper/scene.tsx';

function fallingSpotsOf(invention: Invention): Spot[] {
  const all = fallingGroupsOf(invention).map(boundsOfAll);
  return all.map((bounds) => ({ x: middleOf(bounds).x, y: bounds.bottom }));
}

/** Its top left corner, more or less. */
function tapeSpotOf(piece: Piece): Spot {
  const further = (a: Vertex, b: Vertex): Vertex => (b[1] - b[0] > a[1] - a[0] ? b : a);
  return spotOf(outlineOnMat(piece).reduce(further));
}

/** Says beforehand what will happen: tape on each fixed piece, and an arrow under whatever will fall. */
export function Marks(): JSX.Element {
  const { invention } = useScene();
  const falling = useMemo(() => fallingSpotsOf(invention), [invention]);
  // From above, tape is a line to follow, and a wall is plain to see.
  const fixed = invention.pieces.filter(({ fixed, goal }) => fixed && !goal && invention.view === 'side');
  return (
    <>
      {fixed.map((piece) => (
        <Upright key={piece.name} at={tapeSpotOf(piece)}>
          <path
            data-mark="fixed"
            d="M-13-6l2 3-2 3 2 3-2 3h26l-2-3 2-3-2-3 2-3z"
            transform="translate(3 3) rotate(50)"
            fill="#fbefc0e0"
            stroke="#a8914a"
            stroke-linejoin="round"
          />
        </Upright>
      ))}
      {falling.map((spot, index) => (
        <Upright key={index} at={spot}>
          <path
            data-mark="falls"
            d="M-3.5 5h7v7h5L0 22l-8.5-10h5z"
            fill="#c4520a"
            stroke="#fff"
            stroke-width="3"
            stroke-linejoin="round"
            paint-order="stroke"
          />
        </Upright>
      ))}
    </>
  );
}
