import { t } from '../../i18n/translate.ts';
import { GUARD, type Wiring } from '../shared/wiring/circuit.ts';
import { METAL, ROW, STRIP_COLORS, Stroke } from '../shared/wiring/pens.tsx';

const LEADS = ['#6b4226', STRIP_COLORS['5V'], '#f08a00'];

export const wiring: Wiring = (to) => ({
  hardware: 'servo',
  wires: [
    { leg: t('wiring.ends.brownWire'), to: 'GND' },
    { leg: t('wiring.ends.redWire'), to: '5V' },
    { leg: t('wiring.ends.orangeWire'), to, resistor: GUARD },
  ],
  draw: () => (
    <>
      {LEADS.map((color, row) => (
        <Stroke
          key={color}
          d={`M-96 ${ROW + 7 + row * 5}h36C-30 ${ROW + 7 + row * 5} -40 ${row * ROW} -10 ${row * ROW}H0`}
          color={color}
          width={4}
        />
      ))}
      <rect x="-190" y="22" width="112" height="8" rx="2" fill="#1f56a3" />
      <rect x="-176" y="14" width="84" height="48" rx="5" fill="#2f74d0" />
      <rect x="-172" y="2" width="42" height="16" rx="4" fill="#1f56a3" />
      <rect x="-190" y="-9" width="78" height="10" rx="5" fill="#fff" stroke={METAL} stroke-width="2" />
      <rect x="-162" y="36" width="56" height="16" rx="2" fill="#f5d77a" />
    </>
  ),
});
