import type { BoardLink } from '../../../board/board-link.ts';
import type { Limits } from '../../../board/profile.ts';
import type { CricketEvent } from '../../../cricket/events.ts';
import { MAX_DATA_POINTS } from '../../../language/limits.ts';
import type { MessageId } from '../../../messages/translate.ts';
import { t } from '../../i18n/translate.ts';
import type { Studio } from '../../studio/studio.ts';

/** The board's stack holds at least this many; a call with many inputs takes more of it. */
const CALLS = 20;

const DIFFERENCES = ['ports', 'sound', 'room', 'whens', 'data', 'time', 'infrared', 'memory'] as const;

export function differences({ programBytes, cells, whenBytes }: Limits): string[] {
  return DIFFERENCES.filter((each) => each !== 'whens' || whenBytes > 0).map((each) =>
    t(`board.differences.${each}`, { bytes: programBytes, cells, calls: CALLS, whenBytes }),
  );
}

const MICROBIT_DIFFERENCES = ['rings', 'sound', 'levels', 'data', 'radio', 'memory', 'bluetooth'] as const;

export function microbitDifferences(): string[] {
  return MICROBIT_DIFFERENCES.map((each) =>
    t(`board.microbit.differences.${each}`, { points: MAX_DATA_POINTS }),
  );
}

function differenceShownBy({ runtime }: Studio, event: CricketEvent): MessageId | undefined {
  switch (event.type) {
    case 'chirp':
      return 'board.news.beeper';
    case 'note':
      return event.port === 'beeper' ? 'board.news.beeper' : 'board.differences.sound';
    case 'sound':
      return 'board.differences.sound';
    case 'collect':
    case 'print':
      return 'board.differences.data';
    case 'beam':
      return runtime.hasSeveral.peek() ? 'board.differences.infrared' : undefined;
    default:
      return undefined;
  }
}

/** Says how the board differs from the simulated Cricket, each the first time that a program meets it. */
export function remarkOnDifferences(studio: Studio, link: BoardLink): void {
  const { notices } = studio;
  const said = new Set<MessageId>();
  // One to a run, since a second toast would push the first away unread.
  let hasSpoken = false;
  const sayOnce = (id: MessageId | undefined): void => {
    if (!id || said.has(id) || hasSpoken) return;
    said.add(id);
    hasSpoken = true;
    notices.showToast(t(id));
  };
  link.listen((event) => {
    const isMicrobit = !!link.board?.profile.builtIn;
    if (event.type === 'power' && event.isOn)
      notices.showToast(t(isMicrobit ? 'board.microbit.isBack' : 'board.news.isBack'));
    else if (!isMicrobit) sayOnce(differenceShownBy(studio, event));
    else if (event.type === 'beam' && studio.runtime.hasSeveral.peek())
      sayOnce('board.microbit.differences.radio');
    else if (event.type === 'trouble' && event.trouble.code === 'data-full')
      notices.showAlert(t('board.microbit.logFull', { points: MAX_DATA_POINTS }));
  });
  link.watch(({ type }) => {
    if (type === 'started') hasSpoken = false;
    if (type === 'stop-unheard') notices.showAlert(t('board.news.stopUnheard'));
    if (type === 'stop-heard') {
      if (notices.alert.peek() === t('board.news.stopUnheard')) notices.dismissAlert();
      notices.showToast(t('board.news.stopHeard'));
    }
    if (type === 'bad-code') notices.showToast(t('board.news.badCode'));
    if (type !== 'slipped') return;
    hasSpoken = false;
    sayOnce('board.differences.time');
  });
}
