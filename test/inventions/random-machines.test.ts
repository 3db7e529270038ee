import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freePiecesOf, loosePiecesOf } from '../../src/invention/geometry/links.ts';
import { boundsOfPiece } from '../../src/invention/geometry/piece.ts';
import { distanceBetween } from '../../src/invention/geometry/space.ts';
import { FUZZING } from '../support/arbitraries.ts';
import { Rig, spread } from '../support/inventions.ts';
import { randomMachine } from '../support/random-machines.ts';

test('a random machine never explodes, stays on the mat, and its motors turn or say where they stall', () => {
  fc.assert(
    fc.property(randomMachine, (invention) => {
      const rig = new Rig(invention, ['motor', 'motor', 'servo', 'touch'], 'motoron wait 3 setservo 180');
      const frames = rig.watch(0.4, 1.6, ({ poses, world }) => ({
        poses,
        parts: [0, 1].map((index) => world.partAt(index)),
      }));

      const steps = frames
        .slice(1)
        .flatMap(({ poses }, index) =>
          poses.map((pose, piece) => distanceBetween(pose, frames[index].poses[piece])),
        );
      // In 10 ms. A NaN fails this too.
      expect(Math.max(...steps)).toBeLessThan(120);

      const [loose, free] = [loosePiecesOf(invention), freePiecesOf(invention)];
      for (const piece of invention.pieces) {
        const pose = rig.pose(piece.name);
        if (!loose.includes(piece)) expect(distanceBetween(pose, piece)).toBe(0);
        if (!free.includes(piece)) continue;
        const { left, bottom, right, top } = boundsOfPiece(piece, pose);
        expect(Math.min(right, top, 420 - left, invention.view === 'top' ? 297 - bottom : 0)).toBeGreaterThan(
          -5,
        );
      }

      for (const index of [0, 1]) {
        const states = frames.slice(60).map(({ parts }) => parts[index]);
        const stall = states.find((state) => state.stall)?.stall;
        if (stall) expect(stall.x + stall.y).not.toBeNaN();
        else expect(spread(states.map(({ turned }) => turned))).toBeGreaterThan(15);
      }
    }),
    { ...FUZZING, numRuns: FUZZING.numRuns / 8, endOnFailure: true },
  );
});
