import { expect, test, vi } from 'vitest';
import { MicrobitKit } from '../../../../test/board/microbit/kit.ts';
import { fillStorage, Tab, useEmptyStorage } from '../../model/data/testing/tab.ts';
import { StoredPoints } from './stored-points.ts';

useEmptyStorage();
const NOON = Date.UTC(2026, 5, 1, 12);
const COUNTING = 'forever [setbox1 box1 + 1 collect box1 wait 2]';
const upTo = (length: number) => Array.from({ length }, (_, value) => value + 1);

/** An emulated micro:bit, and the page that it is plugged into. */
class Sill {
  tab: Tab;
  points: StoredPoints;
  readonly news: (number | 'failed')[] = [];

  constructor(readonly kit = new MicrobitKit()) {
    vi.spyOn(Date, 'now').mockImplementation(() => NOON + Math.round(kit.clock.now()));
  }

  /** Into a page that has just been loaded. */
  async plugIn(spoil = (_link: MicrobitKit['link']) => {}) {
    this.tab = await Tab.open();
    await this.kit.connect();
    const { link } = this.kit;
    spoil(link);
    const points = new StoredPoints(link, {
      data: this.tab.data,
      collector: this.tab.collector,
      headingOf: (number) => ({ column: ['light', 'warmth'][number] ?? '' }),
      onFetched: (fetched) => this.news.push(fetched === 'failed' ? fetched : fetched.length),
    });
    link.listen((event) => points.hear(event));
    link.watch((event) => (event.type === 'started' ? points.noteStart(event.time) : points.hear(event)));
    this.points = points;
    await this.settle();
  }

  unplug() {
    this.points.close();
    this.kit.cable.unplug();
  }

  /** Storage is not on the emulator's clock, so each has turns. */
  async pass(ms: number) {
    for (let passed = 0; passed < ms; passed += 5) {
      await this.kit.clock.run(5);
      for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
    }
  }

  async settle() {
    let isDone = false;
    void this.points.move().then(() => (isDone = true));
    while (!isDone) await this.pass(5);
  }

  async left() {
    return ((await this.kit.clock.until(this.kit.link.points())) as { count: number }).count;
  }
}

test('points that were seen live and points from the sill make one run, with their times of day', async () => {
  const sill = new Sill();
  await sill.plugIn();
  await sill.kit.run(COUNTING, 0);
  const start = Date.now();
  await sill.pass(500);
  expect(sill.tab.values).toEqual([[1, 2, 3]]);
  sill.unplug();
  await sill.kit.clock.run(1000);
  await sill.plugIn();
  await sill.kit.clock.until(sill.kit.link.stop());
  sill.unplug();
  await sill.plugIn();

  const [run] = sill.tab.data.runs;
  expect(sill.tab.values).toEqual([upTo(8)]);
  expect(run.times).toEqual(upTo(8).map((row) => 200 * (row - 1)));
  // Only the line's delay is between the two clocks.
  expect(run.times.map((time, row) => Math.round((run.timesOfDay[row] - start - time) / 50) || 0)).toEqual(
    upTo(8).fill(0),
  );
  expect([sill.news.slice(-2), await sill.left()]).toEqual([[5, 0], 0]);
});

test('after a power cut the seconds and the columns are kept, and no time of day is made up', async () => {
  const sill = new Sill(await MicrobitKit.connected());
  await sill.kit.run('columns [light warmth]\nrepeat 2 [collectlight 5 collectwarmth 21 wait 2]', 500);
  await sill.kit.saved();
  const cut = Date.now();
  await sill.kit.switchOffAndOn();
  await sill.kit.clock.run(500);
  await sill.plugIn();
  const columns = [
    { name: 'light', values: [5, 5] },
    { name: 'warmth', values: [21, 21] },
  ];
  expect(sill.tab.data.runs).toMatchObject([
    { times: [0, 200], columns, timesOfDay: [null, null] },
    { times: [0, 200], columns, timesOfDay: [expect.any(Number), expect.any(Number)] },
  ]);
  const [before, after] = sill.tab.data.runs;
  expect([cut < before.collectedBefore, before.collectedBefore <= after.timesOfDay[0]]).toEqual([true, true]);
});

test('nothing is erased until it is stored, and nothing comes twice if the erasing is lost', async () => {
  const sill = new Sill(await MicrobitKit.connected());
  await sill.kit.run('repeat 300 [setbox1 box1 + 1 collect box1]', 400);
  const makeRoom = fillStorage();
  await sill.plugIn();
  await sill.settle();
  expect([sill.tab.values, await sill.left()]).toEqual([[upTo(300)], 300]);

  makeRoom();
  sill.unplug();
  await sill.plugIn((link) => vi.spyOn(link, 'erasePoints').mockResolvedValue('lost'));
  await sill.kit.run('collect 301', 0);
  await sill.pass(100);
  expect([sill.tab.values.flat(), await sill.left()]).toEqual([upTo(301), 301]);

  sill.unplug();
  await sill.plugIn();
  expect([sill.tab.values.flat(), await sill.left()]).toEqual([upTo(301), 0]);
});

test('a fast program over a line that loses bytes gives every point once, and each start a run', async () => {
  const sill = new Sill();
  await sill.plugIn();
  const { cable } = sill.kit;
  const carry = cable.carry.bind(cable);
  let bytes = 0;
  cable.carry = (byte) => ++bytes % 1009 && carry(byte);
  await sill.kit.run('repeat 150 [setbox1 box1 + 1 collect box1 repeat 5 []]', 0);
  await sill.pass(1000);
  await sill.settle();
  cable.carry = carry;
  for (const text of ['collect 1 wait 1 collect 2', 'erasedata collect 3 wait 1 collect 4']) {
    await sill.kit.run(text, 0);
    await sill.pass(300);
  }
  expect(sill.tab.values).toEqual([upTo(150), [1, 2], [3, 4]]);
  expect(sill.tab.data.runs.map(({ isPutAway }) => !!isPutAway)).toEqual([true, true, false]);
});
