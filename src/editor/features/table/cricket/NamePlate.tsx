import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { runningWords } from '../../../parts/words.ts';
import type { ClockControl } from '../../../runtime/clock.ts';
import type { LiveCricket } from '../../../runtime/live-cricket.ts';
import { useAnnouncement } from '../../../studio/Announcements.tsx';
import { useStudio } from '../../../studio/context.ts';
import { useCricket } from '../../../studio/cricket-context.ts';
import { useFlashLimited } from '../../../ui/use-flash-limited.ts';

/** By how many stacks run. */
const BOARD_STATES = ['ready', 'running'] as const;

function watchState(clock: ClockControl, liveCricket: LiveCricket): string {
  const stacks = liveCricket.watchRunningStacks();
  if (liveCricket.connectedBoard.value) {
    const state = liveCricket.watch().isOn ? (BOARD_STATES[stacks] ?? 'runningTwo') : 'silent';
    return t(`table.board.state.${state}`);
  }
  if (!liveCricket.watch().isOn) return t('table.cricket.off');
  if (liveCricket.indicators.batteryWarning.value) return t('table.cricket.warnsOfBatteries');
  if (stacks > 0 && clock.gear.value === 'paused') return t('stepping.paused');
  return stacks > 0 ? runningWords(stacks) : t('table.cricket.ready');
}

function watchActivity({ sounding, indicators, body }: LiveCricket): string | undefined {
  if (body.value === 'microbit')
    return sounding.board.value ?? sounding.beeper.value ?? indicators.infrared.value;
  const sound = sounding.beeper.value;
  return sound ? t('table.cricket.beeping', { sound }) : indicators.infrared.value;
}

/** The Cricket's name, and in words all that its lights and its beeper say. */
export function NamePlate(): JSX.Element {
  const { clock } = useStudio().runtime;
  const liveCricket = useCricket();
  const name = liveCricket.name.value;
  const state = useFlashLimited(() => watchActivity(liveCricket) ?? watchState(clock, liveCricket));
  useAnnouncement(name, state);
  return (
    <div class="name-plate">
      <h2>{name}</h2>
      <p class="cricket-state">{state}</p>
    </div>
  );
}
