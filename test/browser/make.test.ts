import { expect, test } from 'vitest';
import { boundsOfPiece, isInPiece } from '../../src/invention/geometry/piece.ts';
import type { Piece } from '../../src/invention/invention.ts';
import { type At, Build } from './build.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();

async function building() {
  const child = new Build(await visit());
  await child.enter();
  return child;
}

/** From "x y, x y, …". */
function spots(text: string) {
  return text.split(',').map((pair) => pair.trim().split(' ').map(Number)) as unknown as [At, ...At[]];
}

async function piecesOf(child: Build) {
  const { project } = await child.file();
  return Object.fromEntries((project.invention?.pieces ?? []).map((piece) => [piece.name, piece]));
}

const has = (piece: Piece, ...points: At[]) => points.map(([x, y]) => isInPiece(piece, { x, y }));

test('a jaw and a fish are drawn, painted, given eyes and cut, and are all there after a reload', async () => {
  const child = await building();
  await child.press('Draw');
  await child.stroke(...spots('60 100, 60 140, 200 140, 200 110, 190 95, 180 110, 170 95, 160 110, 66 102'));
  await child.press('orange');
  await child.stroke(...spots('390 190, 350 155, 315 175, 350 195, 390 160, 390 186'));
  await child.stroke([30, 220], [130, 190]);
  await child.press('Paint');
  await child.stroke([40, 125], [150, 125]);
  await child.press('Rubber');
  await child.stroke([100, 135], [100, 115]);
  await child.press('Stickers');
  await child.tap([335, 178]);
  await child.press('Backdrops');
  await child.press('Swamp');
  await child.press('Holes');
  await child.tap([180, 128]);
  await child.stroke([80, 205.5], [82, 190], [80, 220]);
  await child.saved();
  await child.reload();
  await child.enter();

  const { shape: jaw, shape2: fish, ramp, ramp2 } = await piecesOf(child);
  expect(has(jaw, [190, 98], [180, 104], [170, 98], [180, 128])).toEqual([true, false, true, false]);
  expect(jaw.decorations).toMatchObject([{ type: 'stroke' }, { type: 'stroke' }]);
  expect(has(fish, [340, 175], [386, 175])).toEqual([true, true]);
  expect(fish).toMatchObject({ colour: '#ff9440', decorations: [{ id: 'eye', overhangs: true }] });
  expect([jaw.fixed, ramp.fixed, ramp2.fixed]).toEqual([undefined, true, true]);
  expect(await child.mat.locator('.scenery').count()).toBe(1);
  // The stroke began on the bare mat, left of the jaw.
  expect(await child.mat.locator('[data-piece="shape"] [clip-path] path').count()).toBe(2);
});

test('a dot, a dropped stroke, paint on the mat and a cut all round make nothing, and say why', async () => {
  const child = await building();
  await child.press('Draw');
  await child.tap([100, 100]);
  expect(await child.said()).toContain('too small');
  await child.hold([200, 100], [250, 100], [250, 150]);
  await child.key('Escape');
  await child.letGo();
  await child.press('Paint');
  await child.stroke([200, 100], [250, 100]);
  expect(await child.said()).toContain('Paint only sticks to pieces');
  expect(await child.pieces()).toEqual([]);

  await child.press('Shapes');
  const { x, y } = await child.onScreen([200, 100]);
  await child.page.mouse.dblclick(x, y);
  await child.press('Holes');
  await child.stroke(...spots('160 60, 240 60, 240 140, 160 140, 160 64'));
  expect([await child.said(), await child.pieces()]).toEqual([
    'That cut would leave nothing of disc.',
    ['disc'],
  ]);
  await child.press('Take it all away');
  expect(await child.pieces()).toEqual([]);
});

test('ready shapes and stickers become pieces that fit the mat, and a row of cards is one Undo', async () => {
  const child = await building();
  await child.press('Shapes');
  await child.tap([5, 5]);
  await child.press('Standing card');
  await child.stroke([100, 20], [190, 20]);
  expect(await child.pieces()).toHaveLength(5);
  await child.key('Control+z');
  await child.press('Stickers');
  await child.press('Things');
  await child.tap([100, 150]);
  await child.press('Wheel');
  await child.stroke([220, 150], [255, 150]);
  await child.press('Fish');
  await child.stroke([340, 150], [294, 150]);

  const { disc, cat, wheel, fish, ...others } = await piecesOf(child);
  expect([disc, others]).toEqual([expect.objectContaining({ x: 25, y: 25, radius: 25 }), {}]);
  // An ear, the gap between the ears, and the tail.
  expect(has(cat, [70, 185], [95, 188], [138, 122])).toEqual([true, false, true]);
  expect(wheel.radius).toBeCloseTo(35, 0);
  expect(has(fish, [378, 163], [302, 163])).toEqual([true, false]);
});

test('a piece is drawn by keys alone', async () => {
  const child = await building();
  await child.press('Draw');
  await child.mat.focus();
  const side = (key: string) => [key, key, key, key];
  await child.key('Space', ...['ArrowRight', 'ArrowUp', 'ArrowLeft', 'ArrowDown'].flatMap(side), 'Space');
  const { shape } = await piecesOf(child);
  const { left, bottom, right, top } = boundsOfPiece(shape);
  expect([shape.outline?.length, right - left]).toEqual([4, expect.closeTo(top - bottom, 0)]);
});
