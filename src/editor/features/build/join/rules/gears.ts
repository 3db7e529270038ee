import { directionOf, distanceBetween, spotAlong } from '../../../../../invention/geometry/space.ts';
import type { Invention, Joint, Piece, Spot } from '../../../../../invention/invention.ts';
import { t } from '../../../../i18n/translate.ts';
import { assemblyOf } from '../../edits/attached.ts';
import { addJoint, otherEnd, pinsOf, placeOf, withoutJoints } from '../../edits/holding.ts';
import { addPiece, changePiece, freshName } from '../../edits/pieces.ts';
import { movePiece } from '../../edits/placing.ts';
import { tidy } from '../../edits/reshape.ts';
import { pieceNamed } from '../../edits/things.ts';
import { RADIUS_PER_TOOTH, teethOf } from '../../paper/teeth.ts';
import { joins, type Plan, type Rule } from './plan.ts';
import { isDisc, isDriven, onAxle, type Wheel, wheelAt } from './wheels.ts';

/** In millimetres. */
const NEW_RADIUS = { usual: 25, least: 10, most: 90 };
/** Rims this near each other are in mesh. */
const PLAY = 2.5;
const COLOURS = ['#f6b91f', '#ef7a5a', '#58b7e8', '#9d7bf5'];

const meshes = (joint: Joint, name: string): boolean => joint.type === 'gear' && joint.between.includes(name);

function isGear({ joints }: Invention, piece: Piece): boolean {
  return isDisc(piece) && (!!piece.toothed || joints.some((joint) => meshes(joint, piece.name)));
}

/** A file need not say `toothed` of the discs that it meshes. */
export function withTeeth(invention: Invention): Piece[] {
  return invention.pieces.map((piece) =>
    !piece.toothed && isGear(invention, piece) ? { ...piece, toothed: true } : piece,
  );
}

/** Negative where they overlap. */
function gapBetween(a: Wheel, b: Wheel): number {
  return distanceBetween(a, b) - a.radius - b.radius;
}

/** Nearest first. One that lies well over another is stacked on it, and not against it. */
function against(wheel: Wheel, others: readonly Wheel[], reach: number): Wheel[] {
  return others
    .filter((other) => {
      const gap = gapBetween(wheel, other);
      return other.name !== wheel.name && gap <= reach && gap >= -Math.min(wheel.radius, other.radius);
    })
    .sort((a, b) => Math.abs(gapBetween(wheel, a)) - Math.abs(gapBetween(wheel, b)));
}

function gearsOf(invention: Invention): Wheel[] {
  return invention.pieces.filter(isDisc).filter((piece) => isGear(invention, piece));
}

function wheelNamed(invention: Invention, wheel: Wheel): Wheel {
  const now = pieceNamed(invention, wheel.name);
  return isDisc(now) ? now : wheel;
}

/** A whole number of teeth keeps two gears in step for ever. One in mesh keeps its size. */
function giveTeeth(invention: Invention, wheel: Wheel): Invention {
  const radius = isGear(invention, wheel) ? wheel.radius : tidy(teethOf(wheel.radius) * RADIUS_PER_TOOTH);
  return changePiece(invention, wheel.name, { ...wheel, radius, toothed: true });
}

/** Slides a gear up to another, and turns it so that its teeth fall in the other's gaps. */
function bringTo(invention: Invention, gear: Wheel, other: Wheel): Invention {
  const way = directionOf(other, gear);
  const to = spotAlong(other, way, gear.radius + other.radius);
  const pitch = 360 / teethOf(gear.radius);
  const share = ((way - (other.angle ?? 0)) * teethOf(other.radius)) / 360;
  const turn = way + 180 + (share - 0.5) * pitch - (gear.angle ?? 0);
  const angle = tidy((gear.angle ?? 0) + turn - Math.round(turn / pitch) * pitch);
  // Only its axle goes with it, and not the body that the axle is in.
  const axles = pinsOf(invention, gear.name).filter((pin) => distanceBetween(pin, gear) < PLAY);
  const alone = {
    ...withoutJoints(invention, (joint) => axles.some((axle) => axle === joint)),
    parts: invention.parts.map((part) => (part.turns === gear.name ? { ...part, on: undefined } : part)),
  };
  const isTied = assemblyOf(alone, gear.name).some(({ name }) => name === other.name);
  const moved = isTied ? alone : movePiece(alone, gear, { x: to.x - gear.x, y: to.y - gear.y });
  const { x, y } = wheelNamed(moved, gear);
  return changePiece(
    {
      ...moved,
      joints: [...moved.joints, ...axles.map((axle) => ({ ...axle, x, y }))],
      parts: moved.parts.map((part, index) => ({ ...part, on: invention.parts[index]?.on })),
    },
    gear.name,
    { angle },
  );
}

