import { CopyPlus, Minus, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Tool } from '../../../blocks/compositions/Tool.tsx';
import { useTyping } from '../../../blocks/compositions/typing.ts';
import { withPlainDigits } from '../../../i18n/digits.ts';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { IconButton } from '../../../ui/buttons.tsx';
import { double, lengthOf, MOST_STEPS, resize, type Score } from '../model/score.ts';
import type { OpenMusic } from '../open-music.ts';

export function StepCount({ openComposition }: { openComposition: OpenMusic }): JSX.Element {
  const { project } = useStudio();
  const score = openComposition.score.value;
  const length = lengthOf(score);
  const most = MOST_STEPS[score.kind];
  /** Until something else changes, steps that were cut off come back with their notes. */
  const uncut = useRef<{ score: Score; source: string }>(undefined);

  const refuse = (): void => {
    openComposition.news.value = t('music.stepRange', { most });
  };
  const setLength = (wanted: number): void => {
    if (!Number.isInteger(wanted) || wanted < 1 || wanted > Math.max(most, length)) {
      refuse();
      return;
    }
    const whole =
      uncut.current?.source === project.source.peek() ? uncut.current.score : openComposition.score.peek();
    openComposition.write(resize(whole, wanted));
    uncut.current = { score: whole, source: project.source.peek() };
  };
  const typing = useTyping(String(length), (typed) => setLength(Number(withPlainDigits(typed))));
  const canDouble = 2 * length <= most;

  return (
    <div class="music-steps">
      <IconButton
        icon={Minus}
        label={t('music.fewerSteps')}
        data-repeats
        onClick={() => setLength(length - 1)}
      />
      <label>
        <span>{t('music.steps')}</span>
        <input inputMode="numeric" {...typing} />
      </label>
      <IconButton
        icon={Plus}
        label={t('music.moreSteps')}
        data-repeats
        onClick={() => setLength(length + 1)}
      />
      <Tool
        icon={CopyPlus}
        label={t('music.double')}
        isSpent={!canDouble}
        act={() => (canDouble ? openComposition.write(double(score)) : refuse())}
      />
    </div>
  );
}
