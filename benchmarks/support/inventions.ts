import type { Invention, Joint, Piece } from '../../src/invention/invention.ts';
import type { Port } from '../../src/language/kit.ts';
import { box, disc } from '../../test/support/inventions.ts';

/** One motor turns a row of gears. Each swings a leg of four pieces, through a rod, a rocker and two that dangle. */
export function linkedLegs(legs: number, port: Port = 'a'): Invention {
  const pieces: Piece[] = [];
  const joints: Joint[] = [];
  for (let leg = 0; leg < legs; leg++) {
    const x = 100 + 80 * leg;
    const [gear, rod, rocker, shin, foot] = ['gear', 'rod', 'rocker', 'shin', 'foot'].map(
      (name) => name + leg,
    ) as [string, string, string, string, string];
    const pin = (first: string, second: string | null, dx: number, y: number): Joint => ({
      type: 'pin',
      between: [first, second],
      x: x + dx,
      y,
    });
    pieces.push(
      disc(gear, x, 250, 40),
      box(rod, x + 12, 205, 8, 100, { layer: 2 }),
      box(rocker, x - 8, 160, 50, 8),
      box(shin, x + 12, 140, 8, 50, { layer: 3 }),
      box(foot, x + 12, 105, 8, 40, { layer: 3 }),
    );
    joints.push(pin(rod, gear, 12, 250), pin(rod, rocker, 12, 160), pin(rocker, null, -28, 160));
    joints.push(pin(shin, rocker, 12, 160), pin(foot, shin, 12, 120));
    if (leg > 0) joints.push(pin(gear, null, 0, 250), { type: 'gear', between: [`gear${leg - 1}`, gear] });
  }
  return {
    view: 'side',
    size: [200 + 80 * legs, 300],
    pieces,
    joints,
    parts: [{ port, x: 100, y: 250, turns: 'gear0' }],
  };
}
