import fc from 'fast-check';
import { spotAlong } from '../../src/invention/geometry/space.ts';
import type { Invention, Joint, Piece, PlacedPart, Polygon } from '../../src/invention/invention.ts';
import { MATERIALS } from '../../src/invention/materials.ts';
import { PORTS } from '../../src/language/kit.ts';

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const spot = fc.record({ x: between(-10, 430), y: between(-10, 300) });
const nudge = fc.record({ x: between(-40, 40), y: between(-40, 40) });

const outlineOf = (radii: readonly number[], scale: number, squash: number): Polygon =>
  radii.map((radius, index) => {
    const { x, y } = spotAlong({ x: 0, y: 0 }, (360 * index) / radii.length, radius * scale);
    return [x, y * squash];
  });

/** Spiky blobs with holes, slivers, specks and discs. */
const form = fc.oneof(
  fc.record({ radius: fc.constantFrom(1, 4, 10, 20, 35, 80) }),
  fc
    .tuple(
      fc.array(between(2, 10), { minLength: 5, maxLength: 24, size: 'max' }),
      fc.constantFrom(0.1, 2, 4, 8),
      fc.constantFrom(1, 1, 0.2, 0.001),
      fc.boolean(),
    )
    .map(([radii, scale, squash, hasHole]) => ({
      outline: outlineOf(radii, scale, squash),
      holes: hasHole ? [outlineOf(radii, scale / 2, squash)] : [],
    })),
);

const piece = fc.tuple(
  spot,
  form,
  fc.record({
    angle: between(0, 359),
    fixed: fc.constantFrom(false, false, false, false, true),
    layer: fc.constantFrom(1, 1, 2),
    material: fc.constantFrom(...Object.keys(MATERIALS)),
  }),
);

const link = fc.record({
  type: fc.constantFrom('pin', 'pin', 'pin', 'glue', 'slide', 'gear', 'belt', 'string', 'spring'),
  first: between(0, 99),
  second: fc.option(between(0, 99), { freq: 3 }),
  near: nudge,
  far: nudge,
});

/** As a child might make it in a hurry. Its four parts are for two motors, a servo and a button. */
export const randomMachine: fc.Arbitrary<Invention> = fc
  .record({
    view: fc.constantFrom('side', 'side', 'top'),
    forms: fc.array(piece, { minLength: 2, maxLength: 8 }),
    links: fc.array(link, { maxLength: 8 }),
    shafts: fc.array(link, { minLength: 4, maxLength: 4 }),
  })
  .map(({ view, forms, links, shafts }) => {
    const pieces = forms.map((fields, index) => Object.assign({ name: `p${index}` }, ...fields) as Piece);
    const placed = ({ type, first, second, near, far }: (typeof links)[number]) => {
      const a = pieces[first % pieces.length];
      const b = second === null ? undefined : pieces[second % pieces.length];
      const ends = { x: a.x + near.x, y: a.y + near.y, x2: (b ?? a).x + far.x, y2: (b ?? a).y + far.y };
      return { type, between: [a.name, b?.name ?? null], ...ends, angle: far.x * 5 };
    };
    const parts = shafts.map(placed).map(({ type, between: [turns, on], x, y, angle }, index): PlacedPart => {
      const port = PORTS[index];
      if (port === 'd') return { port, x, y, on: on ?? undefined };
      if (view === 'top' && type === 'pin' && index < 2) return { port, x, y, on: turns, wheel: 40, angle };
      return { port, x, y, turns, on: on ?? undefined };
    });
    return { view, size: [420, 297], pieces, joints: links.map(placed) as Joint[], parts };
  });
