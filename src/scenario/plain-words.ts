import { nounOf } from '../language/part-names.ts';
import type { Translate, Values } from '../messages/translate.ts';
import { MARKINGS } from '../parts/markings.ts';
import type { Phrases } from '../parts/shared/marking-rules.ts';
import type { Cause } from './failure.ts';
import { hasState, type LinePattern } from './line-pattern.ts';
import { LINE_TYPES } from './line-types.ts';

// The phrases that sentences about tests are built from. Each function gives the values for a sentence's placeholders.

/** A sentence may start with a phrase, and those are written in lower case. */
export function capitalised(sentence: string): string {
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

/** "it got dark" */
export function causeOf({ stimulus, before = 0 }: Cause, t: Translate): string {
  if (stimulus.type === 'button') return t('causes.button');
  if (stimulus.type === 'infrared') return t('causes.infrared', { value: stimulus.value });
  if (stimulus.type === 'power') return t(stimulus.isOn ? 'causes.on' : 'causes.off');
  if (stimulus.type === 'turn') return t(stimulus.isAway ? 'causes.away' : 'causes.back');
  if (stimulus.type === 'daylight') return t('causes.daylight', { level: stimulus.level });
  if ('piece' in stimulus) return t('causes.piece', { piece: stimulus.piece });
  if (stimulus.type !== 'sensor') return t(`causes.hand.${stimulus.type === 'cover' ? 'cover' : 'push'}`);
  const { sensor, sense = 0, reading } = stimulus;
  return MARKINGS.find(({ kind }) => kind === sensor)?.cause?.({ sense, before, reading }, t) ?? '';
}

/** "the light", "the motor of “left”" */
export function subjectOf(pattern: LinePattern, t: Translate): Values {
  const { cricket, type } = pattern;
  const { device, isOfInvention } = LINE_TYPES.get(type) ?? {};
  if (isOfInvention) return { subject: t('subjects.invention') };
  if (!device || !hasState(pattern))
    return { subject: t(cricket ? 'subjects.namedCricket' : 'subjects.cricket', { cricket }) };
  const noun = nounOf('device', device, t);
  const subject = t(cricket ? 'subjects.partOf' : 'subjects.part', { ...noun, cricket });
  return { subject, subjectGender: noun.deviceGender };
}

/** German puts words after the verb, so a phrase may mark that place with `|`, and a sentence use the two halves. */
function phrase(name: string, text: string): Values {
  const [verb, ...rest] = text.split('|');
  return { [name]: text.replace('|', ''), [`${name}Verb`]: verb, [`${name}Rest`]: rest.join('|') };
}

function phrasesOf({ type, details, words }: LinePattern, t: Translate): Phrases {
  return LINE_TYPES.get(type)?.phrases(details, t) ?? { did: 'deeds.other', values: { words } };
}

/** "turned red", or for `didNot` "did not turn red" */
export function deedOf(form: 'did' | 'didNot', pattern: LinePattern, t: Translate): Values {
  const { did, values } = phrasesOf(pattern, t);
  const isAnyChange = hasState(pattern) && !pattern.isOn && pattern.details.length === 0;
  return phrase(form, t(isAnyChange ? 'deeds.changed' : did, { ...values, form }));
}

/** "was red", "stayed red", "was still red", or what follows "should have been" */
export function stateOf(
  form: 'was' | 'stayed' | 'still' | 'should',
  pattern: LinePattern,
  t: Translate,
): Values {
  const { did, state = did, values } = phrasesOf(pattern, t);
  return phrase(form === 'should' ? form : 'was', t(state, { ...values, form }));
}
