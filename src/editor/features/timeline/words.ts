import { t } from '../../i18n/translate.ts';
import { nameInPort, senseName } from '../../parts/words.ts';
import { isDevice, type Lane, type Mark, UNPLUGGED } from './lane.ts';

export function nameOf({ kind, port, sense }: Lane): string {
  return isDevice(kind) ? nameInPort(kind, port ?? 'a', sense) : t(`timeline.lanes.${kind}`);
}

export function shortNameOf({ kind, sense }: Lane): string {
  return isDevice(kind) ? (senseName(kind, sense) ?? t(`part.${kind}.short`)) : t(`timeline.lanes.${kind}`);
}

/** What happened and when, as a sentence. */
export function sentenceOf({ view }: Lane, mark: Mark): string {
  const time = mark.time / 1000;
  return mark.kind === UNPLUGGED ? t('timeline.events.unplugged', { time }) : view.sentence(mark, time);
}
