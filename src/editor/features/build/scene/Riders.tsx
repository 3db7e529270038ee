import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { startPoseOf } from '../../../../invention/geometry/space.ts';
import type { Piece, Spot } from '../../../../invention/invention.ts';
import { useStudio } from '../../../studio/context.ts';
import { boundsOfAll, middleOf } from '../edits/attached.ts';
import { isWheel, robotsOf, wheelsOf } from '../edits/wheels.ts';
import { follow } from '../paper/follow.ts';
import { PenArt } from '../paper/PenArt.tsx';
import { Carried, type Scene, transformOf, Upright, useScene } from '../paper/scene.tsx';
import { Words } from '../paper/Words.tsx';
import { ownerOf } from '../parts/devices.ts';
import { WheelArt } from '../parts/wheel.tsx';

/** With several Crickets, says whose robot it is. The chosen Cricket's has labels there until it moves. */
function DriverTag({ body }: { body: Piece }): JSX.Element | null {
  const [wheel = {}] = wheelsOf(useScene().invention, body);
  const { project, runtime } = useStudio();
  const crickets = project.crickets.value;
  const driver = crickets[ownerOf(crickets, wheel)];
  const bounds = boundsOfAll([body]);
  const middle = middleOf(bounds);
  const under = (scene: Scene): Spot => {
    const { x, y } = follow(scene, body.name, middle);
    const away = middle.y - bounds.bottom + 9 * scene.pixel.value;
    return { x, y: y - away > 0 ? y - away : y + away };
  };
  const hasLabels = driver === project.setup.value && !runtime.invention.isLetGo.value;
  return driver && crickets.length > 1 && !hasLabels ? (
    <Upright at={under}>
      <Words>{driver.name}</Words>
    </Upright>
  ) : null;
}

/** What rides on robots and needs no device: pens, names, and the wheels of a picture. */
export function Riders(): JSX.Element {
  const { invention, isStill } = useScene();
  const robots = useMemo(() => robotsOf(invention), [invention]);
  return (
    <>
      {invention.pieces.map(
        (piece) =>
          piece.pen && (
            <Carried key={piece.name} on={piece.name}>
              <g transform={transformOf(startPoseOf(piece))}>
                <PenArt pen={piece.pen} />
              </g>
            </Carried>
          ),
      )}
      {isStill
        ? invention.parts.filter(isWheel).map((part, index) => (
            <g key={index} transform={transformOf({ ...part, angle: part.angle ?? 0 })}>
              <WheelArt part={part} index={-1} />
            </g>
          ))
        : robots.map((body) => <DriverTag key={body.name} body={body} />)}
    </>
  );
}
