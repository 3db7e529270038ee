import type { JSX } from 'preact';
import { t } from '../../i18n/translate.ts';
import { GUARD, type Wiring } from '../shared/wiring/circuit.ts';
import { METAL, ROW, STRIP_COLORS, Stroke } from '../shared/wiring/pens.tsx';

/** The sensor reads 50 at this resistance, which is about that of a person between the clips. */
const DIVIDER = '1\u00a0MΩ';

const clip = (y: number, color: string): JSX.Element => (
  <g transform={`translate(0 ${y})`}>
    <Stroke d="M-30 0H0" color={color} width={4} />
    <path d="M-66-7l-34 1 5 4 4-3 4 4 4-3 17 3v2l-17 3-4-3-4 4-4-3-5 4 34 1z" fill={METAL} />
    <path d="M-26-3v6l-22 7h-20v-20h20z" fill={color} />
  </g>
);

export const wiring: Wiring = (to) => ({
  hardware: 'clips',
  wires: [
    { leg: t('wiring.ends.oneClip'), to, resistor: GUARD },
    { leg: t('wiring.ends.sameClip'), to: '5V', resistor: DIVIDER, isBranch: true },
    { leg: t('wiring.ends.otherClip'), to: 'GND' },
  ],
  draw: ({ color }) => (
    <>
      {clip(0, color)}
      {clip(2 * ROW, STRIP_COLORS.GND)}
    </>
  ),
});

/** The pin's own resistor is the other half of the divider. */
export const ringWiring: Wiring = (to) => ({
  hardware: 'clips',
  advice: t('wiring.rings.advice.clips'),
  wires: [
    { leg: t('wiring.ends.oneClip'), to },
    { leg: t('wiring.ends.otherClip'), to: 'GND' },
  ],
  draw: ({ color }) => (
    <>
      {clip(0, color)}
      {clip(ROW, STRIP_COLORS.GND)}
    </>
  ),
});
