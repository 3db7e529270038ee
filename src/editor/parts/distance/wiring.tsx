import { GUARD, type Wiring } from '../shared/wiring/circuit.ts';
import { Module } from '../shared/wiring/hardware.tsx';
import { DARK, METAL, ROW } from '../shared/wiring/pens.tsx';

export const wiring: Wiring = (trigger, echo) => ({
  hardware: 'sonar',
  wires: [
    { leg: 'VCC', to: '5V' },
    { leg: 'Trig', to: trigger },
    { leg: 'Echo', to: echo, resistor: GUARD },
    { leg: 'GND', to: 'GND' },
  ],
  draw: ({ wires }) => (
    <Module wires={wires} width={190} color="#1f56a3">
      {[-160, -92].map((x) => (
        <g key={x}>
          <circle cx={x} cy={1.5 * ROW} r="30" fill="#cfd8dc" stroke={METAL} stroke-width="2" />
          <circle cx={x} cy={1.5 * ROW} r="22" fill={DARK} />
          <circle cx={x} cy={1.5 * ROW} r="10" fill="none" stroke={METAL} stroke-width="2" />
        </g>
      ))}
    </Module>
  ),
});
