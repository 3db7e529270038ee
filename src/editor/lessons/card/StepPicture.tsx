import { useSignal } from '@preact/signals';
import { Eye, Pointer as Hand } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { messages } from '../../messages/index.ts';
import { view } from '../../shell/view.ts';
import { openedStudio } from '../../studio.ts';
import { benches, facing } from '../../table/bench.ts';
import type { Step } from '../format/lesson.ts';
import { BlockPicture } from './BlockPicture.tsx';
import { Pointer } from './Pointer.tsx';
import { spotFor } from './spots.ts';
import { Trail } from './trail.ts';

const text = messages.lessons;

/** The step's blocks, or in the text view their text. After a miss, an answer can take their place. */
export function StepPicture({ step, offersAnswer }: { step: Step; offersAnswer: boolean }): JSX.Element {
  const showsAnswer = useSignal(false);
  const answers = step.challenge?.answers ?? [];
  const answer = answers[benches.value.indexOf(facing.value)] ?? answers[0];
  const program = (showsAnswer.value && answer) || step.blocks;
  return (
    <div class="lesson-picture">
      {program && (view.value === 'text' ? <pre>{program}</pre> : <BlockPicture program={program} />)}
      {(offersAnswer || showsAnswer.value) && (
        <button
          type="button"
          class="lesson-answer"
          aria-pressed={showsAnswer.value}
          onClick={() => (showsAnswer.value = !showsAnswer.value)}
        >
          <Eye size={20} aria-hidden />
          {text.answer}
        </button>
      )}
    </div>
  );
}

/** Points at each of the step's places in turn, and has the button that goes there. */
export function StepPointer({ step }: { step: Step }): JSX.Element | null {
  const trail = useMemo(() => new Trail(step), [step]);
  const asked = useSignal({ times: 0, isInsisting: false });
  useLayoutEffect(() => trail.follow(), [trail]);
  const editor = openedStudio.value?.editor;
  if (!editor || step.places.length === 0) return null;

  const showPlace = (): void => {
    const wanted = trail.insist();
    const spot = wanted && spotFor(wanted, editor);
    if (spot?.isOnTheWay && spot.element instanceof HTMLElement) spot.element.click();
    asked.value = { times: asked.value.times + 1, isInsisting: !trail.place };
  };
  const place = asked.value.isInsisting ? trail.insist() : trail.place;
  return (
    <>
      <button
        type="button"
        class="icon-button lesson-show"
        aria-label={text.showMe}
        title={text.showMe}
        onClick={showPlace}
      >
        <Hand aria-hidden />
      </button>
      {place && (
        <Pointer place={place} editor={editor} asks={asked.value.times} onPress={() => trail.notePress()} />
      )}
    </>
  );
}
