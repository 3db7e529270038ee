import { expect, test } from 'vitest';
import { DIGITS, readLights } from './lights.ts';
import { scrollerOf } from './scroll.ts';
import { SharedLights } from './shared-lights.ts';

const DOT = '...../...../..x../...../.....';

test('a long number goes round and round, and the next waits for the pass to end', () => {
  const lights = new SharedLights();
  lights.showNumber(42, 100);
  expect(lights.passingAt(700)).toBe(scrollerOf('42')(600));
  expect(lights.passingAt(100 + 5 * 1200 + 500)).toBe(scrollerOf('42')(500));
  lights.showNumber(7, 100 + 5 * 1200 + 600);
  expect(lights.passingAt(100 + 5 * 1200 + 700)).toBe(scrollerOf('42')(700));
  expect(lights.passingAt(100 + 6 * 1200)).toBeUndefined();
  expect(lights.still).toBe(readLights(DIGITS[7] ?? ''));
});

test('a picture and a number take the screen from each other at once', () => {
  const lights = new SharedLights();
  lights.showNumber(42, 0);
  lights.showScreen({ state: 'on', picture: DOT }, 10);
  expect([lights.passingAt(20), lights.still, lights.words]).toEqual([undefined, readLights(DOT), undefined]);
  lights.showScreen({ state: 'on', says: 'Hello', ms: 3000 }, 30);
  lights.showNumber(3, 40);
  expect([lights.passingAt(50), lights.still, lights.words]).toEqual([
    undefined,
    readLights(DIGITS[3] ?? ''),
    '3',
  ]);
});
