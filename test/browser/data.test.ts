import { expect, test } from 'vitest';
import { Crickets } from './crickets.ts';
import { accessibilityFaults, arrive, useBrowser } from './visit.ts';

const visit = useBrowser();

/** The editor, with the ways that a child uses the panels under the workspace. */
class Dock extends Crickets {
  readonly panel = this.page.locator('.dock-panel');

  async use(name: string) {
    await this.panel.getByRole('button', { name, exact: true }).click();
    await this.pass();
  }

  /** In a few long frames, which is quick. */
  async skip(ms: number) {
    for (let passed = 0; passed < ms; passed += 250) await this.page.clock.fastForward(250);
  }

  legend() {
    return this.panel
      .getByRole('listitem')
      .allTextContents()
      .then((texts) => texts.map((text) => text.trim()));
  }

  /** What a screen reader says of the graph or lane that has the focus. */
  reading() {
    return this.panel.locator(':focus').getAttribute('aria-valuetext');
  }

  words() {
    return this.page.locator('.timeline-words').innerText();
  }

  async csv() {
    await this.use('Save');
    const { name, bytes } = await this.download('Save CSV');
    return { name, rows: bytes.toString().split('\r\n') };
  }
}

test('collect opens a graph of every Cricket, to read, zoom, save, erase and bring back', async () => {
  const dock = new Dock(await visit({ hasTouch: true }));
  const { page, panel } = dock;
  await dock.openRoom([
    { name: 'Zoë', source: 'repeat 5 [setbox1 box1 + 10 collect box1 wait 1]' },
    { name: '=1+1', source: 'collect 99 erasedata wait 1 collect -7' },
  ]);
  expect(await panel.count()).toBe(0);
  await dock.press('Start all');
  await dock.skip(750);
  const graph = panel.getByRole('slider', { name: 'Graph' });
  await graph.waitFor();
  expect(await dock.legend()).toEqual([
    'Zoë lowest 10, highest 50, mean 30',
    '=1+1 lowest -7, highest -7, mean -7',
  ]);

  const { width, height } = await graph.boundingBox();
  const tip = () => panel.locator('.graph-tip').innerText();
  await graph.hover({ position: { x: width / 2, y: height / 3 } });
  expect(await tip()).toMatch(/^30\s+Zoë\s+Point 3, at 0.2\d* s\s+.* 19\d\d, \d\d:\d\d:00$/);
  await graph.tap({ position: { x: 4, y: height - 10 } });
  expect(await tip()).toMatch(/^-7\s/);
  await graph.focus();
  await dock.key('ArrowUp', 'End', 'ArrowLeft', '+');
  expect(await dock.reading()).toMatch(/^40 at 0.3\d* seconds. Point 4 of Zoë. .* 19\d\d, /);
  expect((await dock.legend())[0]).toBe('Zoë lowest 30, highest 40, mean 35');
  const showAll = panel.getByRole('button', { name: 'Show all' });
  await showAll.click();
  expect(await showAll.isDisabled()).toBe(true);

  const { name, rows } = await dock.csv();
  expect(name).toBe('Room data.csv');
  expect([rows[0], rows.length]).toEqual(['\ufeffRun,Cricket,Time of day,Seconds,Value', 8]);
  expect(rows[1]).toMatch(/^1,Zoë,19\d\d-\d\d-\d\d \d\d:\d\d:\d\d,0,10$/);
  expect(rows[6]).toMatch(/^3,'=1\+1,.*,0,-7$/);

  await dock.use('Compare');
  await panel.getByRole('button', { name: 'Run 3' }).click();
  await dock.key('Escape');
  await dock.use('Erase');
  expect(await panel.getByRole('heading').innerText()).toBe('Nothing is on the graph');
  await dock.use('Bring back');
  expect(await dock.legend()).toEqual(['Zoë: 5 points, the last one 50 · lowest 10, highest 50, mean 30']);

  await dock.press('Data');
  await dock.press('Start all');
  await dock.skip(750);
  expect([await panel.count(), await page.locator('.dock-badge').innerText()]).toEqual([0, '14']);
  await dock.press('Data');
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("the ready stack's runs are compared, set one column against another, and saved for a Danish spreadsheet", async () => {
  const dock = new Dock(await visit({ locale: 'en-DK', timezoneId: 'Europe/Copenhagen' }));
  const { page, panel } = dock;
  await dock.clear();
  await dock.press('Data');
  await dock.use('Collect every 10 minutes');
  await dock.press('Data');
  await dock.rename('warmth', 'heat');
  await dock.setNumber(dock.block('wait'), '1');
  await dock.runWith('Magic Wand', dock.block('forever'));
  await dock.skip(1250);
  await panel.getByRole('slider').waitFor();
  await dock.press('Stop');
  await page.getByRole('slider', { name: 'Brightness' }).fill('80');
  await dock.click(dock.block('forever'));
  await dock.skip(1250);
  await dock.press('Stop');
  expect(await dock.legend()).toEqual([
    'light (0–100) lowest 80, highest 80, mean 80',
    'heat (°C) lowest 20, highest 20, mean 20',
  ]);

  await dock.use('Compare');
  await panel.getByRole('button', { name: 'Run 1' }).click();
  await dock.key('Escape');
  await dock.use('Options');
  await panel.getByRole('group', { name: 'Along the bottom' }).getByRole('button', { name: 'heat' }).click();
  expect(await dock.legend()).toEqual([
    'Run 1 · light (0–100) lowest 50, highest 50, mean 50',
    'Run 2 · light (0–100) lowest 80, highest 80, mean 80',
  ]);
  await panel.getByRole('slider').focus();
  await dock.key('Home', 'ArrowDown');
  expect(await dock.reading()).toMatch(
    /^80 at 1 seconds. Point 2 of Run 2 · light \(0–100\). heat \(°C\): 20. /,
  );

  const { rows } = await dock.csv();
  expect(rows[0]).toBe('\ufeffRun;Cricket;Time of day;Seconds;light (0–100);heat (°C)');
  expect(rows[4]).toMatch(/^2;Cricket 1;1970-01-01 02:00:\d\d;1;80;20$/);
  await dock.use('Save');
  await panel.getByRole('combobox', { name: 'My spreadsheet uses' }).selectOption('comma');
  const { name, bytes } = await dock.download('Save picture');
  expect([name.endsWith(' data.png'), bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16)]).toEqual([
    true,
    'PNG',
    800,
  ]);

  await dock.saved();
  await arrive(page);
  await dock.press('Data');
  expect((await dock.csv()).rows.slice(1)).toEqual(rows.slice(3).map((row) => row.replaceAll(';', ',')));
  await dock.use('Big');
  expect((await panel.getByRole('slider').boundingBox()).width).toBeGreaterThan(1100);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await expect.poll(() => panel.locator(':focus').innerText()).toBe('Big');
});

test('a full table stays small, and Erase lets the Cricket collect again', async () => {
  const dock = new Dock(await visit({ viewport: { width: 1024, height: 600 } }));
  const { page, panel } = dock;
  await dock.openRoom([{ source: `repeat 1000 [setbox1 box1 + 1 ${'collect box1 '.repeat(10)}]` }]);
  await dock.runWith('Magic Wand', dock.block('repeat'));
  await dock.skip(1250);
  await panel.getByText('full, at 10,000 points').waitFor();
  await dock.use('Table');
  await panel.getByRole('region', { name: 'Table of points' }).evaluate((table) => table.scrollTo(0, 1e6));
  await panel.getByRole('row', { name: /^10000 .* 0.999 1000$/ }).waitFor();
  expect(await panel.getByRole('row').count()).toBeLessThan(30);

  await dock.use('Erase');
  await dock.press('Cricket button');
  await panel.getByRole('row', { name: /^1 .* 0.000 1001$/ }).waitFor();
  await dock.press('Stop');
  expect(await dock.notes()).toEqual([]);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a sensor is graphed and saved with no program', async () => {
  const dock = new Dock(await visit());
  await dock.press('Data');
  await dock.use('Sensors');
  await dock.use('Light sensor');
  await dock.skip(500);
  await dock.page.getByRole('slider', { name: 'Brightness' }).fill('80');
  await dock.skip(250);
  await dock.use('Freeze');
  await dock.skip(500);
  expect(await dock.legend()).toEqual(['Light sensor in port c lowest 50, highest 80, mean 59.4']);
  const { rows } = await dock.csv();
  expect(rows[0]).toBe('\ufeffRun,Cricket,Time of day,Seconds,Light sensor in port c');
  const readings = [...Array(11).fill(50), ...Array(5).fill(80)];
  expect(rows.slice(1, -1).map((row) => row.split(',').slice(3).join())).toEqual(
    readings.map((value, index) => `${index / 20},${value}`),
  );
});

test('the timeline tells what happened, and points at the block that did it', async () => {
  const dock = new Dock(await visit());
  const { page, panel } = dock;
  const source = 'setlightcolor 20\nwait 5\nsetlightcolor 90\nwaituntil [dark?]\nnote 60 1';
  await dock.openRoom([{ source, ports: { a: 'light', b: 'lightsensor' } }]);
  await dock.runWith('Magic Wand', dock.block('wait'));
  await dock.skip(750);
  await dock.press('Timeline');
  const light = panel.getByRole('slider', { name: 'Light in port a' });
  await light.waitFor();
  expect(await dock.words()).toMatch(/^Running/);
  await page.getByRole('slider', { name: 'Brightness' }).fill('5');
  await dock.skip(250);
  expect(await dock.words()).toMatch(/^This was the last run/);

  const colours = await light.locator('canvas').evaluate((canvas: HTMLCanvasElement) =>
    [0.3, 0.7].map((across) =>
      canvas
        .getContext('2d')
        .getImageData(canvas.width * across, canvas.height / 2, 1, 1)
        .data.join(),
    ),
  );
  expect(colours).toEqual(['255,0,0,255', '30,60,255,255']);
  await light.click({ position: { x: (await light.boundingBox()).width * 0.7, y: 10 } });
  await dock.pass();
  expect(await dock.words()).toBe(
    'At 0.5 s the light shone blue (color 90, power 100). setlightcolor 90 did it.',
  );
  expect(await dock.notes()).toEqual(['This block did it, at 0.5 s.']);
  expect(await page.locator('.has-tip').getAttribute('data-id')).toBe(
    await dock.block('set light color', 1).getAttribute('data-id'),
  );

  await dock.key('ArrowDown', 'End');
  expect(await dock.reading()).toMatch(/the sensor read 5. That was your own doing, not a block.$/);
  expect(await dock.notes()).toEqual([]);

  await dock.press('Arrow');
  await dock.setNumber(dock.block('set light color'), '25');
  await light.focus();
  await dock.key('Home');
  expect(await dock.reading()).toMatch(/setlightcolor 20 did it, but that has since been changed/);

  await dock.press('Text');
  await page.locator('.cm-content').first().waitFor();
  await dock.use('Later');
  expect(await page.locator('.note-tooltip').innerText()).toBe('This command did it, at 0.5 s.');
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('with a panel open, the zoom buttons and the Command Center stay within reach', async () => {
  const dock = new Dock(await visit());
  const { page } = dock;
  await dock.press('Data');
  await dock.press('Make the panel taller');
  for (const [view, control] of [
    ['Blocks', '.view-controls'],
    ['Text', '.command-line'],
  ]) {
    await dock.press(view);
    for (const [width, height] of [
      [1024, 600],
      [820, 1180],
    ]) {
      await page.setViewportSize({ width, height });
      const [box, panel] = await Promise.all(
        [page.locator(control), dock.panel].map((part) => part.boundingBox()),
      );
      expect(box.y + box.height, `${view} at ${width}`).toBeLessThanOrEqual(panel.y);
    }
  }
  // A phone has no room for both, so the panel takes the program's place and does not lie over it.
  await page.setViewportSize({ width: 390, height: 844 });
  await page.locator('.command-line').waitFor({ state: 'hidden' });
});
