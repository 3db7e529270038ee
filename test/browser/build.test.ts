import { expect, test } from 'vitest';
import { EMPTY_PORTS } from '../../src/language/kit.ts';
import { Build, card } from './build.ts';
import { Recording, tapeTime, withAudio } from './sound.ts';
import { accessibilityFaults, useBrowser, type VisitOptions } from './visit.ts';

const visit = useBrowser();
const start = async (options?: VisitOptions) => new Build(await visit(options));

const BALL = { name: 'ball', x: 300, y: 200, radius: 15 };
const WINDMILL = {
  pieces: [card('sail', [120, 150], [100, 16]), BALL],
  parts: [{ port: 'a', x: 120, y: 150, turns: 'sail' }],
} as const;
const SPINS = { source: 'motoron', ports: { ...EMPTY_PORTS, a: 'motor' } } as const;

test('a piece is moved, turned, stretched, changed and copied, one Undo each, and is there after a reload', async () => {
  const child = await start();
  await child.open({ pieces: [card('plank', [100, 150], [80, 20])] });
  await child.enter();
  await child.stroke([100, 150], [200, 100]);
  expect(await child.poseOf('plank')).toEqual({ x: 200, y: 100, angle: 0 });
  const grip = (kind: string) => child.middleOf(child.mat.locator(`[data-grip="${kind}"]`).first());
  const right = await grip('right');
  const [near, far] = [await child.onScreen([0, 0]), await child.onScreen([40, 0])];
  await child.dragPointer(right, { x: right.x + far.x - near.x, y: right.y });
  expect((await child.poseOf('plank')).x).toBe(220);
  const [corner, middle] = [await grip('turn'), await child.onScreen([220, 100])];
  await child.dragPointer(corner, { x: middle.x + corner.y - middle.y, y: middle.y - corner.x + middle.x });
  expect((await child.poseOf('plank')).angle).toBe(90);

  expect(await child.mat.locator('[data-mark="falls"]').count()).toBe(1);
  await child.press('Fixed');
  expect(await child.mat.locator('[data-mark="falls"]').count()).toBe(0);
  await child.press('Made of: Card');
  await child.choose('Wood');
  const name = child.page.getByRole('textbox', { name: 'Name of the piece' });
  await name.fill('if');
  await child.key('Enter');
  expect(await child.said()).toContain('Programs need the word if');
  await name.fill('big wall');
  await child.key('Enter');
  await child.press('Copy');
  expect(await child.pieces()).toEqual(['big-wall', 'big-wall2']);

  await child.key(...Array(6).fill('Control+z'));
  expect(await child.listed()).toEqual(['plank: Card, layer Back, 200 across and 100 up. Fixed to nothing.']);
  await child.key(...Array(5).fill('Control+y'));
  await child.saved();
  await child.reload();
  await child.enter();
  expect(await child.listed()).toEqual([
    'big-wall: Wood, layer Back, 220 across and 100 up. Fixed to the mat.',
  ]);
});

test('Esc and Undo cancel a drag, a double click cuts once, and an empty mat saves as version 1', async () => {
  const child = await start();
  await child.open({ pieces: [card('under', [100, 100], [60, 60]), card('over', [100, 100], [40, 40])] });
  await child.enter();
  await child.stroke([100, 100], [105, 100]);
  for (const key of ['Escape', 'Control+z']) {
    await child.hold([105, 100], [300, 200]);
    await child.key(key);
    await child.letGo();
    expect(await child.poseOf('over')).toMatchObject({ x: 105, y: 100 });
  }
  await child.press('Scissors');
  const { x, y } = await child.onScreen([100, 100]);
  await child.page.mouse.dblclick(x, y);
  await child.pass(600);
  expect(await child.pieces()).toEqual(['under']);
  await child.tap([100, 100]);
  expect(await child.button('Start drawing').count()).toBe(0);
  await child.press('Arrow');
  expect(await child.button('Start drawing').count()).toBe(1);
  expect(JSON.parse((await child.file()).text)).toMatchObject({ version: 1 });
});

test('the Stamper prints a row, and stops at the limit, naming it', async () => {
  const child = await start();
  const pieces = Array.from({ length: 58 }, (_, n) => ({ name: `b${n}`, x: 10 + 7 * n, y: 3, radius: 3 }));
  await child.open({ pieces });
  await child.enter();
  await child.press('Stamper');
  for (const at of [
    [10, 3],
    [100, 100],
    [140, 100],
    [180, 100],
  ] as const)
    await child.tap(at);
  expect((await child.pieces()).slice(58)).toEqual(['b58', 'b59']);
  expect(await child.said()).toContain('Only 60 pieces can be loose');
});

test('Try it runs the program and lets go; the hand lifts a ball; Pause, Step and Put back hold', async () => {
  const child = await start();
  await child.open(WINDMILL, SPINS);
  await child.enter();
  await child.pass(500);
  expect(await child.poseOf('ball')).toMatchObject({ y: 200 });
  await child.press('Try it');
  await child.pass(1000);
  expect(await child.poseOf('ball')).toMatchObject({ y: 15 });
  expect((await child.poseOf('sail')).angle).toBeLessThan(-600);

  await child.hold([300, 15], [300, 120]);
  await child.pass(500);
  expect((await child.poseOf('ball')).y).toBeGreaterThan(110);
  await child.letGo();

  await child.press('Pause');
  const paused = await child.poseOf('sail');
  await child.pass(500);
  expect(await child.poseOf('sail')).toEqual(paused);
  await child.press('Step');
  expect((await child.poseOf('sail')).angle).toBe(paused.angle - 72);

  await child.press('Put back');
  await child.pass(500);
  expect([await child.poseOf('sail'), await child.poseOf('ball')]).toMatchObject([{ angle: 0 }, { y: 200 }]);
  expect(await child.button('Redo').getAttribute('aria-disabled')).toBe('true');
  expect(await child.button('Undo').getAttribute('aria-disabled')).toBe('true');
});

