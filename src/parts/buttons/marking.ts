import type { Marking } from '../shared/marking-rules.ts';

export const marking: Marking = {
  kind: 'buttons',
  cause: ({ sense, reading }, t) =>
    t(reading ? 'part.buttons.cause.pressed' : 'part.buttons.cause.released', { button: 'AB'.charAt(sense) }),
};
