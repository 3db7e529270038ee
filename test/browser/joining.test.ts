import { expect, test } from 'vitest';
import { DEVICE_KINDS, EMPTY_PORTS, PORTS } from '../../src/language/kit.ts';
import { writeProject } from '../../src/project/file-format.ts';
import { blankCricket, type Project } from '../../src/project/project.ts';
import { Build, card } from './build.ts';
import { accessibilityFaults, useBrowser, type VisitOptions } from './visit.ts';

class Joiner extends Build {
  joints() {
    return this.mat.locator('[data-joint]').evaluateAll((all) => all.map((each) => each.dataset.joint));
  }

  labels() {
    return this.mat.locator('[data-part] > g:first-child text').allTextContents();
  }
}

const visit = useBrowser();

async function start(...[invention, cricket, options]: [...Parameters<Build['open']>, VisitOptions?]) {
  const child = new Joiner(await visit(options));
  await child.open(invention, cricket);
  await child.enter();
  return child;
}

const BODY = card('body', [90, 40], [140, 80], { fixed: true });
const JAW = card('jaw', [180, 70], [90, 16], { fixed: true });

test('joints are previewed, made once, moved and cut, and say why when they cannot be', async () => {
  const child = await start({ pieces: [BODY, JAW, card('fish', [320, 150], [40, 20])] });
  await child.press('Pin');
  await child.tap([250, 250]);
  expect(await child.said()).toContain('There is no piece here');
  await child.hold([145, 70]);
  expect(await child.mat.locator('.build-pointer-words').textContent()).toBe('Hinge jaw to body');
  await child.key('Escape');
  await child.letGo();
  expect(await child.joints()).toEqual([]);
  await child.pass(500);
  const hinge = await child.onScreen([145, 70]);
  await child.page.mouse.dblclick(hinge.x, hinge.y);
  await child.pass(500);
  expect(await child.page.locator('.build .note').count()).toBe(0);

  await child.press('String');
  await child.tap([320, 150]);
  await child.tap([320, 250]);
  await child.press('Arrow');
  await child.stroke([320, 250], [250, 220]);
  expect(await child.joints()).toEqual(['pin', 'string']);
  await child.press('Try it');
  await child.pass(300);
  expect((await child.poseOf('jaw')).angle).toBeLessThan(-30);
  expect((await child.poseOf('fish')).x).toBeLessThan(280);

  await child.press('Scissors');
  await child.tap([145, 70]);
  expect([await child.joints(), await child.pieces()]).toEqual([['string'], ['body', 'jaw', 'fish']]);
});

test('a machine comes with its motor and a stack in one Undo', async () => {
  const child = await start({ pieces: [card('sign', [40, 270], [40, 20], { fixed: true })] });
  await child.press('Machines');
  await child.press('Cam');
  await child.tap([200, 120]);
  expect(await child.labels()).toEqual(['a · Motor · off']);
  await child.press('Try it');
  await child.pass(600);
  expect((await child.poseOf('cam')).angle).toBeLessThan(-120);
  await child.press('Undo');
  expect((await child.file()).project).toMatchObject({
    crickets: [{ source: '', ports: EMPTY_PORTS }],
    invention: { pieces: [{ name: 'sign' }], parts: [] },
  });
});

test('a machine offers its blocks to a stack that has run, and the room can be made loud from Build', async () => {
  const child = await start({ pieces: [BODY] }, { source: 'forever [display loudness wait 1]' });
  await child.press('Try it');
  await child.press('Machines');
  await child.tap([300, 160]);
  await child.press('Add blocks that do');
  await child.put('display', [90, 40]);
  await child.press('Try it');
  await child.page.locator('.build-panel').getByRole('slider', { name: 'Loudness' }).fill('80');
  await child.pass(500);
  expect(await child.labels()).toEqual(['c · Motor · this way 40', 'a · Display · 80']);
});

