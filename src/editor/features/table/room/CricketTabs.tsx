import type { Signal } from '@preact/signals';
import { signal, useComputed } from '@preact/signals';
import { EyeOff, Play, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { MOST_CRICKETS } from '../../../../project/project.ts';
import { t } from '../../../i18n/translate.ts';
import type { LiveCricket } from '../../../runtime/live-cricket.ts';
import { useStudio } from '../../../studio/context.ts';
import { useFlashLimited } from '../../../ui/use-flash-limited.ts';
import { AddCricket } from './AddCricket.tsx';

function CricketTab({ liveCricket, index }: { liveCricket: LiveCricket; index: number }): JSX.Element {
  const studio = useStudio();
  const tab = useRef<HTMLButtonElement>(null);
  const isRunning = useFlashLimited(() => liveCricket.watchRunningStacks() > 0);
  const isAway = useComputed(() => liveCricket.watchTurnedAway()).value;
  const hasTrouble = liveCricket.indicators.unseenTrouble.value !== undefined;
  const isFacing = liveCricket === studio.runtime.facing.value;
  const name = liveCricket.name.value;
  const Sign = hasTrouble ? TriangleAlert : isAway ? EyeOff : isRunning ? Play : undefined;

  useLayoutEffect(() => {
    // Only where the row scrolls, or this would scroll a small screen's page instead.
    const row = tab.current?.parentElement;
    if (isFacing && row && row.scrollWidth > row.clientWidth)
      tab.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [isFacing]);

  return (
    <button
      ref={tab}
      type="button"
      class="cricket-tab"
      data-place={`cricket:${index}`}
      data-cricket={index}
      data-has-trouble={hasTrouble}
      data-is-target={studio.get(StackCopying).copyingTo.value === liveCricket}
      aria-pressed={isFacing}
      aria-label={
        hasTrouble
          ? t('crickets.tab.trouble', { name })
          : isRunning
            ? t('crickets.tab.running', { name })
            : name
      }
      title={name}
      onClick={() => studio.roomView.showProgramOf(liveCricket)}
    >
      <span class="tab-name">{name}</span>
      <span class="tab-number">{index + 1}</span>
      {Sign && <Sign size={14} aria-hidden />}
    </button>
  );
}

/** A click turns a Cricket to the Beamer, and shows its program. */
export function CricketTabs(): JSX.Element {
  const all = useStudio().runtime.liveCrickets.value;
  return (
    <div class="cricket-tabs">
      <fieldset aria-label={t('crickets.list')}>
        {all.map((liveCricket, index) => (
          <CricketTab key={liveCricket} liveCricket={liveCricket} index={index} />
        ))}
      </fieldset>
      {all.length < MOST_CRICKETS && <AddCricket />}
    </div>
  );
}

export class StackCopying {
  /** The Cricket whose tab a stack is being held over. */
  readonly copyingTo: Signal<LiveCricket | undefined> = signal(undefined);
}
