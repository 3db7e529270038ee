import type { MotorState } from '../../../parts/motor/motor.ts';
import { t } from '../../i18n/translate.ts';
import type { Box, Entry, LaneView, Pen } from '../shared/lane/lane-view.ts';
import { bar, byPower, inkOf, paintRest, write } from '../shared/lane/pens.ts';

const FILLS = { thisway: '#2fc45566', thatway: '#ffa62166' };
const ARROW = 7;

const stateOf = ({ kind }: Entry): MotorState['state'] => kind as MotorState['state'];

function paintTurning(pen: Pen, box: Box, label: string, way: keyof typeof FILLS): void {
  bar(pen, byPower(box), FILLS[way]);
  const hasLabel = write(pen, label, box, inkOf(pen), 2 * ARROW + 4);
  const start = Math.max(0, box.left) + ARROW;
  const labelEnd = hasLabel ? start + ARROW + 8 + pen.measureText(label).width : start;
  const [middle, point] = [box.top + box.height / 2, way === 'thisway' ? 3 : -3];
  pen.beginPath();
  for (let x = start + 2; x + ARROW - 2 < box.room; x = Math.max(x + 3 * ARROW, labelEnd + ARROW)) {
    pen.moveTo(x - point, middle - 5);
    pen.lineTo(x + point, middle);
    pen.lineTo(x - point, middle + 5);
  }
  pen.strokeStyle = inkOf(pen);
  pen.stroke();
}

export const lane: LaneView = {
  shows: 'states',
  outputs: ['motor'],
  entryFor: (motor: MotorState) => ({ kind: motor.state, amount: 'power' in motor ? motor.power : 0 }),
  stopped: 'off',
  label: (entry) => (entry.kind === 'off' ? '' : t(`table.motor.${stateOf(entry)}`, { power: entry.amount })),
  sentence: (entry, time) => t(`timeline.events.${stateOf(entry)}`, { time, power: entry.amount }),
  paint(pen, box, label) {
    const state = stateOf(box.mark);
    if (state === 'thisway' || state === 'thatway') paintTurning(pen, box, label, state);
    else paintRest(pen, box, label);
  },
};
