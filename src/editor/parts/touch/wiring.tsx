import { GUARD, onRing, type Wiring } from '../shared/wiring/circuit.ts';
import { pushButton } from '../shared/wiring/hardware.tsx';

export const wiring: Wiring = (to) => pushButton(to, GUARD);

export const ringWiring: Wiring = (...pins) => onRing(wiring(...pins));
