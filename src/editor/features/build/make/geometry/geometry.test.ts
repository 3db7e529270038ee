import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FUZZING } from '../../../../../../test/support/arbitraries.ts';
import { Rig } from '../../../../../../test/support/inventions.ts';
import { areaOfPiece, isInPiece } from '../../../../../invention/geometry/piece.ts';
import {
  areaOf,
  boundsOf,
  circleOf,
  crossesItself,
  isInPolygon,
} from '../../../../../invention/geometry/polygon.ts';
import { EMPTY_INVENTION, LIMITS, type Piece, type Vertex } from '../../../../../invention/invention.ts';
import { cutBy, leftOf } from './cutting.ts';
import { drawnBy } from './freehand.ts';
import { gapBetween, type Line, resampled, rounded } from './lines.ts';
import { decorated, rubbed, strokeOn } from './painting.ts';
import { draggedOut, READY_SHAPES, type ShapeId } from './ready-shapes.ts';
import type { Shape } from './regions.ts';
import { aboutItsMiddle } from './storable.ts';

const MAT: Vertex = [420, 297];
const PIXEL = 0.47;

/** From x, y, x, y, … */
function line(...numbers: number[]): Line {
  return numbers.flatMap((x, index): Vertex[] => (index % 2 ? [] : [[x, numbers[index + 1] ?? 0]]));
}

function arc(turns: number, radius = 40, growth = 0): Line {
  return Array.from({ length: Math.round(200 * turns) }, (_, step) => {
    const [angle, reach] = [(step * Math.PI) / 100, radius + (growth * step) / 200];
    return [200 + reach * Math.cos(angle), 150 + reach * Math.sin(angle)];
  });
}

const shaky = (stroke: Line): Line =>
  resampled(stroke, 1).map(([x, y], n) => [x + 0.4 * Math.sin(n * 2.1), y + 0.4 * Math.cos(n * 1.7)]);

function shapeOf(stroke: Line, kind = 'shape'): Shape {
  const drawn = drawnBy(stroke, MAT, PIXEL);
  expect(drawn.kind).toBe(kind);
  return 'shape' in drawn ? drawn.shape : { outline: [], holes: [] };
}

function expectStorable({ outline, holes = [] }: Pick<Piece, 'outline' | 'holes'>): void {
  for (const ring of outline ? [outline, ...holes] : holes) {
    expect(crossesItself(ring)).toBe(false);
    expect(ring.length).toBeLessThanOrEqual(LIMITS.outlinePoints);
    expect(areaOf(ring)).toBeGreaterThan(0.5);
    expect(ring).toEqual(rounded(ring));
  }
  if (outline) expect(holes.flat().filter((corner) => !isInPolygon(outline, corner))).toEqual([]);
}

const anywhere = fc.tuple(fc.integer({ min: -40, max: 460 }), fc.integer({ min: -40, max: 340 }));
const wander = fc
  .tuple(
    anywhere,
    fc.array(fc.tuple(fc.integer({ min: -12, max: 12 }), fc.integer({ min: -12, max: 12 })), {
      maxLength: 80,
      size: 'max',
    }),
  )
  .map(([start, steps]) =>
    steps.reduce<Vertex[]>(
      (points, [dx, dy]) =>
        points.concat([[(points.at(-1)?.[0] ?? 0) + dx / 1.3, (points.at(-1)?.[1] ?? 0) + dy / 1.3]]),
      [start],
    ),
  );
const scribble = fc
  .tuple(fc.oneof(wander, fc.array(anywhere, { minLength: 1 })), fc.boolean())
  .map(([points, isClosed]): Line => (isClosed ? [...points, ...points.slice(0, 1)] : points));
const RUNS = { ...FUZZING, numRuns: FUZZING.numRuns / 4 };

