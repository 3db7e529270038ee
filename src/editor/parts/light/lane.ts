import type { LightState } from '../../../parts/light/light.ts';
import { colorName, cssColor, rgbColor } from '../../../parts/light/rainbow.ts';
import { t } from '../../i18n/translate.ts';
import type { Entry, LaneView } from '../shared/lane/lane-view.ts';
import { bar, byPower, inkOf, paintRest, write } from '../shared/lane/pens.ts';

/** In pixels. A lower bar has its label above it. */
const HOLDS_LABEL = 13;

function inkOn({ value }: Entry): string {
  const [red, green, blue] = rgbColor(value);
  return 0.3 * red + 0.6 * green + 0.1 * blue < 100 && red < 200 ? '#fff' : '#000';
}

function label({ kind, value }: Entry): string {
  return kind === 'lit' ? t(`table.colors.${colorName(value)}`) : '';
}

export const lane: LaneView = {
  shows: 'states',
  outputs: ['light'],
  entryFor: (light: LightState) =>
    light.state === 'on' ? { kind: 'lit', value: light.color, amount: light.power } : { kind: 'dark' },
  stopped: 'dark',
  label,
  sentence: (entry, time) =>
    entry.kind === 'lit'
      ? t('timeline.events.lit', { time, colour: label(entry), number: entry.value, power: entry.amount })
      : t('timeline.events.dark', { time }),
  paint(pen, box, words) {
    if (box.mark.kind === 'dark') return paintRest(pen, box, words);
    const lit = byPower(box);
    bar(pen, lit, cssColor(box.mark.value));
    if (lit.height >= HOLDS_LABEL) write(pen, words, lit, inkOn(box.mark));
    else write(pen, words, { ...box, height: box.height - lit.height }, inkOf(pen));
  },
};
