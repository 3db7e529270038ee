import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { toPiece } from '../../../../invention/geometry/space.ts';
import type { Piece } from '../../../../invention/invention.ts';
import { colourOf, Grain, MATERIALS } from './materials.tsx';
import { pathOfPiece } from './paths.ts';
import { transformOf, useLive } from './scene.tsx';

/** How far a shadow falls, in millimetres. A layer further forward stands higher off the mat. */
const LIFT = { 1: 1, 2: 1.8, 3: 2.6 } as const;

interface Props {
  readonly piece: Piece;
  /** Drawn on it, in its own space. */
  readonly children?: ComponentChildren;
}

/** A piece in its own space, with no shadow. */
export function PieceFace({ piece, children }: Props): JSX.Element {
  const { material = 'card', outline, radius, holes } = piece;
  const path = useMemo(() => pathOfPiece(piece), [outline, radius, holes, material, piece.toothed]);
  const { edge, opacity } = MATERIALS[material];
  return (
    <g fill-rule="evenodd" stroke-linejoin="round">
      <path d={path} fill={colourOf(piece)} fill-opacity={opacity} />
      <Grain material={material} path={path} />
      <path d={path} fill="none" stroke={edge} stroke-width={material === 'card' ? 1.2 : 0.8} />
      {children}
    </g>
  );
}

/** A piece where the scene has it. Its shadow is a wide faint line and no blur, which would cost each frame dearly. */
export function PieceArt({ piece, children }: Props): JSX.Element {
  const { name, material, outline, radius, holes, layer = 1 } = piece;
  const path = useMemo(() => pathOfPiece(piece), [outline, radius, holes, material, piece.toothed]);
  const transform = useLive(({ poseOf }) => transformOf(poseOf(name)), [name]);
  const [x, y] = toPiece({ x: 0, y: 0, angle: piece.angle ?? 0 }, { x: LIFT[layer] / 2, y: -LIFT[layer] });
  return (
    <g data-piece={name} transform={transform}>
      <path
        class="piece-shadow"
        d={path}
        transform={`translate(${x} ${y})`}
        fill={material === 'clear' ? 'none' : '#3c2d0a26'}
        fill-rule="evenodd"
        stroke="#3c2d0a1f"
        stroke-width="3"
        stroke-linejoin="bevel"
      />
      <PieceFace piece={piece}>{children}</PieceFace>
    </g>
  );
}
