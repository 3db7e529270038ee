import { lightAt, readLights, rowsOf, SIDE } from '../../../parts/screen/lights.ts';
import type { ScreenState } from '../../../parts/screen/screen.ts';
import { t } from '../../i18n/translate.ts';
import type { LaneView } from '../shared/lane/lane-view.ts';
import { bar, paintRest, write } from '../shared/lane/pens.ts';

export const lane: LaneView = {
  shows: 'states',
  outputs: ['screen'],
  entryFor(screen: ScreenState) {
    if ('says' in screen) return { kind: 'says', text: screen.says, lasts: screen.ms };
    return 'picture' in screen ? { kind: 'picture', amount: readLights(screen.picture) } : { kind: 'dark' };
  },
  stopped: 'dark',
  label: ({ text = '' }) => text,
  sentence({ kind, amount, text }, time) {
    if (kind === 'says') return t('part.screen.timeline.says', { time, text });
    if (kind === 'dark') return t('part.screen.timeline.dark', { time });
    return t('part.screen.timeline.picture', { time, rows: rowsOf(amount).join('/') });
  },
  paint(pen, box, label) {
    const { mark, top, height, right } = box;
    if (mark.kind === 'dark') return paintRest(pen, box, label);
    bar(pen, box, '#2b2530');
    if (mark.kind === 'says') return void write(pen, label, box, '#ffb4a0');
    const left = Math.max(0, box.left) + 2;
    const pitch = Math.floor(Math.min(height - 2, right - left - 1) / SIDE);
    if (pitch < 2) return;
    const above = top + (height - SIDE * pitch + 1) / 2;
    for (let y = 0; y < SIDE; y++) {
      for (let x = 0; x < SIDE; x++) {
        pen.fillStyle = mark.amount & lightAt(x, y) ? '#ffb4a0' : '#453a48';
        pen.fillRect(left + x * pitch, above + y * pitch, pitch - 1, pitch - 1);
      }
    }
  },
};
