import { expect, test } from 'vitest';
import { BUILD_TOOLS, SHAPES } from '../../src/editor/features/lessons/format/places.ts';
import { Pupil } from './lessons.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();
const MET = 'You did it! Click Try it, and see for yourself.';

test('a child follows the ring through Build on a small screen, and makes the cat wag', async () => {
  const child = new Pupil(await visit({ viewport: { width: 1024, height: 600 } }));
  await child.begin('A hinge and a crank');
  await child.follow('Build', 'Shapes', 'Stick');
  await child.seesPointerAt('Mat');
  await child.useMat();
  await child.nextWhenReady();

  await child.follow('Pin');
  await child.useMat();
  await child.follow('Try it');
  await child.pass(1500);
  await child.nextWhenReady();
  await child.follow('Shapes');
  await child.useMat();
  await child.saved();
  await child.reload();
  await child.arrivedAt('A hinge and a crank');
  await child.nextWhenReady();

  await child.follow('Build', 'Pin');
  await child.useMat();
  await child.follow('Try it');
  await child.nextWhenReady();
  expect(await child.check()).toMatch(
    /^(“Stick” only gets bumped|The motor went round, but it did not move “Stick”)/i,
  );
  await child.press('Answer');
  await child.follow('Pin');
  await child.clickAt(await child.onMat(255, 122));
  expect(await child.check()).toBe(MET);
  expect(await child.printedPages('A4')).toBe(1);
});

test("a teacher's lesson with a big photo outlasts a reload, and every place that it may name is in Build", async () => {
  const child = new Pupil(await visit());
  const pictures = { photo: `data:image/png;base64,${'A'.repeat(6_000_000)}` };
  const invention = JSON.stringify({ pieces: [{ name: 'ball', x: 100, y: 100, radius: 20 }], pictures });
  await child.drop(
    'big.lesson',
    `katydid lesson 2\ntitle: Big\ninvention: ${invention}\nstep: Pin it.\npoint: build pin at 100 100`,
  );
  await child.arrivedAt('Big');
  await child.saved();
  await child.reload();
  await child.arrivedAt('Big');
  await child.follow('Build', 'Pin');
  for (let times = 0; times < 5; times++) await child.press('Zoom in');
  await child.follow('Show the whole mat');
  await child.seesPointerAt('Mat');

  const declared = () =>
    child.page.locator('[data-place]').evaluateAll((all) => all.map((each) => each.dataset.place));
  await child.press('Shapes');
  const places = await declared();
  await child.page.locator('[data-place="build:look-top"]').click();
  await child.pass();
  places.push(...(await declared()));
  const named = [...BUILD_TOOLS.map((tool) => `build:${tool}`), ...SHAPES.map((shape) => `shape:${shape}`)];
  expect(named.filter((place) => !places.includes(place))).toEqual([]);
});
