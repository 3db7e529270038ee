import { expect, test } from 'vitest';
import type { Invention } from '../../src/invention/invention.ts';
import { type At, Build } from './build.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();

/** Has no pointer, and looks at the screen to see where the cross and the focus are. */
class Typist extends Build {
  async presses(key: string, times: number) {
    for (let count = 0; count < times; count++) await this.page.keyboard.press(key);
  }

  focused() {
    return this.page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent);
  }

  /** Tabs to a control and presses it. */
  async reach(name: string, key = 'Tab') {
    for (let presses = 0; (await this.focused())?.trim() !== name; presses++) {
      if (presses > 40) throw new Error(`${key} never reached ${name}`);
      await this.presses(key, 1);
    }
    await this.key('Enter');
  }

  async take(tool: string) {
    await this.key('t');
    const tools = await this.page.locator('.build :is(.build-shelf, .build-top) button').allTextContents();
    await this.reach(
      tool,
      tools.indexOf(tool) < tools.indexOf((await this.focused()) ?? '') ? 'Shift+Tab' : 'Tab',
    );
  }

  async steer(at: At) {
    const [to, from] = [await this.onScreen(at), await this.middleOf(this.page.locator('.build-cursor'))];
    for (const [pixels, less, more] of [
      [to.x - from.x, 'ArrowLeft', 'ArrowRight'],
      [to.y - from.y, 'ArrowUp', 'ArrowDown'],
    ] as const)
      await this.presses(pixels < 0 ? less : more, Math.round(Math.abs(pixels) / 16));
  }

  async enterAt(...spots: At[]) {
    for (const at of spots) {
      await this.steer(at);
      await this.key('Enter');
    }
  }

  async trace(first: At, ...rest: At[]) {
    await this.steer(first);
    await this.key('Space');
    for (const at of rest) await this.steer(at);
    await this.key('Space');
  }

  async invention(): Promise<Invention> {
    await this.reach('Share', 'Shift+Tab');
    const saving = this.page.waitForEvent('download');
    await this.reach('Save to a file');
    const text = Buffer.concat(await (await (await saving).createReadStream()).toArray()).toString();
    await this.key('Escape', 'w');
    return JSON.parse(text).invention;
  }
}

test('a child builds from the side and from above, and tries it, with the keys alone', async () => {
  const child = new Typist(await visit());
  await child.reach('Build');
  await child.page.locator('.build .build-mat').waitFor();
  await child.pass();

  await child.take('Draw');
  expect(await child.focused()).toBe('Mat');
  await child.trace([170, 170], [230, 170], [230, 200], [170, 200], [170, 170]);
  await child.take('Paint');
  await child.trace([180, 185], [200, 185]);
  await child.take('Holes');
  await child.enterAt([215, 185]);
  await child.take('Stickers');
  await child.enterAt([190, 185]);
  await child.take('Arrow');
  await child.key('n');
  const [name = ''] = await child.pieces();
  const before = await child.poseOf(name);
  await child.key('Space', 'ArrowUp', 'ArrowUp', 'Space', 'r', 'Shift+S');
  expect(await child.poseOf(name)).toMatchObject({ x: before.x, angle: -15 });
  expect((await child.poseOf(name)).y).toBeGreaterThan(before.y + 10);

  await child.take('Shapes');
  await child.trace([120, 110], [150, 110]);
  await child.enterAt([220, 110], [300, 110], [300, 190]);
  await child.take('Belt');
  await child.enterAt([135, 110], [220, 110]);
  await child.take('Gear');
  await child.enterAt([220, 50]);
  await child.take('Slide');
  await child.trace([300, 110], [300, 80]);
  await child.take('Spring');
  await child.enterAt([300, 110], [300, 190]);
  await child.take('String');
  await child.enterAt([300, 190], [300, 230]);
  await child.take('Pin');
  await child.enterAt([185, 205]);
  await child.take('Shapes');
  await child.enterAt([110, 205]);
  await child.take('Glue');
  await child.enterAt([110, 205]);
  await child.reach('Motor');
  await child.enterAt([220, 110]);
  await child.take('Machines');
  await child.enterAt([70, 60]);
  await child.take('Stamper');
  await child.enterAt([110, 205], [50, 205], [50, 150]);
  await child.take('Scissors');
  await child.enterAt([33, 150]);

  const { pieces, joints, parts } = await child.invention();
  expect(pieces.map((piece) => piece.name).join(' ')).toBe(
    'shape disc disc2 disc3 disc4 gear disc5 wheel slider rod disc6',
  );
  expect(pieces[0]).toMatchObject({
    decorations: [{ type: 'stroke' }, { type: 'sticker' }],
    holes: [expect.any(Array)],
  });
  expect(new Set(joints.map(({ type }) => type))).toEqual(
    new Set(['pin', 'belt', 'slide', 'spring', 'string', 'glue']),
  );
  expect(pieces[5].toothed).toBe(true);
  expect(parts).toMatchObject([{ turns: 'disc2' }, { turns: 'wheel' }]);

  await child.take('Try it');
  await child.pass(300);
  expect((await child.poseOf(name)).angle).toBeLessThan(-20);
  await child.reach('Put back', 'Shift+Tab');
  expect((await child.poseOf(name)).angle).toBe(-15);

  await child.take('Above');
  await child.take('Floors');
  await child.reach('Oval');
  await child.take('Robot');
  await child.take('Pen');
  await child.enterAt([460, 140]);
  await child.take('Tape');
  await child.trace([500, 400], [650, 400]);
  await child.take('Wall');
  await child.trace([650, 470], [550, 470]);
  await child.take('Goal');
  await child.enterAt([750, 450]);
  await child.take('Things');
  await child.enterAt([750, 320]);
  await child.take('Arrow');
  await child.trace([600, 400], [600, 350]);
  await child.reach('Wide');
  const floor = await child.invention();
  expect(floor.pieces.slice(-4)).toMatchObject([
    { name: 'robot', pen: expect.anything() },
    { name: 'wall' },
    { goal: true },
    { name: 'block' },
  ]);
  const [oval, strip] = floor.tape;
  expect(strip.width).toBe(2 * oval.width);
  expect(strip.points[0][1]).toBeLessThan(380);
});
