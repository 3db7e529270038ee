// What the Arrow and the Scissors can take hold of, besides pieces.
import { isInPiece } from '../../../../invention/geometry/piece.ts';
import { directionOf, distanceBetween } from '../../../../invention/geometry/space.ts';
import type { Invention, Joint, PlacedPart, Spot } from '../../../../invention/invention.ts';
import type { Placeable } from '../../../../language/body.ts';
import type { CricketSetup } from '../../../../project/project.ts';
import { snapAngle } from '../edits/aiming.ts';
import { secondClipOf } from '../edits/clips.ts';
import { placeOf } from '../edits/holding.ts';
import { remove } from '../edits/pieces.ts';
import { pieceNamed, type Thing } from '../edits/things.ts';
import { kindOf } from '../parts/devices.ts';
import { fitPart } from '../parts/fitting.ts';
import { lookOf } from '../parts/looks.ts';
import { aimHandleOf, putSecondClip, withPart } from '../parts/placing.ts';
import type { Builder } from '../state/builder.ts';
import type { Point } from '../state/tool.ts';
import { spotOfJoint } from './places.ts';
import { planGlue } from './rules/glue.ts';
import { pinTogether, planPin } from './rules/pin.ts';
import type { Plan } from './rules/plan.ts';
import { slideAlong } from './rules/slide.ts';
import { endAt, tie } from './rules/ties.ts';

/** In millimetres. */
const JOINT_RADIUS = 4.5;

export interface Handle {
  readonly thing: Extract<Thing, { kind: 'joint' | 'part' }>;
  readonly spot: Spot;
  readonly radius: number;
  /** It shows, and can be taken, only while its part is chosen. */
  readonly isAim?: boolean;
  /** A joint is made afresh, and so goes last. A gear's and a belt's go where their wheels do. */
  moveTo?(spot: Spot, reach: number): Plan | Invention;
}

function handlesOfJoint(invention: Invention, joint: Joint, index: number): Handle[] {
  const thing = { kind: 'joint', index } as const;
  const handle = { thing, spot: spotOfJoint(invention, joint), radius: JOINT_RADIUS };
  const rest = (): Invention => remove(invention, thing);
  const [first, second] = joint.between.map((name) => pieceNamed(invention, name));
  if (!first) return [];
  const isInBoth = (spot: Spot): boolean =>
    [first, second].every((piece) => !piece || isInPiece(piece, spot, undefined, 1));
  switch (joint.type) {
    case 'pin':
      return [
        {
          ...handle,
          moveTo: (to, reach) =>
            isInBoth(to) ? pinTogether(rest(), first, second, to, reach) : planPin(rest(), to, to, reach),
        },
      ];
    case 'glue':
      return [{ ...handle, moveTo: (to, reach) => planGlue(rest(), to, to, reach) }];
    case 'slide':
      return [{ ...handle, moveTo: (to) => slideAlong(invention, first, second, handle.spot, to) }];
    case 'string':
    case 'spring': {
      const near = { piece: first, spot: placeOf(joint) };
      const far = { piece: second, spot: { x: joint.x2, y: joint.y2 } };
      return [near, far].map((end) => {
        const other = end === near ? far : near;
        return {
          ...handle,
          spot: end.spot,
          moveTo: (to, reach) => tie(rest(), joint.type, other, endAt(invention, to, reach, other.spot)),
        };
      });
    }
    default:
      return [handle];
  }
}

function handlesOfPart(
  invention: Invention,
  part: PlacedPart,
  index: number,
  kind: Placeable | undefined,
): Handle[] {
  const { mount, radius } = lookOf(kind, part);
  const thing = { kind: 'part', index } as const;
  const own: Handle = {
    thing,
    spot: part,
    radius,
    moveTo: (to, reach) => fitPart(invention, index, part, kind, to, reach),
  };
  if (mount === 'clips')
    return [
      own,
      { thing, spot: secondClipOf(part), radius, moveTo: (to) => putSecondClip(invention, index, part, to) },
    ];
  if (mount !== 'aim') return [own];
  const aimAt = (to: Spot): Invention =>
    withPart(invention, index, { ...part, angle: snapAngle(directionOf(part, to)) });
  return [
    own,
    { thing, spot: aimHandleOf(part, invention.view), radius: JOINT_RADIUS, isAim: true, moveTo: aimAt },
  ];
}

/** Back to front. */
export function handlesOf(invention: Invention, crickets: readonly CricketSetup[]): Handle[] {
  return [
    ...invention.joints.flatMap((joint, index) => handlesOfJoint(invention, joint, index)),
    ...invention.parts.flatMap((part, index) =>
      handlesOfPart(invention, part, index, kindOf(crickets, part)),
    ),
  ];
}

export function isOf({ thing }: Handle, chosen: Thing | undefined): boolean {
  return chosen?.kind === thing.kind && chosen.index === thing.index;
}

export function handleAt({ invention, selected, studio }: Builder, point: Point): Handle | undefined {
  const away = ({ spot }: Handle): number => distanceBetween(spot, point);
  const isHit = (handle: Handle): boolean => {
    if (handle.isAim) return isOf(handle, selected.peek()) && away(handle) <= 22 * point.pixel;
    // No further than it is drawn, or not much: a small piece must still be easy to take by its edge.
    return away(handle) <= Math.max(handle.radius, point.reach * 0.75);
  };
  return handlesOf(invention.value, studio.project.crickets.value)
    .filter(isHit)
    .reverse()
    .sort((a, b) => away(a) - away(b))[0];
}