test('a piece rings when it lands, and a program with a mistake is shown in place of the try', async () => {
  const child = await start(withAudio());
  await child.open({ pieces: [{ ...BALL, rings: 10 }] });
  await child.enter();
  await child.press('Try it');
  const now = await tapeTime(child.page);
  await child.pass(600);
  const heard = await Recording.of(child.page);
  expect([heard.isAudible(now, now + 100), heard.isAudible(now + 200, now + 400)]).toEqual([false, true]);

  await child.open({ pieces: [BALL] }, { source: 'wait _' });
  await child.enter();
  await child.press('Try it');
  expect(await child.button('Blocks').getAttribute('aria-pressed')).toBe('true');
  expect(await child.notes()).toHaveLength(1);
  expect(await child.poseOf('ball')).toMatchObject({ y: 200 });
});

test('a run waits for the physics, which a project without an invention never fetches', async () => {
  let deliver = () => {};
  const asked: string[] = [];
  const child = await start({
    prepare: (page) =>
      page.route('**/world-*.js', async (route) => {
        asked.push(route.request().url());
        await new Promise<void>((resolve) => (deliver = resolve));
        await route.continue();
      }),
  });
  await child.enter();
  await child.press('Blocks');
  expect(asked).toEqual([]);
  const opening = child.open(WINDMILL, SPINS);
  await child.mat.waitFor();
  await child.runWith('Magic Wand', child.block('motor on'));
  await child.pass(500);
  expect(await child.stateOf('Motor in port a')).toContain('off');
  deliver();
  await opening;
  await child.pass(500);
  expect((await child.poseOf('sail')).angle).toBeLessThan(-200);
});

test('above the Cricket, a placed sensor reads the hand, the divider moves, and the card has a picture', async () => {
  const child = await start();
  await child.open(
    { pieces: [BALL], parts: [{ port: 'a', x: 100, y: 100 }] },
    { ports: { ...EMPTY_PORTS, a: 'lightsensor' } },
  );
  const sensor = 'Light sensor in port a';
  expect(await child.reading(sensor)).toBe(50);
  expect(await child.device(sensor).getByRole('slider').count()).toBe(0);
  await child.hold([100, 100]);
  await child.pass(500);
  expect(await child.reading(sensor)).toBe(0);
  await child.letGo();

  const height = async () => (await child.mat.boundingBox())?.height ?? NaN;
  const [before, divider] = [await height(), child.page.getByRole('separator')];
  const grip = await child.middleOf(divider);
  await child.dragPointer(grip, { x: grip.x, y: grip.y + 100 });
  expect(await height()).toBeCloseTo(before + 100, 0);
  await divider.press('Home');
  await child.pass();
  expect(await height()).toBeLessThan(before);

  await child.saved();
  await child.press('Projects');
  await child.page.locator('.project-card [data-piece="ball"]').waitFor();
});

test('keys alone choose, move, turn, zoom and remove, and a screen reader hears how pieces are joined', async () => {
  const child = await start();
  await child.open(
    { ...WINDMILL, joints: [{ type: 'string', between: ['ball', null], x: 300, y: 200, x2: 300, y2: 280 }] },
    SPINS,
  );
  await child.enter();
  expect(await child.listed()).toEqual([
    'sail: Card, layer Back, 120 across and 150 up. Turned by the part in port a.',
    'ball: Card, layer Back, 300 across and 200 up. Tied to the mat with string.',
  ]);
  await child.mat.focus();
  await child.key('n', 'Space', 'ArrowUp', 'ArrowUp', 'Space', 'Shift+R');
  const sail = await child.poseOf('sail');
  expect([sail.x, sail.y > 160, sail.angle]).toEqual([120, true, 15]);
  const span = async () => (await child.onScreen([100, 0])).x - (await child.onScreen([0, 0])).x;
  const whole = await span();
  await child.key('+');
  expect((await span()) / whole).toBeCloseTo(1.4);
  await child.key('0', 'n', 'Delete', 'n');
  expect(await child.pieces()).toEqual(['sail']);
  expect(await accessibilityFaults(child.page)).toEqual([]);
});

test('on a tablet, a second finger cancels the drag and pinches', async () => {
  const child = await start({ viewport: { width: 820, height: 1180 }, hasTouch: true });
  await child.open({ pieces: [BALL] });
  await child.enter();
  const devtools = await child.page.context().newCDPSession(child.page);
  const touch = async (
    type: 'touchStart' | 'touchMove' | 'touchEnd',
    ...points: { x: number; y: number }[]
  ) => {
    await devtools.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map((at, id) => ({ ...at, id })),
    });
    await child.pass();
  };
  const [ball, left, further] = [
    await child.onScreen([300, 200]),
    await child.onScreen([250, 200]),
    await child.onScreen([200, 200]),
  ];
  await touch('touchStart', ball);
  await touch('touchMove', left);
  await expect.poll(async () => (await child.poseOf('ball')).x).toBe(250);
  await touch('touchStart', left, ball);
  await touch('touchMove', further, ball);
  await touch('touchEnd');
  expect((await child.poseOf('ball')).x).toBe(300);
  expect((await child.onScreen([250, 200])).x).toBeCloseTo(further.x, -1);
  expect((await child.onScreen([300, 200])).x).toBeCloseTo(ball.x, -1);
});
