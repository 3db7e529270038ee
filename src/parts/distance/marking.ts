import type { Marking } from '../shared/marking-rules.ts';

export const marking: Marking = {
  kind: 'distance',
  cause: ({ before, reading }, t) =>
    t(reading < before ? 'part.distance.cause.closer' : 'part.distance.cause.further', { reading }),
};
