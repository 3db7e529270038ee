import { t } from '../../i18n/translate.ts';
import type { Studio } from '../../studio/studio.ts';
import { blame } from './blame.ts';
import type { Lane, Mark } from './lane.ts';

const LONGEST_CODE = 40;

/** Points at the block that made a mark, in whichever view is showing. Gives the reason for the mark in words. */
export function explain(studio: Studio, { view }: Lane, { cause, kind, time }: Mark): string {
  const { feedback } = studio.runtime.runner;
  feedback.clear();
  if (cause === 'already' || cause === 'over') return t(`timeline.causes.${cause}`);
  if (cause === 'input')
    return kind === 'received' ? t('timeline.causes.otherCricket') : t('timeline.causes.input');
  if (!cause && studio.runtime.facing.peek().connectedBoard.peek()) return t('timeline.causes.board');
  const found = cause && blame(cause, studio.project.program.peek());
  if (!found) return kind === view.stopped ? t('timeline.causes.stopped') : t('timeline.causes.unknown');
  if (found.kind === 'found') {
    const text = t(`timeline.causes.note.${studio.view.peek()}`, { time: time / 1000 });
    feedback.tell({ job: found.job, spot: found.spot, tone: 'tip', text });
  }
  const { code } = found;
  return t(`timeline.causes.${found.kind}`, {
    code: code.length > LONGEST_CODE ? `${code.slice(0, LONGEST_CODE)}…` : code,
  });
}
