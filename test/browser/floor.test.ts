import { expect, test } from 'vitest';
import { FLOORS } from '../../src/invention/floors/floors.ts';
import { withRobot } from '../../src/invention/floors/robot.ts';
import { distanceBetween } from '../../src/invention/geometry/space.ts';
import { MACHINES } from '../../src/invention/machines/index.ts';
import { arc } from '../../src/invention/machines/shapes.ts';
import { EMPTY_PORTS } from '../../src/language/kit.ts';
import { Build } from './build.ts';
import { useBrowser, type VisitOptions } from './visit.ts';

const visit = useBrowser();
const STEER = 'ifelse brightness < 45 [motorona motoroffb] [motoronb motoroffa]';

class Driver extends Build {
  async take(tool: string) {
    await this.page.locator('.build-shelf').getByRole('button', { name: tool, exact: true }).click();
    await this.pass(500);
  }

  tapes() {
    return this.mat.locator('.build-sheet .build-tape > *').count();
  }

  trails() {
    return this.mat
      .locator('.build-trails path')
      .evaluateAll((all) => all.map((each) => each.getAttribute('d')));
  }
}

async function emptyFloor(program = '', options?: VisitOptions) {
  const child = new Driver(await visit(options));
  await child.start('Floor', program);
  await child.enter();
  await child.take('Above');
  return child;
}

test('a line follower of her own is made by pointer from an empty project, and drives to its garage', async () => {
  const child = await emptyFloor(`setpower 60 forever [${STEER}]`);
  await child.take('Tape');
  await child.tap([600, 400]);
  expect(await child.said()).toContain('too short');
  await child.stroke([200, 200], ...arc([600, 400], 200, -90, 90, 12), [300, 600]);
  await child.take('Draw');
  await child.stroke([220, 150], [330, 150], [360, 190], [330, 230], [220, 230], [220, 155]);
  await child.put('motor', [280, 234]);
  await child.put('motor', [280, 146]);
  await child.put('lightsensor', [335, 190]);
  await child.take('Pen');
  await child.tap([284, 192]);
  await child.take('Goal');
  await child.tap([350, 600]);
  expect((await child.file()).project.invention.parts).toMatchObject([
    { port: 'a', on: 'shape', wheel: 40 },
    { port: 'b', on: 'shape', wheel: 40 },
    { port: 'c', on: 'shape', looks: 'down' },
  ]);

  await child.press('Try it');
  await child.pass(7000);
  expect(distanceBetween(await child.poseOf('shape'), { x: 600, y: 400 })).toBeCloseTo(205, -1.7);
  expect(await child.mat.locator('[data-reached="true"]').count()).toBe(0);
  await child.pass(4000);
  expect(await child.mat.locator('[data-piece="garage"]').getAttribute('data-reached')).toBe('true');
  expect(await child.trails()).not.toEqual([]);
  await child.press('Blocks');
  await child.pass(200);
  await child.press('Put back');
  expect(await child.trails()).toEqual([]);
});

test('each click adds a robot with its Cricket, in one step of Undo, and the ninth is declined', async () => {
  const child = await emptyFloor('', { viewport: { width: 820, height: 1180 }, hasTouch: true });
  await child.page.getByRole('button', { name: 'Robot', exact: true }).dblclick();
  await child.pass(500);
  expect(await child.pieces()).toEqual(['robot']);
  for (let count = 1; count < 9; count++) await child.take('Robot');
  await child.page.locator('.build .news').getByText('All 8 Crickets are busy').waitFor();
  await child.press('Undo');
  await child.take('Floors');
  await child.press('Ring');
  await child.take('Things');
  const bare = await child.onScreen([1100, 700]);
  await child.page.touchscreen.tap(bare.x, bare.y);
  await child.pass();
  expect(await child.pieces()).toContain('block');
  const { crickets, invention } = (await child.file()).project;
  expect([crickets.length, invention.parts.length]).toEqual([7, 14]);
  expect(await child.poseOf('robot2')).toEqual(FLOORS.ring.starts[1]);
  await child.press('Try it');
  await child.pass(900);
  expect((await child.poseOf('robot')).x).toBeCloseTo(540, -1.5);
});

test('what she has built survives a look from above, where tape and walls are laid, moved and cut by keys', async () => {
  const child = new Driver(await visit({ viewport: { width: 1024, height: 600 } }));
  await child.open(MACHINES.seesaw);
  await child.enter();
  const before = (await child.file()).text;
  await child.take('Above');
  expect(await child.said()).toContain('Nothing is lost');
  expect(await child.page.getByRole('button', { name: 'Gear' }).count()).toBe(0);
  await child.take('The side');
  expect((await child.file()).text).toBe(before);
  await child.press('Undo');

  const line = ['Space', ...Array(6).fill('ArrowRight'), 'Space'];
  await child.take('Wall');
  await child.mat.focus();
  await child.key(...line);
  await child.take('Tape');
  await child.mat.focus();
  await child.key('ArrowUp', 'ArrowUp', 'ArrowUp', ...line);
  const [laid] = (await child.file()).project.invention.tape;
  expect(await child.pieces()).toContain('wall');
  await child.press('Arrow');
  const [x, y] = laid.points[0];
  await child.stroke([x, y], [x, y + 100]);
  expect((await child.file()).project.invention.tape[0].points[0][1]).toBeCloseTo(y + 100, -1);
  await child.press('Scissors');
  await child.tap([x, y + 100]);
  expect(await child.tapes()).toBe(0);
  await child.press('Undo');
  expect(await child.tapes()).toBe(1);
});

test('a robot draws the same line, and ends in the same place, at any speed', async () => {
  const child = new Driver(await visit());
  const { invention, starts } = FLOORS.eight;
  await child.open(withRobot(invention, starts[0], { c: 'noseDown', pen: '#e5484d' }), {
    source: `repeat 20 [${STEER} wait 1]\nbrake`,
    ports: { ...EMPTY_PORTS, a: 'motor', b: 'motor', c: 'lightsensor' },
  });
  await child.enter();
  const results = [];
  for (const [speed, wait] of [
    ['', 3000],
    ['Fast-forward', 900],
  ] as const) {
    if (speed) {
      await child.press(/^Speed/);
      await child.page.getByRole('button', { name: speed }).first().click();
    }
    await child.press('Try it');
    await child.pass(wait);
    const pose = await child.mat.locator('[data-piece="robot"]').getAttribute('transform');
    results.push({ pose, trails: await child.trails() });
  }
  expect(results[1]).toEqual(results[0]);
  expect(distanceBetween(await child.poseOf('robot'), starts[0])).toBeGreaterThan(150);
});
