// The child's hand, while the invention runs.
import type { JSX } from 'preact';
import { TICK } from '../../../../cricket/timing.ts';
import { loosePiecesOf } from '../../../../invention/geometry/links.ts';
import { distanceBetween, startPoseOf } from '../../../../invention/geometry/space.ts';
import type { Invention, Spot } from '../../../../invention/invention.ts';
import {
  BUTTON_RADIUS,
  DOT_RADIUS,
  FINGER_RADIUS,
  type HandStimulus,
  PALM_RADIUS,
} from '../../../../invention/world/events.ts';
import type { World } from '../../../../invention/world/world.ts';
import { Hand } from '../../../parts/shared/Hand.tsx';
import type { Runtime } from '../../../runtime/runtime.ts';
import { transformOf, useLive } from '../paper/scene.tsx';
import type { Gesture, Point } from '../state/tool.ts';
import { pieceAt } from './aim.ts';

/** A tap outlasts a tick, so that even a loop with `wait 1` in it feels it. */
const SHORTEST_TOUCH = 1.5 * TICK;

/** A recorded test writes these down, and must then play the same. */
function rounded({ x, y }: Spot): Spot {
  return { x: Math.round(x * 10) / 10, y: Math.round(y * 10) / 10 };
}

/** It covers a light sensor, presses a button, takes hold of a piece that can move, and anywhere else it pushes. */
function touchAt(invention: Invention, world: World, point: Point): HandStimulus {
  const spot = rounded(point);
  const isNear = (kind: string, radius: number): boolean =>
    invention.parts.some(({ looks }, index) => {
      const part = world.partAt(index);
      return !looks && part?.kind === kind && distanceBetween(part, point) < radius;
    });
  if (isNear('lightsensor', DOT_RADIUS + point.reach)) return { type: 'cover', ...spot };
  if (isNear('touch', BUTTON_RADIUS)) return { type: 'push', ...spot };
  const loose = { ...invention, pieces: loosePiecesOf(invention) };
  const piece = pieceAt(loose, point, (each) => world.poseOf(each.name) ?? startPoseOf(each));
  if (piece) return { type: 'grab', piece: piece.name, ...spot };
  return { type: isNear('lightsensor', PALM_RADIUS) ? 'cover' : 'push', ...spot };
}

export function play(runtime: Runtime, from: Point): Gesture | undefined {
  const { invention: live, pacer, project, room } = runtime;
  const [invention, world] = [project.invention.peek(), live.world.peek()];
  if (!invention || !world) return undefined;
  live.feel(touchAt(invention, world, from));
  const soonest = room.now + SHORTEST_TOUCH;
  const letGo = (): void =>
    pacer.change(() => {
      if (room.now < soonest && !pacer.isHalting) world.schedule(soonest, { type: 'letgo' });
      else world.feel({ type: 'letgo' });
    });
  return {
    move: (to) => live.world.peek() === world && live.feel({ type: 'drag', ...rounded(to) }),
    up: letGo,
    cancel: letGo,
  };
}

export function ChildsHand(): JSX.Element {
  const kind = useLive((scene) => scene.watch()?.hand?.type).value;
  const transform = useLive((scene) => transformOf({ x: 0, y: 0, ...scene.watch()?.hand, angle: 0 }));
  return (
    <g transform={transform} data-hand={kind}>
      {kind === 'cover' && (
        <>
          <circle r={PALM_RADIUS} fill="#1f2a2440" />
          <g transform="scale(0.9 -0.9) rotate(-18)" fill="none" stroke-linecap="round">
            <Hand />
          </g>
        </>
      )}
      {kind && kind !== 'cover' && (
        <circle
          r={kind === 'push' ? FINGER_RADIUS : FINGER_RADIUS / 2}
          fill="#e0a273d0"
          stroke="#fff"
          stroke-width="1.2"
        />
      )}
    </g>
  );
}
