import { describe, expect, test } from 'vitest';
import { box, disc } from '../../../test/support/inventions.ts';
import { EMPTY_INVENTION, type Invention, type Piece, type Polygon } from '../invention.ts';
import { freePiecesOf, loosePiecesOf } from './links.ts';
import { areaOfPiece, isInPiece, piecesAt } from './piece.ts';
import { areaOf, circleOf, crossesItself } from './polygon.ts';
import { shapeOf } from './shape.ts';
import { toMat, toPiece } from './space.ts';
import { atan2, cos, sin } from './trig.ts';

const polygon = (...numbers: number[]): Polygon =>
  numbers.flatMap((x, index) => (index % 2 ? [] : [[x, numbers[index + 1]] as const]));
const names = (pieces: readonly Piece[]) => pieces.map(({ name }) => name);

test('our trigonometry agrees with the engine’s', () => {
  for (let angle = -700; angle < 700; angle += 0.37) {
    expect(sin(angle)).toBeCloseTo(Math.sin(angle), 12);
    expect(cos(angle)).toBeCloseTo(Math.cos(angle), 12);
    const [y, x] = [3 * Math.sin(angle), 3 * Math.cos(angle)];
    expect(atan2(y, x)).toBeCloseTo(Math.atan2(y, x), 14);
  }
  expect([sin(0), cos(0), atan2(0, 0), atan2(0, -1)]).toEqual([0, 1, 0, Math.PI]);
});

test('a point goes from a piece to the mat and back', () => {
  const pose = { x: 10, y: 20, angle: 90 };
  expect(toMat(pose, [5, 1])).toEqual({ x: 9, y: 25 });
  expect(toPiece(pose, { x: 9, y: 25 })).toEqual([5, 1]);
});

test('a bow crosses itself, and a notch does not', () => {
  expect(crossesItself(polygon(0, 0, 10, 10, 10, 0, 0, 10))).toBe(true);
  expect(crossesItself(polygon(0, 0, 10, 0, 10, 10, 5, 2, 0, 10))).toBe(false);
});

test('a hole is not part of its piece', () => {
  const frame = box('frame', 100, 100, 40, 40, { holes: [polygon(-10, -10, 10, -10, 10, 10, -10, 10)] });
  expect(areaOfPiece(frame)).toBe(1200);
  expect([100, 115, 122].map((x) => isInPiece(frame, { x, y: 100 }))).toEqual([false, true, false]);
  expect(isInPiece(frame, { x: 122, y: 100 }, undefined, 3)).toBe(true);
});

test('the topmost piece is in the front layer, and then the latest', () => {
  const pieces = [
    disc('front', 0, 0, 9, { layer: 2 }),
    disc('old', 0, 0, 9),
    disc('new', 0, 0, 9),
    disc('far', 50, 0, 9),
  ];
  expect(names(piecesAt({ ...EMPTY_INVENTION, pieces }, { x: 1, y: 1 }))).toEqual(['front', 'new', 'old']);
});

test('glue passes on being fixed, and any joint or shaft passes on being held', () => {
  const invention: Invention = {
    view: 'side',
    pieces: ['post', 'sign', 'flap', 'fan', 'ball'].map((name) =>
      disc(name, 0, 0, 5, { fixed: name === 'post' }),
    ),
    joints: [
      { type: 'glue', between: ['sign', 'post'] },
      { type: 'pin', between: ['flap', 'sign'], x: 0, y: 0 },
    ],
    parts: [{ port: 'a', x: 0, y: 0, turns: 'fan' }],
  };
  expect(names(loosePiecesOf(invention))).toEqual(['flap', 'fan', 'ball']);
  expect(names(freePiecesOf(invention))).toEqual(['ball']);
});

describe('convex parts', () => {
  const star = circleOf(40, 14).map(([x, y], index) => (index % 2 ? [x, y] : [x / 2, y / 2])) as Polygon;

  test.each([[star], [star.toReversed()]])('fill a star with a hole, wound either way', (outline) => {
    const piece = { name: 'star', x: 5, y: 7, outline, holes: [circleOf(8, 6)] };
    const { parts } = shapeOf(piece);
    expect(parts.reduce((sum, { corners }) => sum + areaOf(corners), 0)).toBeCloseTo(areaOfPiece(piece), 0);
    expect(parts.length).toBeLessThan(20);
  });

  test('are few for a smooth outline of many points', () => {
    expect(shapeOf({ name: 'blob', x: 0, y: 0, outline: circleOf(40, 500) }).parts.length).toBeLessThan(10);
  });
});
