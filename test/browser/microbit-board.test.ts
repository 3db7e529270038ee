import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { hexFile } from '../../src/board/microbit/hex-file.ts';
import { EMPTY_PORTS } from '../../src/language/kit.ts';
import { DIGITS, readLights } from '../../src/parts/screen/lights.ts';
import { Board } from '../board/microbit/board.ts';
import { MicrobitKit } from '../board/microbit/kit.ts';
import { SITE } from '../support/plain-server.ts';
import { imageOf } from '../support/programs.ts';
import { BoardDesk, Usb } from './board.ts';
import { MicrobitTable } from './microbit.ts';
import { accessibilityFaults, useBrowser } from './visit.ts';

const visit = useBrowser();
const SEVEN = readLights(DIGITS[7]);

const atUsb = (kit: MicrobitKit) =>
  ({
    clock: kit.clock,
    get cable() {
      return kit.cable;
    },
    open: () => kit.plugCable(),
    powerOff: () => kit.board.powerOff(),
    powerOn: () => kit.board.powerOn(),
  }) as unknown as Usb['chip'];

async function saved(table: BoardDesk | MicrobitTable, button: string) {
  const download = table.page.waitForEvent('download');
  await table.button(button).first().click();
  return readFileSync(await (await download).path(), 'utf8');
}

test('past a V1 and a board that runs something else, the wands drive a micro:bit, which keeps its program', async () => {
  const usb = new Usb(atUsb(new MicrobitKit({ isV1: true })));
  const page = await visit({ prepare: usb.prepare, reducedMotion: 'reduce' });
  const [desk, table] = [new BoardDesk(page, usb), new MicrobitTable(page)];
  await page.evaluate('window.serialVendor = 0x0d28');
  await desk.load('forever [if buttona? [display 7]]');
  await desk.openWindow();
  await desk.press('micro:bit V2');
  expect(await desk.card.innerText()).toContain('Tested on emulators, not yet on hardware.');
  await desk.press('Choose the board');
  await desk.until('This is a micro:bit V1');

  const silent = new MicrobitKit();
  silent.board.powerOff();
  usb.chip = atUsb(silent);
  await desk.press('Choose the board');
  await desk.until('running something else');
  const hex = await saved(desk, 'Save the firmware');
  expect(hex).toBe(hexFile());
  await desk.press('Cancel');

  const kit = new MicrobitKit({ hex });
  usb.chip = atUsb(kit);
  await desk.press('Choose the board');
  await desk.until('Connected!');
  await desk.press('Change into a micro:bit');
  await desk.press('Start programming');
  await table.figure.waitFor();
  await desk.runWith('Magic Wand', desk.block('forever'));
  await desk.settle(() => desk.badge()).toBe('Saved on the board');
  kit.board.buttons[0] = true;
  kit.board.brightness = 83;
  await desk.settle(() => kit.board.matrix.seen()).toBe(SEVEN);
  await desk.settle(() => table.lit()).toBe(7);
  await desk.settle(() => desk.button('Light sensor 83').count()).toBe(1);
  await desk.press('Stop');
  await desk.settle(() => desk.cricketState()).toBe('Real board · Ready');

  await usb.unplug();
  await desk.settle(() => desk.alert()).toContain('The board was unplugged');
  kit.board.powerOn();
  await kit.clock.run(200);
  expect(kit.board.matrix.seen()).toBe(SEVEN);
  await desk.openWindow();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('points from a window sill are fetched, a full log is told of, and the program stays on the screen', async () => {
  const first = imageOf('columns [light]\ncollectlight 1 wait 1 collectlight 2');
  const kit = new MicrobitKit({ hex: hexFile({ first, ports: EMPTY_PORTS }) });
  await kit.clock.run(300);
  await kit.switchOffAndOn();
  await kit.clock.run(300);
  const usb = new Usb(atUsb(kit));
  const page = await visit({ prepare: usb.prepare, reducedMotion: 'reduce' });
  const desk = new BoardDesk(page, usb);
  await page.evaluate('window.serialVendor = 0x0d28');
  await desk.load('repeat 10001 [collect 1]');
  await desk.openWindow();
  for (const name of ['micro:bit V2', 'Choose the board']) await desk.press(name);
  await desk.until('Connected!');
  const news = page.getByRole('dialog').getByRole('alert');
  await desk.settle(() => news.innerText()).toMatch(/^Fetched 4 points .* their time of day is not known/);
  for (const name of ['Change into a micro:bit', 'Start programming']) await desk.press(name);
  await desk.runWith('Magic Wand', desk.block('repeat'));
  await desk.settle(() => desk.alert(), 500).toContain("The micro:bit's log is full.");
  expect(await desk.block('repeat').count()).toBe(1);
});

test('offline, a browser with no Web Serial gets one hex that holds the program, or is shown why not', async () => {
  const page = await visit({
    url: pathToFileURL(join(SITE, 'katydid.html')).href,
    offline: true,
    prepare: (each) => each.addInitScript('delete Navigator.prototype.serial'),
  });
  const table = new MicrobitTable(page);
  await table.become('micro:bit');
  await table.load('display distance');
  await table.press('Real board');
  await table.press('Save with my program');
  await expect.poll(() => table.notes()).toEqual([expect.stringContaining('Distance')]);
  await table.press('Undo');
  await table.paste('display 7');
  await table.press('Real board');
  const board = new Board({ hex: await saved(table, 'Save with my program') });
  await board.clock.run(200);
  expect(board.matrix.seen()).toBe(SEVEN);
});