describe('a stroke of the pen', () => {
  it.each([0.88, 1, 1.2])('is a disc when it goes %s times round', (turns) => {
    expect(areaOf(shapeOf(shaky(arc(turns, 40, 1))).outline) / (Math.PI * 40.5 ** 2)).toBeCloseTo(1, 1);
  });

  it('keeps its teeth and loses its wobble', () => {
    const jaw = line(
      100,
      140,
      100,
      100,
      110,
      90,
      116,
      100,
      122,
      90,
      128,
      100,
      134,
      90,
      140,
      100,
      220,
      100,
      220,
      140,
      104,
      140,
    );
    const { outline } = shapeOf(shaky(jaw));
    for (const corner of jaw.slice(1, -1))
      expect(Math.min(...outline.map((point) => gapBetween(point, corner)))).toBeLessThan(1.2);
    expect(outline.length).toBeLessThan(45);
  });

  it.each([
    ['a slope', line(50, 200, 250, 120)],
    ['a cup', line(100, 160, 100, 100, 140, 100, 140, 160)],
    ['a line there and back', line(50, 200, 250, 120, 51, 200)],
  ])('is a thin ramp when it is %s', (_, stroke) => {
    const { outline } = shapeOf(stroke, 'ramp');
    expect(isInPolygon(outline, stroke[1] ?? [0, 0])).toBe(true);
    expect(isInPolygon(outline, [120, 130])).toBe(false);
  });

  it('is one fish, tail and all, when it crosses itself', () => {
    const { outline } = shapeOf(
      line(100, 170, 160, 120, 200, 120, 220, 150, 200, 180, 160, 180, 100, 130, 100, 168),
    );
    expect(line(106, 150, 124, 150, 180, 150).map((point) => isInPolygon(outline, point))).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('is trimmed at the edge of the mat, and says why when nothing is left', () => {
    expect(boundsOf(shapeOf(line(380, 50, 480, 50, 480, 100, 380, 100, 380, 51)).outline).right).toBe(420);
    expect(drawnBy(line(500, 50, 600, 50), MAT, PIXEL).kind).toBe('offMat');
    expect(drawnBy(line(50, 50), MAT, PIXEL).kind).toBe('dot');
    expect(drawnBy(line(50, 50, 51, 51, 50, 51), MAT, PIXEL).kind).toBe('dot');
  });

  it('fits the limit with thousands of points', () => {
    expectStorable(shapeOf(shaky(arc(14, 8, 9)), 'ramp'));
    const fur = arc(1, 100).flatMap(([x, y], n) =>
      Array.from({ length: 25 }, (_, k): Vertex => [x + 9 * Math.sin(n * 25 + k), y + 9 * Math.cos(k * 0.9)]),
    );
    expectStorable(shapeOf(fur));
  });

  it('makes a valid outline or nothing, whatever it is', () => {
    fc.assert(
      fc.property(scribble, (stroke) => {
        const drawn = drawnBy(stroke, MAT, PIXEL);
        if ('shape' in drawn) expectStorable(aboutItsMiddle(drawn.shape));
        else if (drawn.kind === 'dot')
          expect(gapBetween(stroke[0] ?? MAT, stroke.at(-1) ?? MAT)).toBeLessThan(6);
      }),
      RUNS,
    );
  });
});

describe('a ready shape', () => {
  it('is valid at any size', () => {
    const ids = fc.constantFrom(...(Object.keys(READY_SHAPES) as ShapeId[]));
    const spot = anywhere.map(([x, y]) => ({ x, y }));
    fc.assert(
      fc.property(ids, spot, fc.option(spot, { nil: undefined }), (id, from, to) => {
        for (const piece of draggedOut(EMPTY_INVENTION, id, from, to)) expectStorable(piece);
      }),
      FUZZING,
    );
  });

  it('stands a row of cards on a shelf, and on the ground past its end', () => {
    const pieces = draggedOut(EMPTY_INVENTION, 'shelf', { x: 150, y: 100 }, { x: 50, y: 102 }).map(
      (shelf) => ({ ...shelf, name: 'shelf' }),
    );
    const row = draggedOut({ ...EMPTY_INVENTION, pieces }, 'card', { x: 100, y: 101 }, { x: 160, y: 110 });
    expect(row.map(({ x, y }) => [x, y])).toEqual(line(100, 128.1, 126.4, 128.1, 152.8, 24.1));
  });

  it.each([
    [60, 40],
    [120, 80],
  ])('has a marble that rolls off a ramp from %i mm to topple a whole row of cards', (high, far) => {
    const row = draggedOut(EMPTY_INVENTION, 'card', { x: 150 + far, y: 0 }, { x: 280 + far, y: 0 });
    const pieces = [
      { ...aboutItsMiddle(shapeOf(line(20, high + 30, 130, 30), 'ramp')), fixed: true },
      ...draggedOut(EMPTY_INVENTION, 'marble', { x: 30, y: high + 40 }),
      ...row,
    ].map((piece, index) => ({ ...piece, name: `piece${index}` }));
    const rig = new Rig({ pieces });
    const tilts = (seconds: number) =>
      rig
        .at(seconds)
        .poses.slice(2)
        .map(({ angle }) => Math.abs(angle));
    expect(Math.max(...tilts(0.2))).toBeLessThan(1);
    expect(Math.min(...tilts(4))).toBeGreaterThan(45);
  });
});

describe('a cut', () => {
  const card: Piece = {
    name: 'card',
    x: 200,
    y: 150,
    angle: 90,
    outline: line(-30, -50, 30, -50, 30, 50, -30, 50),
  };
  const disc: Piece = { name: 'disc', x: 200, y: 150, radius: 60 };
  const cut = (piece: Piece, stroke: Line): Piece[] => leftOf(piece, cutBy(stroke, PIXEL));

  it('makes a hole where it goes round, and leaves a disc a disc', () => {
    const [holed = card] = cut(
      card,
      arc(1, 10).map(([x, y]) => [x + 35, y]),
    );
    expect([235, 200].map((x) => isInPiece(holed, { x, y: 150 }))).toEqual([false, true]);
    expect(cut(disc, line(210, 150))).toEqual([{ ...disc, holes: [expect.any(Array)] }]);
  });

  it('trims the outline across the edge', () => {
    const [bitten = disc, ...others] = cut(
      disc,
      arc(1, 20).map(([x, y]) => [x + 60, y]),
    );
    expect([bitten.radius, bitten.holes, others]).toEqual([undefined, undefined, []]);
    expect(isInPiece(bitten, { x: 250, y: 150 })).toBe(false);
  });

  it('parts a piece, or leaves nothing of it', () => {
    expect(cut(card, line(220, 100, 220, 200)).map((bit) => Math.round(areaOfPiece(bit) / 60))).toEqual([
      69, 29,
    ]);
    expect(cut(card, arc(1, 80))).toEqual([]);
  });

  it('leaves valid outlines, one after another', () => {
    const big: Piece = { name: 'big', x: 200, y: 150, angle: 20, outline: rounded(circleOf(140, 9)) };
    fc.assert(
      fc.property(fc.array(scribble, { minLength: 1, maxLength: 3 }), (strokes) => {
        strokes
          .reduce((bits, stroke) => bits.slice(0, 2).flatMap((bit) => cut(bit, stroke)), [big])
          .forEach(expectStorable);
      }),
      RUNS,
    );
  });
});

describe('paint', () => {
  const card: Piece = { name: 'card', x: 200, y: 150, angle: 90, radius: 60 };
  const painted = decorated(card, strokeOn(card, line(170, 150, 230, 150), 2, '#000000', PIXEL));

  it('is kept in the space of its piece', () => {
    expect(painted.decorations).toEqual([
      { type: 'stroke', points: line(0, 30, 0, -30), width: 2, colour: '#000000' },
    ]);
  });

  it('is rubbed out only where the rubber goes', () => {
    expect(rubbed(painted, line(200, 170, 200, 130), 7.6).decorations).toMatchObject([
      { points: line(0, 30, 0, 5) },
      { points: line(0, -5, 0, -30) },
    ]);
    expect(rubbed(painted, line(200, 190), 8)).toBe(painted);
    expect(rubbed(painted, line(160, 150, 240, 150), 8)).toEqual(card);
  });

  it('loses a sticker to the rubber, and never the picture that it is made of', () => {
    const own = { type: 'picture', id: 'a', x: 0, y: 0, width: 100, height: 100 } as const;
    const stuck = decorated(decorated(card, own), {
      ...own,
      type: 'sticker',
      width: 20,
      height: 20,
      overhangs: true,
    });
    expect(rubbed(stuck, line(180, 150, 220, 150), 4).decorations).toEqual([own]);
  });
});
