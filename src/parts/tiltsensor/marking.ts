import type { Marking } from '../shared/marking-rules.ts';
import { SHAKE, TIP } from './tilt-sensor.ts';

export const marking: Marking = {
  kind: 'tiltsensor',
  cause({ sense, reading }, t) {
    if (sense === SHAKE) return t('part.tiltsensor.cause.shaken');
    if (reading === 0) return t('part.tiltsensor.cause.level');
    const ways = sense === TIP ? (['towards', 'away'] as const) : (['left', 'right'] as const);
    return t(`part.tiltsensor.cause.${ways[reading < 0 ? 0 : 1]}`, { degrees: Math.abs(reading) });
  },
};
