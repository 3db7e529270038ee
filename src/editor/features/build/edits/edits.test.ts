import { describe, expect, test } from 'vitest';
import { faultIn } from '../../../../invention/format/faults.ts';
import { boundsOfPiece } from '../../../../invention/geometry/piece.ts';
import type { Invention, Piece } from '../../../../invention/invention.ts';
import { MACHINES } from '../../../../invention/machines/index.ts';
import { fallingGroupsOf } from './attached.ts';
import { mend } from './mend.ts';
import { freshName, remove, renamePiece } from './pieces.ts';
import { copyPiece, flipPiece, movePiece, resizePiece, stretchPiece, turnPiece } from './placing.ts';
import { pieceNamed } from './things.ts';

const body: Piece = {
  name: 'body',
  x: 100,
  y: 100,
  outline: [
    [-50, -20],
    [50, -20],
    [50, 20],
    [-50, 20],
  ],
};
const jaw: Piece = {
  name: 'jaw',
  x: 170,
  y: 110,
  outline: [
    [-30, -5],
    [30, -5],
    [30, 5],
    [-30, 5],
  ],
  decorations: [{ type: 'picture', id: 'teeth', x: 10, y: 0, width: 8, height: 4, angle: 20 }],
};
const fish: Piece = { name: 'fish', x: 300, y: 150, radius: 10 };
const alligator: Invention = {
  view: 'side',
  pieces: [body, jaw, fish],
  joints: [
    { type: 'pin', between: ['jaw', 'body'], x: 145, y: 110 },
    { type: 'string', between: ['fish', null], x: 300, y: 160, x2: 300, y2: 250 },
  ],
  parts: [
    { port: 'a', x: 190, y: 110, on: 'jaw' },
    { port: 'b', x: 20, y: 20 },
  ],
  pictures: { teeth: 'data:image/png;base64,' },
};

describe('moving', () => {
  test('keeps a cam and its lifter together, unless they have been parted', () => {
    const { pieces, ...rest } = MACHINES.cam;
    const shifts = (invention: Invention, by: number) =>
      movePiece(invention, invention.pieces[by], { x: 30, y: 0 }).pieces.map(({ x }) => x - pieces[0].x);
    expect([shifts(MACHINES.cam, 0), shifts(MACHINES.cam, 1)]).toEqual([
      [30, 30],
      [30, 30],
    ]);
    expect(shifts({ ...rest, pieces: [pieces[0], { ...pieces[1], y: 120 }] }, 0)).toEqual([30, 0]);
  });

  test('takes along what is pinned on, with its pins and parts, and nothing else', () => {
    const { pieces, joints, parts } = movePiece(alligator, body, { x: 10, y: 5 });
    expect(pieces).toMatchObject([{ x: 110, y: 105 }, { x: 180, y: 115 }, fish]);
    expect(joints).toMatchObject([
      { x: 155, y: 115 },
      { x: 300, y: 160, x2: 300, y2: 250 },
    ]);
    expect(parts).toMatchObject([
      { x: 200, y: 115 },
      { x: 20, y: 20 },
    ]);
  });

  test('leaves the far end of a string where it is tied', () => {
    expect(movePiece(alligator, fish, { x: 40, y: 0 }).joints[1]).toMatchObject({ x: 340, x2: 300 });
  });

  test('stops at the ground and the walls', () => {
    expect(movePiece(alligator, jaw, { x: -900, y: -900 }).pieces[0]).toMatchObject({ x: 50, y: 20 });
  });
});

test('a piece on one pin turns and grows about it, and leaves the other piece alone', () => {
  const turned = turnPiece(alligator, jaw, 90);
  expect(turned.pieces).toMatchObject([body, { x: 145, y: 135, angle: 90 }, fish]);
  expect(turned.joints).toEqual(alligator.joints);
  expect(turned.parts[0]).toMatchObject({ x: 145, y: 155, angle: 90 });
  const grown = resizePiece(alligator, jaw, 2);
  expect(grown.pieces).toMatchObject([
    body,
    { x: 195, decorations: [{ x: 20, width: 16, height: 8 }] },
    fish,
  ]);
});

test('what is fixed to nothing will fall, unless it stands on the ground', () => {
  expect(fallingGroupsOf(alligator)).toEqual([[body, jaw]]);
  expect(fallingGroupsOf(movePiece(alligator, body, { x: 0, y: -900 }))).toEqual([]);
});

test('a piece never gets too small to pick up, nor larger than the mat', () => {
  expect(pieceNamed(resizePiece(alligator, fish, -3), 'fish')?.radius).toBe(3);
  expect(pieceNamed(resizePiece(alligator, fish, 99), 'fish')?.radius).toBe(148.5);
});

test('flipping mirrors the whole assembly and its pictures, and twice is as before', () => {
  const flipped = flipPiece(alligator, body);
  expect(flipped.pieces).toMatchObject([
    { x: 150 },
    { x: 80, decorations: [{ x: -10, angle: -20, flipped: true }] },
    fish,
  ]);
  expect(flipped.parts[0]).toMatchObject({ x: 60, angle: 180 });
  expect(flipPiece(flipped, body)).toMatchObject(alligator);
});

test('stretching moves one side, and never pulls a piece off its pin', () => {
  const longer = stretchPiece(alligator, jaw, 'right', 40)?.pieces[1];
  expect(longer && boundsOfPiece(longer)).toMatchObject({ left: 140, right: 240, bottom: 105, top: 115 });
  expect(stretchPiece(alligator, jaw, 'left', -20)).toBeUndefined();
});

test('a copy has fresh names and joints of its own, but no parts', () => {
  const after = copyPiece(copyPiece(alligator, jaw, { x: 0, y: 60 }), fish, { x: 30, y: 0 });
  expect(after.pieces.map(({ name }) => name)).toEqual(['body', 'jaw', 'fish', 'body2', 'jaw2', 'fish2']);
  expect(after.joints.slice(2)).toMatchObject([
    { between: ['jaw2', 'body2'], x: 145, y: 170 },
    { between: ['fish2', null], x: 330, x2: 330 },
  ]);
  expect(after.parts).toEqual(alligator.parts);
  expect(freshName(after, 'JAW2')).toBe('JAW3');
});

test('joints and parts follow a new name, and let go of a piece that is cut away', () => {
  const renamed = renamePiece(alligator, 'jaw', 'snout');
  expect([renamed.joints[0]?.between, renamed.parts[0]?.on]).toEqual([['snout', 'body'], 'snout']);
  const cut = mend(remove(alligator, { kind: 'piece', name: 'jaw' }));
  expect([cut.joints.length, cut.parts[0], cut.pictures]).toEqual([
    1,
    { port: 'a', x: 190, y: 110 },
    undefined,
  ]);
  expect(faultIn(cut, 'Cricket 1')).toBeUndefined();
});
