import type { JSX } from 'preact';
import { backToFront } from '../../../../invention/geometry/piece.ts';
import { startPoseOf } from '../../../../invention/geometry/space.ts';
import type { Invention, Piece } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { pieceNamed } from '../edits/things.ts';
import { Decorations } from '../make/Decorations.tsx';
import { Highlight } from '../paper/Highlight.tsx';
import { PieceFace } from '../paper/PieceArt.tsx';
import { SceneContext, stillScene, transformOf, useScene } from '../paper/scene.tsx';
import { PointerWords } from '../parts/PointerWords.tsx';
import { JointArt, RailOf } from './Joints.tsx';
import type { Plan } from './rules/plan.ts';

export function wordsOf({ says, first, second }: Plan): string {
  return says === 'more' ? '' : t(`build.plans.${says}`, { first: first?.name, second: second?.name });
}

export function GhostPiece({ piece }: { piece: Piece }): JSX.Element {
  return (
    <g transform={transformOf(startPoseOf(piece))}>
      <PieceFace piece={piece}>
        <Decorations piece={piece} pictures={useScene().invention.pictures} />
      </PieceFace>
    </g>
  );
}

/** What is new in `after`, drawn faintly. */
export function Ghost({ after }: { after: Invention }): JSX.Element {
  const { invention, pixel } = useScene();
  const joints = after.joints.filter((joint) => !invention.joints.includes(joint));
  const pieces = backToFront(after.pieces).filter((piece) => {
    const before = pieceNamed(invention, piece.name);
    return before?.x !== piece.x || before.y !== piece.y || before.toothed !== piece.toothed;
  });
  return (
    <SceneContext.Provider value={{ ...stillScene(after), pixel }}>
      <g class="build-ghost" opacity="0.75">
        {joints.map((joint, index) => {
          const slider = pieceNamed(after, joint.between[0]);
          return (
            joint.type === 'slide' && slider && <RailOf key={index} piece={slider} angle={joint.angle} />
          );
        })}
        {pieces.map((piece) => (
          <GhostPiece key={piece.name} piece={piece} />
        ))}
        {joints.map((joint, index) => (
          <JointArt key={index} joint={joint} />
        ))}
      </g>
    </SceneContext.Provider>
  );
}

/** Lights up what would be joined, and says how. */
export function PlanPreview({ plan }: { plan: Plan }): JSX.Element {
  const { invention } = useScene();
  const { first, second, result, says } = plan;
  const lit =
    result || says === 'more'
      ? [first, second].flatMap((piece) => pieceNamed(invention, piece?.name) ?? [])
      : [];
  return (
    <>
      {lit.map((piece) => (
        <Highlight key={piece.name} piece={piece} />
      ))}
      {result && <Ghost after={result} />}
      {result && <PointerWords>{wordsOf(plan)}</PointerWords>}
    </>
  );
}
