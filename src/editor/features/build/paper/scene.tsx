// All drawing on the mat is in millimetres with y up. What moves is given a signal for its attribute, so nothing is rendered again.
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { startPoseOf } from '../../../../invention/geometry/space.ts';
import { EMPTY_INVENTION, type Invention, type Pose, type Spot } from '../../../../invention/invention.ts';
import type { World } from '../../../../invention/world/world.ts';
import { pieceNamed } from '../edits/things.ts';

const NOWHERE: Pose = { x: 0, y: 0, angle: 0 };

/** One drawing of an invention: on the mat, on the table, or still. */
export interface Scene {
  readonly invention: Invention;
  /** The millimetres in one pixel of the screen. */
  readonly pixel: ReadonlySignal<number>;
  /** A picture, such as a project's card. It has no labels, and knows nothing of the Crickets on the table. */
  readonly isStill: boolean;
  /** The World, if it matches what is drawn: not in a picture, nor in mid-drag. Inside `useLive` it is looked at again each frame. */
  watch(): World | undefined;
  /** Where a piece is now; the mat is at 0. Inside `useLive` it follows the piece. */
  poseOf(name: string | null | undefined): Pose;
}

/** While this many pieces move, they are drawn more plainly, or frames would be lost. */
export function isCrowded({ pieces }: Invention): boolean {
  return pieces.length > 40;
}

export function stillScene(invention: Invention, pixel = 1): Scene {
  const poseOf: Scene['poseOf'] = (name) => {
    const piece = pieceNamed(invention, name);
    return piece ? startPoseOf(piece) : NOWHERE;
  };
  return { invention, pixel: signal(pixel), isStill: true, watch: () => undefined, poseOf };
}

export const SceneContext = createContext<Scene>(stillScene(EMPTY_INVENTION));

export function useScene(): Scene {
  return useContext(SceneContext);
}

/** A value for an attribute, worked out again whenever something that it looked at has moved. */
export function useLive<Value>(work: (scene: Scene) => Value, inputs: unknown[] = []): ReadonlySignal<Value> {
  const scene = useScene();
  return useMemo(() => computed(() => work(scene)), [scene, ...inputs]);
}

export function transformOf({ x, y, angle }: Pose): string {
  return `translate(${x.toFixed(2)} ${y.toFixed(2)}) rotate(${angle.toFixed(2)})`;
}

interface CarriedProps {
  readonly on: string | null | undefined;
  readonly children: ComponentChildren;
}

/** Its children are drawn where they start on the mat, and then go wherever the piece goes. */
export function Carried({ on, children }: CarriedProps): JSX.Element {
  const transform = useLive(
    ({ invention, poseOf }) => {
      const { x, y, angle = 0 } = pieceNamed(invention, on) ?? NOWHERE;
      return `${transformOf(poseOf(on))} rotate(${-angle}) translate(${-x} ${-y})`;
    },
    [on],
  );
  return <g transform={transform}>{children}</g>;
}

interface UprightProps {
  /** A function may follow something that moves. */
  readonly at: Spot | ((scene: Scene) => Spot);
  readonly children: ComponentChildren;
}

/** For labels and handles: its children are in pixels with y down, at any zoom. */
export function Upright({ at, children }: UprightProps): JSX.Element {
  const transform = useLive(
    (scene) => {
      const { x, y } = typeof at === 'function' ? at(scene) : at;
      return `translate(${x.toFixed(2)} ${y.toFixed(2)}) scale(${scene.pixel.value} ${-scene.pixel.value})`;
    },
    [at],
  );
  return <g transform={transform}>{children}</g>;
}
