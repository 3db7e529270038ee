import { gluedGroupsOf, loosePiecesOf, machinesOf } from '../../../../invention/geometry/links.ts';
import type { Piece } from '../../../../invention/invention.ts';
import { spins } from './spins.ts';
import type { Frame, Shortfall, Stage } from './stage.ts';
import { Swing } from './swing.ts';

/** In degrees or millimetres: enough to be seen. */
const STROKE = 6;
const LEAST_STROKES = 3;
/** In degrees. What goes further is going round. */
const WIDEST_ROCK = 200;

type Motion = Readonly<Record<'x' | 'y' | 'angle', Swing>>;

/** How each piece moves from a time on. */
function motionsIn(frames: Iterable<Frame>, pieces: readonly Piece[], from: number): Map<string, Motion> {
  const followed = pieces.map((piece) => {
    return { piece, motion: { x: new Swing(STROKE), y: new Swing(STROKE), angle: new Swing(STROKE) } };
  });
  for (const { time, poseOf } of frames) {
    if (time < from) continue;
    for (const { piece, motion } of followed) {
      const pose = poseOf(piece);
      for (const measure of ['x', 'y', 'angle'] as const) motion[measure].see(pose[measure]);
    }
  }
  return new Map(followed.map(({ piece, motion }) => [piece.name, motion]));
}

function isRocking(motion: Motion | undefined): boolean {
  if (!motion || motion.angle.range > WIDEST_ROCK) return false;
  return Object.values(motion).some(({ strokes }) => strokes >= LEAST_STROKES);
}

/** It is linked to a motor's wheel, or rides on it as on a cam. A rod that flails about and hits it is neither. */
function isDriven(stage: Stage, piece: Piece, onShafts: readonly Piece[]): boolean {
  const { invention } = stage;
  const pieces = loosePiecesOf(invention);
  const linked = machinesOf({ ...invention, pieces }).get(piece.name) ?? [];
  const joints = invention.joints.filter(({ type }) => ['glue', 'gear', 'belt'].includes(type));
  const trains = machinesOf({ ...invention, pieces, joints });
  const wheels = onShafts.flatMap(({ name }) => trains.get(name) ?? []);
  if (wheels.some((wheel) => linked.includes(wheel))) return true;
  for (const { touches } of stage.frames())
    if (wheels.some((wheel) => linked.some((each) => touches(each, wheel)))) return true;
  return false;
}

/** A motor goes round, and keeps a piece going to and fro on a hinge or a slide that stays put. */
export function rocks(stage: Stage): Shortfall | undefined {
  const unspun = spins(stage);
  if (unspun) return unspun;
  const { invention, duration } = stage;
  const loose = loosePiecesOf(invention);
  // By then, whatever was going to fall has fallen.
  const settled = duration / 3;
  const motions = motionsIn(stage.frames(), loose, settled);
  const staysPut = (name: string | null): boolean =>
    Object.values<Swing>(motions.get(name ?? '') ?? {}).every(({ strokes }) => strokes < LEAST_STROKES) &&
    (motions.get(name ?? '')?.angle.range ?? 0) < WIDEST_ROCK;
  const glued = gluedGroupsOf(invention);
  const onShafts = invention.parts.flatMap(({ turns = '' }) => glued.get(turns) ?? []);
  const hinged = loose.filter(
    (piece) =>
      !onShafts.includes(piece) &&
      invention.joints.some(
        ({ type, between: [first, second] }) =>
          (type === 'pin' || type === 'slide') &&
          ((first === piece.name && staysPut(second)) || (second === piece.name && staysPut(first))),
      ),
  );
  const rocking = hinged.filter(({ name }) => isRocking(motions.get(name)));
  const unpowered = rocking.length > 0 ? motionsIn(stage.frames('power off'), rocking, settled) : undefined;
  const powered = rocking.filter(({ name }) => !isRocking(unpowered?.get(name)));
  if (powered.some((piece) => isDriven(stage, piece, onShafts))) return undefined;

  if (powered[0]) return { what: 'bumped', values: { piece: powered[0].name } };
  if (rocking[0]) return { what: 'swings-alone', values: { piece: rocking[0].name } };
  if (onShafts.every(({ name }) => staysPut(name))) return { what: 'motor-stopped' };
  if (!hinged[0]) return { what: 'no-hinge' };
  const round = hinged.find(({ name }) => !staysPut(name));
  return { what: round ? 'went-round' : 'not-rocked', values: { piece: (round ?? hinged[0]).name } };
}
