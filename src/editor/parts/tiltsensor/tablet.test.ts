import { expect, test } from 'vitest';
import { leanOf } from './tablet.ts';

test.each([
  ['the right edge down', 0, 30, 0, [30, 0]],
  ['the top edge down', -20, 0, 0, [0, 20]],
  ['held upright, whatever gamma says', 90, 70, 0, [0, -90]],
  ['the top on the left, and down', -20, 0, 90, [-20, 0]],
  ['the top on the left, and the far edge down', 0, 30, 90, [0, 30]],
  ['the top on the right, and down', -20, 0, 270, [20, 0]],
  ['the same, as iOS counts it', -20, 0, -90, [20, 0]],
  ['upside down, with its own right edge down', 0, 30, 180, [-30, 0]],
])('%s', (_how, beta, gamma, screenAngle, expected) => {
  const { tilt, tip } = leanOf(beta, gamma, screenAngle);
  expect([tilt, tip].map((degrees) => Math.round(degrees) + 0)).toEqual(expected);
});
