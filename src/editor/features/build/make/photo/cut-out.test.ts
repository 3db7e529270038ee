import { describe, expect, it } from 'vitest';
import { areaOf, isInPolygon } from '../../../../../invention/geometry/polygon.ts';
import type { Polygon, Vertex } from '../../../../../invention/invention.ts';
import { areaOfRegion, grown, merged, type Region, without } from '../geometry/regions.ts';
import { correctedCut, firstCut, type Mark } from './cut-out.ts';
import { findInk } from './find-ink.ts';
import { at } from './plane.ts';
import { FISH, fakePhoto, type Scene } from './testing/fake-photo.ts';

function cutsOf(scene: Scene): (marks?: Mark[]) => Region[] {
  const { strength } = findInk(fakePhoto(scene));
  const first = firstCut(strength, 0);
  return (marks = []) => correctedCut(first, marks, strength);
}

function has(cuts: Region[], point: Vertex): boolean {
  return cuts.flat().filter((ring) => isInPolygon(ring, point)).length % 2 === 1;
}

const square = (x: number, y: number, side: number): Polygon => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
];
const CREAM = [236, 222, 184] as const;
const WOOD = [150, 96, 52] as const;

describe('cutting out a drawing', () => {
  it.each<[string, Scene]>([
    ['in thin pencil with gaps', { gaps: 14, pen: [160, 160, 160] }],
    [
      'in yellow crayon with no outline',
      { crayon: [250, 225, 90], pen: [250, 225, 90], isUnevenlyLit: true },
    ],
    ['in black marker, half in shadow', { crayon: [25, 25, 30], hasShadow: true }],
    ['on squared paper', { ruled: 'squares' }],
    ['on a dark table in a grainy photo', { table: [35, 35, 40], grain: 40 }],
    ['on a grey table', { table: [165, 165, 165] }],
    [
      'with all troubles at once',
      { paper: CREAM, ruled: 'lines', table: WOOD, gaps: 8, hasShadow: true, isUnevenlyLit: true },
    ],
  ])('follows a fish %s', (_, scene) => {
    const [cut = [], ...others] = cutsOf(scene)();
    const fish = merged([FISH]);
    expect(others).toEqual([]);
    expect(areaOfRegion(without(fish, cut)) / areaOf(FISH)).toBeLessThan(0.01);
    expect(areaOfRegion(without(cut, grown(fish, 7))) / areaOf(FISH)).toBeLessThan(0.02);
  });

  it.each<[string, Scene]>([
    ['lined, shadowed', { ruled: 'lines', hasShadow: true, table: WOOD, paper: CREAM }],
    ['black', { paper: [0, 0, 0] }],
  ])('finds nothing on a blank %s page', (_, scene) => {
    expect(cutsOf({ ...scene, drawings: [] })()).toEqual([]);
  });

  it('finds a fainter line with More', () => {
    const { strength } = findInk(fakePhoto({ pen: [222, 222, 222] }));
    expect([0, 3].map((more) => has([firstCut(strength, more)], [280, 180]))).toEqual([false, true]);
  });

  it('keeps two drawings apart, and is corrected by the brushes', () => {
    const cuts = cutsOf({ drawings: [square(40, 60, 150), square(280, 60, 100), square(400, 300, 12)] });
    expect(cuts()).toHaveLength(2);
    expect(cuts([{ brush: 'keep', line: [[406, 306]] }])).toHaveLength(3);
    const hole: Mark = { brush: 'remove', line: [[100, 120]] };
    const loop: Mark = {
      brush: 'keep',
      line: [
        [60, 205],
        [60, 300],
        [170, 300],
        [170, 205],
      ],
    };
    const corrected = cuts([hole, loop]);
    expect([has(corrected, [100, 120]), has(corrected, [115, 260])]).toEqual([false, true]);
    expect(has(cuts([hole, { ...hole, brush: 'keep' }]), [100, 120])).toBe(true);
  });

  it('takes a clear background as the cut', () => {
    const pixels = fakePhoto({ drawings: [] });
    for (let index = 0; index < 480 * 360; index++)
      if (!isInPolygon(FISH, [index % 480, index / 480])) pixels.data[4 * index + 3] = 0;
    const { strength } = findInk(pixels);
    const cuts = correctedCut(firstCut(strength, 0), [], strength);
    expect([has(cuts, [280, 180]), has(cuts, [170, 120])]).toEqual([true, false]);
  });

  it('knows how dark the paper is in a shadow, and takes no grey crayon for one', () => {
    const [red] = findInk(fakePhoto({ hasShadow: true, crayon: [150, 150, 150] })).paper();
    expect(red && at(red, 300 * 480 + 420) / at(red, 40 * 480 + 40)).toBeCloseTo(0.62, 1);
    expect(red && at(red, 150 * 480 + 220)).toBeGreaterThan(220);
  });
});