/** Makes a gear's meshes match what it touches. */
function remesh(invention: Invention, gear: Wheel): Invention {
  const now = wheelNamed(invention, gear);
  const touching = gearsOf(invention).filter(
    (other) => other.name !== now.name && Math.abs(gapBetween(now, other)) <= PLAY,
  );
  const parted = withoutJoints(
    invention,
    (joint) =>
      meshes(joint, now.name) && !touching.some(({ name }) => name === otherEnd(joint.between, now.name)),
  );
  return touching
    .filter(
      (other) =>
        !parted.joints.some(
          (joint) => joint.type !== 'string' && joint.type !== 'spring' && joins(joint, now, other),
        ),
    )
    .reduce(
      (so, other) =>
        addJoint(onAxle(onAxle(so, now), other), { type: 'gear', between: [other.name, now.name] }),
      parted,
    );
}

/** A gear that has been put down snaps to one that it is against, and leaves those that it has been taken from. */
export function settleGear(invention: Invention, name: string, reach: number): Invention {
  const gear = pieceNamed(invention, name);
  if (!isDisc(gear) || !isGear(invention, gear)) return invention;
  const [other] = against(gear, gearsOf(invention), reach);
  const isSnug = !other || Math.abs(gapBetween(gear, other)) < 0.05;
  return remesh(isSnug ? invention : bringTo(invention, gear, other), gear);
}

function isInMesh({ joints }: Invention, first: Piece, second: Piece): boolean {
  return joints.some((joint) => joint.type === 'gear' && joins(joint, first, second));
}

/** The one that has less hanging on it comes to the other. */
function meshPair(invention: Invention, first: Wheel, second: Wheel, spot: Spot): Plan {
  const about = { first, second, spot };
  if (isInMesh(invention, first, second)) return { ...about, says: 'turnTogetherAlready' };
  const ties = (wheel: Wheel): number =>
    2 * invention.joints.filter((joint) => meshes(joint, wheel.name)).length +
    Number(isDriven(invention, wheel));
  const [mover, stayer] = ties(first) < ties(second) ? [first, second] : [second, first];
  const toothed = giveTeeth(giveTeeth(invention, first), second);
  const result = remesh(bringTo(toothed, wheelNamed(toothed, mover), wheelNamed(toothed, stayer)), mover);
  return isInMesh(result, first, second)
    ? { ...about, says: 'mesh', result }
    : { ...about, says: 'cannotMesh' };
}

function newGear(invention: Invention, from: Spot, to: Spot, reach: number): Plan {
  const dragged = distanceBetween(from, to);
  const wished =
    dragged < reach ? NEW_RADIUS.usual : Math.min(NEW_RADIUS.most, Math.max(NEW_RADIUS.least, dragged));
  const gear: Wheel = {
    name: freshName(invention, t('build.machines.names.gear')),
    ...placeOf(from),
    radius: tidy(teethOf(wished) * RADIUS_PER_TOOTH),
    toothed: true,
    colour: COLOURS[gearsOf(invention).length % COLOURS.length],
    layer: invention.pieces.reduce<Piece['layer']>(
      (most, { layer }) => ((layer ?? 1) > (most ?? 1) ? layer : most),
      undefined,
    ),
  };
  const settled = settleGear(addPiece(invention, gear), gear.name, reach);
  const first = wheelNamed(settled, gear);
  const second = gearsOf(settled).find((other) => other !== first && isInMesh(settled, first, other));
  return {
    says: second ? 'newGearInMesh' : 'newGear',
    first,
    second,
    spot: to,
    result: onAxle(settled, first),
  };
}

/** On a round piece it cuts teeth, from one to another it meshes them, and anywhere else it makes a new gear. */
export const planGear: Rule = (invention, from, spot, reach) => {
  const [first, end] = [wheelAt(invention, from, reach / 2), wheelAt(invention, spot, reach)];
  if (!first) return newGear(invention, from, spot, reach);
  if (end && end.name !== first.name) return meshPair(invention, first, end, spot);
  const second = against(first, invention.pieces.filter(isDisc), reach).find(
    (other) => !isInMesh(invention, first, other),
  );
  if (second) return meshPair(invention, second, first, spot);
  if (isGear(invention, first)) return { says: 'gearAlready', first, spot };
  const toothed = giveTeeth(invention, first);
  return { says: 'teeth', first, spot, result: onAxle(toothed, wheelNamed(toothed, first)) };
};
