import { GUARD, onRing, powered, type Wiring } from '../shared/wiring/circuit.ts';
import { Module } from '../shared/wiring/hardware.tsx';
import { DARK, ROW, Stroke } from '../shared/wiring/pens.tsx';

export const wiring: Wiring = (to) => ({
  hardware: 'pixel',
  wires: powered('5V', { leg: 'DIN', to, resistor: GUARD }),
  draw: ({ wires }) => (
    <Module wires={wires} width={104} color={DARK}>
      <rect x="-102" y={ROW - 21} width="42" height="42" rx="4" fill="#fff" />
      <circle cx="-81" cy={ROW} r="16" fill="#ffe9a3" stroke="#d9b640" />
      <Stroke d={`M-87 ${ROW - 4}v.1`} color="#e5483c" width={7} />
      <Stroke d={`M-75 ${ROW - 4}v.1`} color="#2fa356" width={7} />
      <Stroke d={`M-81 ${ROW + 6}v.1`} color="#2b7de9" width={7} />
    </Module>
  ),
});

export const ringWiring: Wiring = (...pins) => onRing(wiring(...pins));
