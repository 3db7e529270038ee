import type { LineRules, Marking } from '../shared/marking-rules.ts';
import { RESTING_ANGLE, type ServoOutput } from './servo.ts';

const UP_TO_180 = /^(?:[1-9]?\d|1[0-7]\d|180)$/;

const servo: LineRules<ServoOutput> = {
  write: ({ angle }) => String(angle),
  shapes: [[UP_TO_180], ['off']],
  hasState: true,
  // Nobody can tell one that was set to the middle from one that was never set.
  stops: [String(RESTING_ANGLE)],
  phrases([angle]) {
    const name = angle === undefined ? 'on' : angle === 'off' ? 'off' : 'at';
    return { did: `part.servo.did.${name}`, state: `part.servo.state.${name}`, values: { angle } };
  },
};

export const marking: Marking = { kind: 'servo', lines: { servo } };
