import { t } from '../../i18n/translate.ts';
import { onRing, type Wiring } from '../shared/wiring/circuit.ts';
import { hobbyServo } from '../shared/wiring/hardware.tsx';

export const wiring: Wiring = (to) => hobbyServo(to, 'servo');
export const ringWiring: Wiring = (to) => ({
  ...onRing(hobbyServo(to, 'servo')),
  advice: t('wiring.rings.advice.servo'),
});