test('parts are live on the mat, and a fifth goes to another Cricket', async () => {
  const foil = card('strip', [330, 200], [70, 14], { fixed: true, material: 'foil' });
  const child = await start(
    {
      pieces: [card('arm', [120, 150], [110, 12]), card('post', [160, 90], [30, 60], { fixed: true }), foil],
    },
    { source: 'setlightcolor 30 motoron', ports: { ...EMPTY_PORTS, c: 'motor' } },
  );
  await child.put('motor', [80, 150]);
  await child.put('light', [230, 110]);
  await child.put('resistance', [305, 200]);
  await child.put('distance', [330, 100]);
  await child.stroke([364, 100], [332, 140]);
  await child.put('lightsensor', [270, 110]);
  expect(await child.said()).toContain('All four ports are full');
  await child.page.locator('.note').getByRole('button', { name: 'Add a Cricket' }).click();
  await child.pass(500);
  await child.page.getByRole('slider', { name: 'Daylight' }).fill('0');
  await child.press('Try it');
  await child.pass(1200);
  expect(await child.labels()).toEqual([
    'Cricket 1 · c · Motor · this way 100',
    expect.stringMatching(/^Cricket 1 · a · Light · \w+ 100$/),
    'Cricket 1 · b · Resistance · 0',
    'Cricket 1 · d · Distance · 9 cm',
    'Cricket 2 · a · Light sensor · 100',
  ]);
  expect(await child.mat.locator('.build-stall').textContent()).toBe('Stuck on post!');
  expect(await child.mat.locator('[data-highlight="strip"]').count()).toBe(1);
  expect(await child.mat.locator('.build-glow').getAttribute('d')).toMatch(/^M/);

  await child.press('Put back');
  await child.dragPointer(await child.onScreen([270, 110]), await child.middleOf(child.tile('motor')));
  expect(await child.labels()).toHaveLength(4);
  expect(await accessibilityFaults(child.page)).toEqual([]);
});

test('the keys put a motor on the mat, and a finger drops a wheel on its shaft', async () => {
  const child = await start(
    { pieces: [{ name: 'wheel', x: 80, y: 80, radius: 30 }] },
    {},
    { viewport: { width: 820, height: 1180 }, hasTouch: true },
  );
  await child.tile('motor').focus();
  await child.key('Enter', 'ArrowUp', 'Enter');
  const [motor] = (await child.file()).project.invention?.parts ?? [];
  const devtools = await child.page.context().newCDPSession(child.page);
  const swipe = async (from: { x: number; y: number }, to: { x: number; y: number }) => {
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [to] });
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await child.pass(500);
  };
  await swipe(await child.onScreen([80, 80]), await child.onScreen([motor.x + 5, motor.y]));
  await swipe(await child.middleOf(child.tile('soundsensor')), await child.onScreen([motor.x + 22, motor.y]));
  expect((await child.file()).project.invention).toMatchObject({
    pieces: [{ x: motor.x, y: motor.y }],
    parts: [
      { port: 'a', turns: 'wheel' },
      { port: 'b', on: 'wheel' },
    ],
  });
});

test('every kind of part is drawn on the mat, with a label', async () => {
  const child = new Joiner(await visit());
  const places = DEVICE_KINDS.map((kind, index) => ({
    kind,
    cricket: `C${Math.floor(index / 4)}`,
    port: PORTS[index % 4],
    x: 20 + 25 * index,
    y: 150,
  }));
  const crickets = [...new Set(places.map(({ cricket }) => cricket))].map((name) => ({
    ...blankCricket(name),
    ports: {
      ...EMPTY_PORTS,
      ...Object.fromEntries(
        places.flatMap(({ cricket, port, kind }) => (cricket === name ? [[port, kind]] : [])),
      ),
    },
  }));
  const parts = places.map(({ kind: _, ...part }) => part);
  const project = { name: 'All', crickets, invention: { view: 'side', pieces: [], joints: [], parts } };
  await child.drop('all.katydid', writeProject(project as unknown as Project));
  await child.page.locator('.build-viewport[data-has-world="true"]').waitFor();
  await child.enter();
  await expect
    .poll(async () => {
      await child.pass();
      return (await child.labels()).map((label) => label.split(' · ', 2).join());
    })
    .toEqual(places.map(({ cricket, port }) => `${cricket},${port}`));
});
