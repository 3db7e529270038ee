import type { Marking } from '../shared/marking-rules.ts';

export const marking: Marking = {
  kind: 'thermometer',
  cause: ({ before, reading }, t) =>
    t(reading < before ? 'part.thermometer.cause.colder' : 'part.thermometer.cause.warmer', { reading }),
};
