import { expect, test } from 'vitest';
import { fitCards } from './fit-cards.ts';

test.each([
  [2, 1350, 650, { columns: 2, height: 650 }],
  [8, 1350, 650, { columns: 4, height: 321 }],
  [8, 1008, 480, { columns: 3, height: 316 }],
  [4, 804, 1060, { columns: 2, height: 437 }],
  [8, 360, 600, { columns: 1, height: 316 }],
  [2, 667, 278, { columns: 2, height: 316 }],
])('%d Crickets in %d × %d', (count, width, height, grid) => {
  expect(fitCards(count, width, height)).toMatchObject(grid);
});
