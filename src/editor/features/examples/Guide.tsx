import './guide.css';
import { type Signal, signal, useSignal, useSignalEffect } from '@preact/signals';
import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { MessageId } from '../../../messages/translate.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { IconButton } from '../../ui/buttons.tsx';

interface Steps {
  /** It goes when another project is opened. */
  readonly opening: number;
  /** An invention needs no starting. */
  readonly start?: MessageId;
  readonly play: MessageId;
}

export const GUIDE_HEIGHT = 48;

/** What to say about the example that was opened last. */
export class ExampleGuide {
  readonly steps: Signal<Steps | undefined> = signal(undefined);
}

function Strip({ start, play }: Steps): JSX.Element {
  const studio = useStudio();
  const strip = useRef<HTMLElement>(null);
  const hasStarted = useSignal(!start);
  useSignalEffect(() => {
    if (!hasStarted.value && studio.runtime.facing.value.watchRunningStacks() > 0) hasStarted.value = true;
  });
  // The gallery has gone with the focus, and this is what a screen reader should read next.
  useLayoutEffect(() => strip.current?.focus(), []);
  useLayoutEffect(() => {
    studio.element.dataset.awaitsStart = String(!hasStarted.value);
    return () => studio.element.removeAttribute('data-awaits-start');
  }, [hasStarted.value]);
  // Two steps at a time: what to do now, and what comes next.
  const first = start && hasStarted.value ? 1 : 0;
  const steps = start ? [t(start), t(play), t('examples.change')] : [t(play), t('examples.takeApart')];
  return (
    <section
      ref={strip}
      class="guide"
      style={{ minHeight: `${GUIDE_HEIGHT}px` }}
      tabIndex={-1}
      aria-label={t('examples.howToPlay')}
    >
      <ol start={first + 1} aria-live="polite">
        {steps.map((step, index) =>
          index === first || index === first + 1 ? (
            <li key={step}>
              <span aria-hidden>{index + 1}</span>
              {step}
            </li>
          ) : null,
        )}
      </ol>
      <IconButton
        icon={X}
        label={t('tools.close')}
        onClick={() => (studio.get(ExampleGuide).steps.value = undefined)}
      />
    </section>
  );
}

/** Says what to click in an example that has just been opened. It covers nothing, in any view. */
export function Guide(): JSX.Element | null {
  const studio = useStudio();
  const steps = studio.get(ExampleGuide).steps.value;
  return steps?.opening === studio.project.openings.value ? <Strip key={steps.opening} {...steps} /> : null;
}
