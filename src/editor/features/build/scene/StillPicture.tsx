import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { outlineOnMat } from '../../../../invention/geometry/piece.ts';
import { type Bounds, boundsOf } from '../../../../invention/geometry/polygon.ts';
import { vertexOf } from '../../../../invention/geometry/space.ts';
import { type Invention, matSizeOf } from '../../../../invention/invention.ts';
import type { SlotProps } from '../../../studio/slots.tsx';
import { stillScene } from '../paper/scene.tsx';
import { kindOf } from '../parts/devices.ts';
import { PartPicture } from '../parts/PartPicture.tsx';
import { Drawing, Sheet } from './Drawing.tsx';

/** In millimetres. */
const GROUND_SHOWN = 10;
const AROUND_CLOSE_UP = 22;
/** In pixels: what has a size on the screen is drawn as for a mat this wide, and shrinks with the picture. */
const WIDTH = 700;

function shownOf(invention: Invention, isCloseUp: boolean): Bounds {
  const [width, height] = matSizeOf(invention);
  const points = [
    ...invention.pieces.flatMap((piece) => outlineOnMat(piece)),
    ...invention.parts.map(vertexOf),
    ...(invention.tape ?? []).flatMap((tape) => tape.points),
  ];
  if (!isCloseUp || points.length === 0) return { left: 0, bottom: -GROUND_SHOWN, right: width, top: height };
  const { left, bottom, right, top } = boundsOf(points);
  return {
    left: left - AROUND_CLOSE_UP,
    bottom: Math.max(-GROUND_SHOWN, bottom - AROUND_CLOSE_UP),
    right: right + AROUND_CLOSE_UP,
    top: top + AROUND_CLOSE_UP,
  };
}

/** An invention at its starting pose, as large as fits its parent. */
export function StillPicture({
  invention,
  crickets = [],
  isCloseUp = false,
}: SlotProps['inventionPicture']): JSX.Element {
  const { left, bottom, right, top } = useMemo(() => shownOf(invention, isCloseUp), [invention, isCloseUp]);
  const scene = useMemo(() => stillScene(invention, matSizeOf(invention)[0] / WIDTH), [invention]);
  return (
    <svg
      class="invention-picture true-colours"
      width="100%"
      height="100%"
      viewBox={`${left} ${-top} ${right - left} ${top - bottom}`}
      aria-hidden="true"
    >
      <g transform="scale(1 -1)">
        <Sheet invention={invention} />
        <Drawing scene={scene}>
          {invention.parts.map((part, index) => {
            const kind = kindOf(crickets, part);
            return kind && <PartPicture key={index} kind={kind} part={part} />;
          })}
          {/* In a small picture, a pin is lost against the wood. */}
          {invention.joints.map(
            (joint, index) =>
              isCloseUp &&
              joint.type === 'pin' && (
                <circle
                  key={index}
                  cx={joint.x}
                  cy={joint.y}
                  r="7"
                  fill="var(--wand)"
                  stroke="var(--ink)"
                  stroke-width="3"
                />
              ),
          )}
        </Drawing>
      </g>
    </svg>
  );
}
