import './joints.css';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { backToFront } from '../../../../invention/geometry/piece.ts';
import { distanceBetween } from '../../../../invention/geometry/space.ts';
import type { Joint, Piece, Spot } from '../../../../invention/invention.ts';
import { useStudio } from '../../../studio/context.ts';
import { pieceNamed } from '../edits/things.ts';
import { follow, xy } from '../paper/follow.ts';
import { Carried, isCrowded, transformOf, useLive, useScene } from '../paper/scene.tsx';
import { Band, Coil, Eyelet, GlueBlob, PinHead, Rail, Runner, Tack, Twine } from './art.tsx';
import { beltPath, springPath, stringPath } from './lines.ts';
import { isCovered, railOf, spotOfJoint } from './places.ts';

type Tie = Extract<Joint, { x2: number }>;

/** It goes with the piece and does not turn, so that the light on it always comes from one side. */
function At({
  on,
  spot,
  children,
}: {
  on: string | null;
  spot: Spot;
  children: ComponentChildren;
}): JSX.Element {
  const transform = useLive((scene) => `translate(${xy(follow(scene, on, spot))})`, [on, spot.x, spot.y]);
  return <g transform={transform}>{children}</g>;
}

function TieArt({ joint }: { joint: Tie }): JSX.Element {
  const [first, second] = joint.between;
  const far = { x: joint.x2, y: joint.y2 };
  const [pathOf, Line] = joint.type === 'string' ? [stringPath, Twine] : [springPath, Coil];
  const path = useLive(
    (scene) => pathOf(follow(scene, first, joint), follow(scene, second, far), distanceBetween(joint, far)),
    [joint],
  );
  return (
    <>
      <Line d={path} />
      <At on={first} spot={joint}>
        <Eyelet />
      </At>
      <At on={second} spot={far}>
        {second ? <Eyelet /> : <Tack />}
      </At>
    </>
  );
}

function BeltArt({ joint: { between } }: { joint: Joint }): JSX.Element {
  const { invention } = useScene();
  const [a = 0, b = 0] = between.map((name) => pieceNamed(invention, name)?.radius);
  const path = useLive(
    ({ poseOf }) =>
      beltPath({ ...poseOf(between[0]), radius: a + 1 }, { ...poseOf(between[1]), radius: b + 1 }),
    [between],
  );
  const travel = useLive(
    ({ poseOf }) => ((poseOf(between[0]).angle * a * Math.PI) / 180).toFixed(1),
    [between],
  );
  return <Band d={path} travel={travel} />;
}

/** Gears need none: their teeth are their own. */
export function JointArt({ joint }: { joint: Joint }): JSX.Element | null {
  const { invention } = useScene();
  const [first, second] = joint.between;
  switch (joint.type) {
    case 'pin':
    case 'glue':
      return (
        <At on={first} spot={spotOfJoint(invention, joint)}>
          {joint.type === 'pin' ? <PinHead isInMat={second === null} /> : <GlueBlob />}
        </At>
      );
    case 'slide':
      return (
        <Carried on={first}>
          <g transform={transformOf({ ...spotOfJoint(invention, joint), angle: joint.angle ?? 0 })}>
            <Runner />
          </g>
        </Carried>
      );
    case 'belt':
      return <BeltArt joint={joint} />;
    case 'gear':
      return null;
    default:
      return <TieArt joint={joint} />;
  }
}

/** The rails that lie just behind a piece: its own on another piece, and behind the hindmost all that are on the mat. */
export function JointsBehind({ piece }: { piece: Piece }): JSX.Element {
  const { invention } = useScene();
  return (
    <>
      {invention.joints.map((joint, index) => {
        if (joint.type !== 'slide') return null;
        const [first, second] = joint.between;
        const slider = pieceNamed(invention, first);
        if (!slider || piece.name !== (second ? first : backToFront(invention.pieces)[0]?.name)) return null;
        return (
          <Carried key={index} on={second}>
            <RailOf piece={slider} angle={joint.angle} />
          </Carried>
        );
      })}
    </>
  );
}

export function RailOf({ piece, angle }: { piece: Piece; angle?: number }): JSX.Element {
  const rail = railOf(piece, angle);
  return (
    <g transform={transformOf(rail)}>
      <Rail half={rail.half} />
    </g>
  );
}

/** All the pins that show, as the dots of one line. A frame then changes one path, and not a transform for each. */
function PinDots(): JSX.Element {
  const { invention } = useScene();
  const pins = useMemo(
    () =>
      invention.joints.flatMap((joint) =>
        joint.type === 'pin' && !isCovered(invention, joint) ? joint : [],
      ),
    [invention],
  );
  const dots = useLive(
    (scene) => pins.map((pin) => `M${xy(follow(scene, pin.between[0], pin))}h0`).join(''),
    [pins],
  );
  return (
    <g stroke-linecap="round">
      <path d={dots} stroke="#8a6410" stroke-width="8.6" />
      <path d={dots} stroke="#e9b83a" stroke-width="7.2" />
    </g>
  );
}

export function JointsOver(): JSX.Element {
  const { invention, isStill } = useScene();
  const { runtime } = useStudio();
  const hasDots = !isStill && isCrowded(invention) && runtime.invention.isLetGo.value;
  return (
    <>
      {hasDots && <PinDots />}
      {invention.joints.map(
        (joint, index) =>
          !(hasDots && joint.type === 'pin') && (
            <g key={index} data-joint={joint.type} data-is-covered={isCovered(invention, joint)}>
              <JointArt joint={joint} />
            </g>
          ),
      )}
    </>
  );
}
