import type { Translate } from '../messages/translate.ts';
import type { AnyMoment, Moment } from './moments.ts';
import { capitalised, causeOf, deedOf, stateOf, subjectOf } from './plain-words.ts';

/** "It got dark, and the light turned red." */
export function describeMoment(moment: AnyMoment, t: Translate): string {
  if ('pattern' in moment) return capitalised(sentenceFor(moment, t));
  const [piece, other] = moment.check.pair;
  return t(`goals.${moment.kind}`, { piece, other });
}

function sentenceFor({ kind, pattern, check, after }: Moment, t: Translate): string {
  const subject = subjectOf(pattern, t);
  if (kind === 'began') return t('moments.began', { ...subject, ...stateOf('was', pattern, t) });
  if (kind === 'stayed') return t('moments.stayed', { ...subject, ...stateOf('still', pattern, t) });
  if (check.kind === 'none') {
    const [whole, tenths] = (check.to / 1000).toFixed(1).split('.').map(Number);
    return t('moments.rested', { ...subject, ...deedOf('didNot', pattern, t), whole, tenths });
  }
  const sentence = t('moments.did', { ...subject, ...deedOf('did', pattern, t) });
  return after ? t('moments.after', { cause: causeOf(after, t), sentence }) : sentence;
}
