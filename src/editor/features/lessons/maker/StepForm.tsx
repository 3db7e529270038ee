import { ArrowLeft, ArrowRight, Camera, Flag, Play, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { Button } from '../../../ui/buttons.tsx';
import { BlockPicture } from '../card/BlockPicture.tsx';
import { InventionPicture } from '../card/InventionPicture.tsx';
import { SmallButton } from '../card/SmallButton.tsx';
import { beginLesson } from '../course.ts';
import { type Section, valueIn, withValue } from './draft.ts';
import { Part, Removable, WordsField } from './fields.tsx';
import { finished } from './finishing.ts';
import type { Maker } from './maker.ts';
import { Ring } from './Ring.tsx';
import { Tests } from './Tests.tsx';
import { inventionText } from './taking.ts';

interface StepProps {
  readonly maker: Maker;
  readonly step: Section;
}

function takePicture(maker: Maker): void {
  const project = maker.project();
  const { isBuilding, project: open } = maker.studio;
  const [label, value] = isBuilding.peek()
    ? (['picture', inventionText(project.invention, maker.opening?.invention)] as const)
    : (['blocks', open.source.peek().trim()] as const);
  if (value === '') maker.trouble.value = t('maker.nothingToTake');
  else if (label === 'picture')
    maker.changeStep((step) => withValue(step, label, value), undefined, maker.roomFor(project));
  else if (maker.canHold([value])) maker.changeStep((step) => withValue(step, label, value));
}

function Picture({ maker, step }: StepProps): JSX.Element {
  const lesson = maker.study?.lesson;
  const [blocks, picture] = [valueIn(step, 'blocks'), lesson?.steps[0].picture];
  const remove = (label: 'blocks' | 'picture'): void =>
    maker.changeStep((each) => withValue(each, label, ''));
  return (
    <Part title={t('maker.picture')}>
      <Button
        icon={Camera}
        iconSize={20}
        label={t(maker.studio.isBuilding.value ? 'maker.takeInvention' : 'maker.takeBlocks')}
        onClick={() => takePicture(maker)}
      />
      {valueIn(step, 'picture') && (
        <Removable name={t('lessons.inventionPicture')} onRemove={() => remove('picture')}>
          {lesson && picture ? (
            <InventionPicture invention={picture} lesson={lesson} />
          ) : (
            t('lessons.inventionPicture')
          )}
        </Removable>
      )}
      {blocks && (
        <Removable name={t('maker.picture')} onRemove={() => remove('blocks')}>
          <BlockPicture program={blocks} />
        </Removable>
      )}
    </Part>
  );
}

/** A plain step has no tests. Undo brings them back. */
function withKind(step: Section, isChallenge: boolean): Section {
  if (isChallenge) return { ...step, label: 'challenge' };
  return {
    ...step,
    label: 'step',
    children: step.children.filter(({ label }) => !['test', 'answer', 'built'].includes(label)),
  };
}

export function StepForm({ maker, step }: StepProps): JSX.Element {
  const [at, steps] = [maker.at.value, maker.steps.value.length];
  const isChallenge = step.label === 'challenge';
  const tryFromHere = (): void => {
    const listed = finished(maker);
    if (listed) beginLesson(maker.studio, listed, at);
  };
  return (
    <>
      <div class="maker-step-tools">
        <h3>{t('lessons.stepOf', { step: at + 1, steps })}</h3>
        <SmallButton
          icon={ArrowLeft}
          iconSize={20}
          data-repeats
          label={t('maker.earlier')}
          isIdle={at === 0}
          act={() => maker.moveStep(-1)}
        />
        <SmallButton
          icon={ArrowRight}
          iconSize={20}
          data-repeats
          label={t('maker.later')}
          isIdle={at === steps - 1}
          act={() => maker.moveStep(1)}
        />
        <SmallButton icon={Play} iconSize={20} label={t('maker.tryFromHere')} act={tryFromHere} />
        <SmallButton
          icon={Trash2}
          iconSize={20}
          label={t('maker.removeStep')}
          isIdle={steps === 1}
          act={() => maker.removeStep()}
        />
      </div>
      <WordsField
        key={at}
        label={t('maker.words')}
        rows={2}
        value={step.value}
        onType={(value, gesture) => maker.changeStep((each) => ({ ...each, value }), gesture)}
      />
      <Picture maker={maker} step={step} />
      <Ring maker={maker} />
      <label class="tick-label maker-kind">
        <input
          type="checkbox"
          checked={isChallenge}
          onChange={() => maker.changeStep((each) => withKind(each, !isChallenge))}
        />
        <Flag size={18} aria-hidden />
        {t('maker.isChallenge')}
      </label>
      {isChallenge && <Tests maker={maker} step={step} />}
    </>
  );
}
