import { expect, it } from 'vitest';
import { box, disc } from '../../../../../test/support/inventions.ts';
import { faultIn } from '../../../../invention/format/faults.ts';
import { EMPTY_INVENTION, type Invention, type Piece, type Vertex } from '../../../../invention/invention.ts';
import { cutBy, leftOf } from './geometry/cutting.ts';
import { withBits } from './parting.ts';

function cut(invention: Invention, piece: Piece, ...line: Vertex[]): Invention {
  const after = withBits(invention, piece, leftOf(piece, cutBy(line, 0.5)));
  expect(faultIn(after, 'Cricket 1')).toBeUndefined();
  return after;
}

it('leaves each pin, string, part and sticker with the bit that it is on', () => {
  const eye = { type: 'sticker', id: 'eye', x: 40, y: 0, width: 9, height: 9, overhangs: true } as const;
  const plank = box('plank', 100, 100, 100, 20, { decorations: [eye] });
  const after = cut(
    {
      ...EMPTY_INVENTION,
      pieces: [plank, disc('ball', 200, 50, 9)],
      joints: [
        { type: 'pin', between: ['plank', null], x: 60, y: 100 },
        { type: 'string', between: ['ball', 'plank'], x: 200, y: 50, x2: 145, y2: 100 },
      ],
      parts: [{ port: 'a', x: 140, y: 100, on: 'plank' }],
    },
    plank,
    [120, 80],
    [120, 120],
  );
  expect(after.pieces.map(({ name, decorations }) => [name, decorations])).toEqual([
    ['plank', []],
    ['plank2', [eye]],
    ['ball', undefined],
  ]);
  expect(after.joints.map(({ between }) => between)).toEqual([
    ['plank', null],
    ['ball', 'plank2'],
  ]);
  expect(after.parts[0]?.on).toBe('plank2');
});

it('keeps a gear with a hole in it, and not one with a bite out of it', () => {
  const [big, small] = [disc('big', 100, 100, 40), disc('small', 160, 100, 20)];
  const gears: Invention = {
    ...EMPTY_INVENTION,
    pieces: [big, small],
    joints: [{ type: 'gear', between: ['small', 'big'] }],
  };
  expect(cut(gears, big, [120, 100]).joints).toEqual(gears.joints);
  expect(cut(gears, big, [100, 140]).joints).toEqual([]);
});
