// Three inventions, each made from an empty project by pointer alone, and as roughly as a child makes them.
import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { type At, Build } from './build.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();
const FIRST_BLOCK = { x: 420, y: 180 };

class Inventor extends Build {
  static async begin() {
    const child = new Inventor(await visit());
    await child.press('Projects');
    await child.press('New project');
    await child.enter();
    return child;
  }

  async place(part: string, at: At) {
    await this.dragPointer(
      await this.along(this.page.getByRole('button', { name: part, exact: true }), 0.5),
      await this.onScreen(at),
    );
  }

  async along(control: Locator, share: number) {
    const { x = 0, y = 0, width = 0, height = 0 } = (await control.boundingBox()) ?? {};
    return { x: x + width * share, y: y + height / 2 };
  }

  /** Sets a block's number with the slider that opens under it. */
  async slideNumber(block: Locator, share: number) {
    await this.openNumber(block);
    const slider = this.page.locator('.blocklyDropDownDiv').getByRole('slider');
    await slider.hover();
    await this.clickAt(await this.along(slider, share));
    await this.clickAt({ x: 880, y: 560 });
  }

  /** Puts `if sensor then block else block` inside the `forever`. */
  async choose(sensor: string, block: string) {
    await this.take('Flow', 'else', await this.mouthOf(this.block('forever')));
    await this.take('Sensors', sensor, await this.slotOf(this.block('else')));
    for (const mouth of ['then', 'else'])
      await this.take('Action', block, await this.mouthOf(this.block('else'), mouth));
  }

  label(kind: string) {
    return this.mat.locator(`[data-part="${kind}"]`).textContent();
  }
}

// biome-ignore format: a line to a drawing
const DRAWINGS: Record<string, [At, ...At[]]> = {
  body: [[20, 90], [60, 62], [110, 92], [170, 95], [200, 66], [320, 58], [322, 36], [190, 32], [184, 3], [160, 2], [156, 30], [120, 30], [114, 4], [90, 3], [88, 34], [45, 42], [24, 78]],
  jaw: [[172, 80], [168, 122], [190, 140], [205, 132], [240, 190], [258, 178], [243, 150], [233, 150], [228, 126], [218, 126], [212, 100], [198, 72], [180, 74]],
  fish: [[346, 130], [366, 148], [390, 134], [408, 146], [408, 114], [390, 126], [366, 112], [349, 125]],
};

test('a hand-drawn alligator snaps when a fish shades its light sensor', async () => {
  const child = await Inventor.begin();
  await child.press('Start drawing');
  await child.stroke(...DRAWINGS.body);
  await child.hold(...DRAWINGS.jaw);
  await child.key('Escape');
  await child.letGo();
  await child.stroke(...DRAWINGS.jaw);
  await child.stroke(...DRAWINGS.fish);
  await child.press('Stickers');
  const eye = await child.onScreen([186, 120]);
  await child.page.mouse.dblclick(eye.x, eye.y);
  await child.press('String');
  await child.stroke([370, 138], [372, 270]);
  await child.place('Servo', [188, 84]);
  await child.place('Light sensor', [306, 47]);
  await child.press('Try it');
  await child.page.getByText('The parts are waiting for a program.').waitFor();
  const [, jaw = '', fish = ''] = await child.pieces();

  await child.saved();
  await child.reload();
  await child.take('Flow', 'forever', FIRST_BLOCK);
  await child.choose('dark?', 'set servo');
  await child.slideNumber(child.block('set servo'), 0.27);

  await child.enter();
  await child.press('Try it');
  await child.pass(500);
  expect((await child.poseOf(jaw)).angle).toBeCloseTo(0, -0.5);
  const { x, y } = await child.poseOf(fish);
  const shadedRays = async () =>
    (await child.mat.locator('.build-shaded').getAttribute('d'))?.match(/M/g)?.length ?? 0;
  expect(await shadedRays()).toBeLessThan(3);
  await child.hold([x, y], [306, 150]);
  await child.pass(500);
  expect(await shadedRays()).toBeGreaterThan(3);
  expect((await child.poseOf(jaw)).angle).toBeLessThan(-35);
  const { project } = await child.letGo().then(() => child.file());
  expect(project.invention?.pieces.map(({ decorations = [] }) => decorations.length)).toEqual([0, 1, 0]);
});

