import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { freePiecesOf, machinesOf } from '../../../../invention/geometry/links.ts';
import { outlineOnMat } from '../../../../invention/geometry/piece.ts';
import { spotOf } from '../../../../invention/geometry/space.ts';
import type { Invention, Piece, Spot, Vertex } from '../../../../invention/invention.ts';
import { boundsOfAll, middleOf } from '../edits/attached.ts';
import { Upright, useScene } from '../paper/scene.tsx';

/** In millimetres. Anything lower stands on the ground, and has nowhere to fall. */
const GROUNDED = 1;

function fallingSpotsOf(invention: Invention): Spot[] {
  if (invention.view !== 'side') return [];
  const machines = machinesOf(invention);
  const falling = new Set(freePiecesOf(invention).map(({ name }) => machines.get(name) ?? []));
  const all = [...falling].map(boundsOfAll).filter(({ bottom }) => bottom > GROUNDED);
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
  const fixed = invention.pieces.filter((piece) => piece.fixed);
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
