// Adding, cutting and growing flat areas. Nothing else knows Clipper.
import {
  Clipper,
  ClipType,
  EndType,
  FillRule,
  JoinType,
  type Paths64,
  type PolyPath64,
  PolyTree64,
} from 'clipper2-ts';
import { areaOf, signedAreaOf } from '../../../../../invention/geometry/polygon.ts';
import type { Polygon } from '../../../../../invention/invention.ts';
import type { Line } from './lines.ts';

/** Edges wound anticlockwise round what is there, and clockwise round its holes. */
export type Region = readonly Polygon[];

/** One unbroken area. */
export interface Shape {
  readonly outline: Polygon;
  readonly holes: readonly Polygon[];
}

/** Clipper counts in whole numbers. */
const UNITS = 100;
const SHARPEST_CORNER = 4;
const ROUNDNESS = 0.05 * UNITS;

function toPaths(region: Region): Paths64 {
  // Clipper throws at an empty one.
  return region
    .filter(({ length }) => length > 0)
    .map((ring) => ring.map(([x, y]) => ({ x: Math.round(x * UNITS), y: Math.round(y * UNITS) })));
}

function fromPaths(paths: Paths64): Region {
  return paths.map((path) => path.map(({ x, y }) => [x / UNITS, y / UNITS]));
}

export function regionOf({ outline, holes }: Shape): Region {
  return [outline, ...holes].map((ring, index) =>
    signedAreaOf(ring) > 0 === (index === 0) ? ring : ring.toReversed(),
  );
}

export function areaOfRegion(region: Region): number {
  return region.reduce((sum, ring) => sum + signedAreaOf(ring), 0);
}

export function merged(rings: Region): Region {
  return fromPaths(Clipper.union(toPaths(rings), FillRule.NonZero));
}

export function without(region: Region, cut: Region): Region {
  return fromPaths(Clipper.difference(toPaths(region), toPaths(cut), FillRule.NonZero));
}

export function overlapOf(region: Region, other: Region): Region {
  return fromPaths(Clipper.intersect(toPaths(region), toPaths(other), FillRule.NonZero));
}

/** With no holes. */
export function filled(region: Region): Region {
  return merged(region.filter((ring) => signedAreaOf(ring) > 0));
}

/** A negative distance shrinks it. */
export function grown(region: Region, distance: number, corners: 'round' | 'sharp' = 'round'): Region {
  const join = corners === 'round' ? JoinType.Round : JoinType.Miter;
  const roundness = Math.max(ROUNDNESS, Math.abs(distance) * 3);
  return fromPaths(
    Clipper.inflatePaths(
      toPaths(region),
      distance * UNITS,
      join,
      EndType.Polygon,
      SHARPEST_CORNER,
      roundness,
    ),
  );
}

/** What a round pen covers along a line. */
export function thickened(line: Line, width: number): Region {
  return fromPaths(
    Clipper.inflatePaths(toPaths([line]), (width * UNITS) / 2, JoinType.Round, EndType.Round, 2, ROUNDNESS),
  );
}

/** The largest comes first. */
export function shapesIn(region: Region): Shape[] {
  const tree = new PolyTree64();
  Clipper.booleanOpWithPolyTree(ClipType.Union, toPaths(region), null, tree, FillRule.NonZero);
  const childrenOf = (node: PolyPath64): PolyPath64[] =>
    Array.from({ length: node.count }, (_, index) => node.child(index));
  const ringOf = ({ polygon }: PolyPath64): Polygon => fromPaths([polygon ?? []])[0] ?? [];
  const within = (node: PolyPath64): Shape[] =>
    childrenOf(node).flatMap((outer) => [
      { outline: ringOf(outer), holes: childrenOf(outer).map(ringOf) },
      ...childrenOf(outer).flatMap(within),
    ]);
  return within(tree).sort((a, b) => areaOf(b.outline) - areaOf(a.outline));
}
