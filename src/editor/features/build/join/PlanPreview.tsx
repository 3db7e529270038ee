import type { JSX } from 'preact';
import type { Invention } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { pieceNamed } from '../edits/things.ts';
import { Highlight } from '../paper/Highlight.tsx';
import { PieceArt } from '../paper/PieceArt.tsx';
import { SceneContext, stillScene, useScene } from '../paper/scene.tsx';
import { PointerWords } from '../parts/PointerWords.tsx';
import { JointArt, JointsBehind } from './Joints.tsx';
import type { Plan } from './rules/plan.ts';

export function wordsOf({ says, first, second }: Plan): string {
  return says === 'more' ? '' : t(`build.plans.${says}`, { first: first?.name, second: second?.name });
}

/** What is new in `after`, drawn faintly. */
export function Ghost({ after }: { after: Invention }): JSX.Element {
  const { invention, pixel } = useScene();
  const joints = after.joints.filter((joint) => !invention.joints.includes(joint));
  const pieces = after.pieces.filter((piece) => {
    const before = pieceNamed(invention, piece.name);
    const slides = joints.some(({ type, between }) => type === 'slide' && between[0] === piece.name);
    return slides || before?.x !== piece.x || before.y !== piece.y || before.toothed !== piece.toothed;
  });
  return (
    <SceneContext.Provider value={{ ...stillScene(after), pixel }}>
      <g class="build-ghost" opacity="0.75">
        {pieces.map((piece) => (
          <g key={piece.name}>
            <JointsBehind piece={piece} />
            <PieceArt piece={piece} />
          </g>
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
