import { expect } from 'vitest';

export function expectNear(value: number, wanted: number, margin: number): void {
  expect(Math.abs(value - wanted), `${value} should be ${wanted} ± ${margin}`).toBeLessThanOrEqual(margin);
}
