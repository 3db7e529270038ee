import type { JSX } from 'preact';
import { t } from '../../i18n/translate.ts';
import { onRing, type Wire, type Wiring } from '../shared/wiring/circuit.ts';
import { hobbyServo, Module } from '../shared/wiring/hardware.tsx';
import { DARK, INK, METAL, MIDDLE, ROW, STRIP_COLORS, Stroke, Words } from '../shared/wiring/pens.tsx';

const MOTOR_WIRE = '#7a5a35';

function drawDriver({ wires }: { wires: readonly Wire[] }): JSX.Element {
  const plus = 3 * ROW;
  return (
    <>
      <Stroke d={`M-116 0h-30l-8 6h-16M-116 ${ROW}h-30l-8-6h-16`} color={MOTOR_WIRE} width={4} />
      <Stroke d={`M-116 ${2 * ROW}h-50`} color={STRIP_COLORS.GND} width={4} />
      <Stroke d={`M-116 ${plus}h-50`} color={STRIP_COLORS['5V']} width={4} />
      <Stroke d={`M-246 ${MIDDLE}h30`} color={METAL} width={4} />
      <rect x="-226" y="-6" width="56" height="39" rx="9" fill="#cfd8dc" stroke={METAL} stroke-width="2" />
      <rect x="-178" y="-4" width="12" height="35" rx="4" fill="#e0a800" />
      <rect
        x="-250"
        y={2 * ROW - 13}
        width="94"
        height={ROW + 26}
        rx="6"
        fill="#f5d77a"
        stroke={INK}
        stroke-width="2"
      />
      <Stroke d={`M-250 ${2 * ROW + MIDDLE}h94`} color={INK} width={1.5} />
      <Words x={-162} y={2 * ROW} anchor="end" size={14}>
        {t('wiring.ends.batteryMinus')}
      </Words>
      <Words x={-162} y={plus} anchor="end" size={14}>
        {t('wiring.ends.batteryPlus')}
      </Words>
      <rect x="-122" y="0" width="114" height={plus + 14} rx="6" fill="#9c2330" />
      <Module wires={wires} width={114} color="#9c2330">
        {['OUT1', 'OUT2', 'GND', 'VCC'].map((leg, row) => (
          <Words key={leg} x={-114} y={row * ROW} anchor="start" size={13} color="#fff">
            {leg}
          </Words>
        ))}
        <Stroke d={`M-80 ${2 * ROW}h26`} color="#fff" width={1.5} />
        <rect x="-72" y="-2" width="22" height="32" rx="2" fill={DARK} />
      </Module>
    </>
  );
}

export const wiring: Wiring = (first, second) => ({
  hardware: 'driver',
  wires: [
    { leg: 'IN1', to: first },
    { leg: 'IN2', to: second },
    { leg: 'GND', to: 'GND' },
  ],
  otherWires: [
    t('wiring.wire', { from: 'OUT1', to: t('wiring.ends.motor') }),
    t('wiring.wire', { from: 'OUT2', to: t('wiring.ends.motor') }),
    t('wiring.wire', { from: 'VCC', to: t('wiring.ends.batteryPlus') }),
    t('wiring.wire', { from: 'GND', to: t('wiring.ends.batteryMinus') }),
  ],
  size: { width: 266, rows: 4 },
  draw: drawDriver,
});

export const ringWiring: Wiring = (to) => onRing(hobbyServo(to, 'turningServo'));
