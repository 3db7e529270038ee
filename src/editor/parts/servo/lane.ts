import type { ServoState } from '../../../parts/servo/servo.ts';
import { t } from '../../i18n/translate.ts';
import type { LaneView } from '../shared/lane/lane-view.ts';
import { bar, byPower, inkOf, paintRest, write } from '../shared/lane/pens.ts';

export const lane: LaneView = {
  shows: 'states',
  outputs: ['servo'],
  entryFor: (servo: ServoState) =>
    servo.state === 'on'
      ? { kind: 'set', value: servo.angle, amount: Math.round((100 * servo.angle) / 180) }
      : { kind: 'resting' },
  label: ({ kind, value }) => (kind === 'set' ? t('table.degrees', { degrees: value }) : ''),
  sentence: ({ kind, value }, time) =>
    kind === 'set'
      ? t('timeline.events.servoSet', { time, value })
      : t('timeline.events.servoResting', { time }),
  paint(pen, box, label) {
    if (box.mark.kind === 'resting') return paintRest(pen, box, label);
    bar(pen, byPower(box), '#ffcc0066');
    write(pen, label, box, inkOf(pen));
  },
};