test('a figure bobs on a cam, faster when the room is loud', async () => {
  const child = await Inventor.begin();
  await child.press('Machines');
  await child.press('Cam');
  await child.tap([200, 90]);
  for (const button of ['Stickers', 'Things', 'Dancer']) await child.press(button);
  await child.tap([203, 200]);
  await child.press('Glue');
  await child.tap([200, 158]);
  await child.place('Sound sensor', [340, 60]);
  expect(await child.listed()).toContain('The part in port b is on the mat, 340 across and 60 up.');
  // The cam comes along.
  await child.stroke([203, 200], [150, 200]);

  await child.press('Blocks');
  await child.take('Flow', 'forever', await child.under(child.block('motor on')));
  await child.choose('loud?', 'set power');
  await child.slideNumber(
    child
      .block('else')
      .locator(child.page.locator('.blocklyBlock', { hasText: 'power' }))
      .last(),
    0.3,
  );

  await child.enter();
  await child.press('Try it');
  /** How far the dancer goes, up and down, in a second and a half. */
  const travel = async () => {
    const heights: number[] = [];
    for (let look = 0; look <= 15; look++)
      heights.push((await child.pass(100).then(() => child.poseOf('dancer'))).y);
    return heights.slice(1).reduce((sum, height, index) => sum + Math.abs(height - heights[index]), 0);
  };
  const quiet = await travel();
  await child.clickAt(
    await child.along(child.page.locator('.build').getByRole('slider', { name: /loud/i }), 0.8),
  );
  expect(quiet).toBeGreaterThan(30);
  expect(await travel()).toBeGreaterThan(2 * quiet);
});

test('a servo frees a marble, which topples cards onto a button, which lights a lamp, which another Cricket sees', async () => {
  const child = await Inventor.begin();
  await child.press('Draw');
  await child.stroke([15, 150], [70, 112], [130, 72], [180, 50]);
  await child.press('Shapes');
  await child.press('Marble');
  await child.tap([40, 152]);
  await child.press('Standing card');
  for (const at of [
    [232, 34],
    [268, 40],
    [301, 31],
  ] as const)
    await child.tap(at);
  await child.press('Stick');
  await child.stroke([66, 185], [62, 126]);
  await child.place('Servo', [66, 178]);
  await child.place('Touch sensor', [338, 5]);
  await child.place('Light', [300, 200]);

  await child.press('Blocks');
  // The table's mat is too small for labels.
  await child.mat.locator('[data-part="servo"]').waitFor();
  expect(await child.label('servo')).toBe('');
  await child.take('Action', 'set servo', FIRST_BLOCK);
  await child.slideNumber(child.block('set servo'), 0.9);
  await child.take('Flow', 'wait until', await child.under(child.block('set servo')));
  await child.take('Sensors', 'touch?', await child.slotOf(child.block('wait until')));
  await child.take('Light', 'set light color', await child.under(child.block('wait until')));

  await child.enter();
  await child.press('Add a Cricket');
  await child.place('Light sensor', [350, 205]);
  await child.place('Motor', [380, 130]);
  await child.press('Blocks');
  await child.take('Flow', 'wait until', FIRST_BLOCK);
  await child.take('Numbers', '>', await child.slotOf(child.block('wait until')));
  await child.take('Sensors', 'brightness', await child.slotOf(child.block('>')));
  await child.slideNumber(child.block('>'), 0.75);
  await child.take('Action', 'motor on', await child.under(child.block('wait until')));
  expect(await child.block('>').textContent()).toMatch(/7\d/);

  await child.enter();
  await child.press('Try it');
  await child.pass(200);
  expect([await child.label('light'), await child.label('motor')]).toEqual([
    expect.stringMatching(/off$/),
    expect.stringMatching(/off$/),
  ]);
  await child.pass(1500);
  expect((await child.poseOf('standing-card3')).angle).toBeLessThan(-45);
  expect(await child.label('light')).toMatch(/ 100$/);
  expect(await child.label('motor')).toMatch(/^Cricket 2 .* this way 100$/);
});
