import { PinState } from 'avr8js';
import { expect, test } from 'vitest';
import { encodeFrames } from '../../src/board/frames.ts';
import { readHex } from '../../src/board/hex.ts';
import { BAUD } from '../../src/board/line.ts';
import { ReportType } from '../../src/board/protocol.ts';
import type { Cable } from '../board/emulator/cable.ts';
import { Chip } from '../board/emulator/chip.ts';
import { FIRMWARE, Kit, RELEASED_FIRMWARE, SECOND_RELEASE_FIRMWARE } from '../board/kit/kit.ts';
import { imageOf } from '../support/programs.ts';
import { BoardDesk, Usb } from './board.ts';
import { TextView } from './text-view.ts';
import { accessibilityFaults, arrive, useBrowser } from './visit.ts';

const visit = useBrowser();
const OLD_GREETING = encodeFrames([[ReportType.greeting, 0, 0, 7, 0, 0, 0]]);

async function deskWith(chip: Chip) {
  const usb = new Usb(chip);
  const page = await visit({ prepare: usb.prepare, reducedMotion: 'reduce' });
  return { usb, page, desk: new BoardDesk(page, usb) };
}

/** The two pins of a motor in port b. */
const motorPins = ({ ports }: Chip) => [ports.C.pinState(1), ports.D.pinState(5)];

test('a newcomer gets past each failure, and from a blank board to blocks that turn its pins on', async () => {
  const { usb, page, desk } = await deskWith(new Chip({ mockBootloader: { signature: [0x1e, 0x94, 0x06] } }));
  await desk.load('thatway motoron');
  await desk.openWindow();
  expect(await desk.card.innerText()).toContain('Tested on an emulator, not yet on hardware.');
  await desk.press('Port b · Motor');
  expect(await page.locator('.wiring-step:has([aria-expanded=true]) li').allInnerTexts()).toContain(
    'IN2 to D5',
  );

  usb.isPluggedIn = false;
  await desk.press('Choose the board');
  await desk.until('No board was chosen');
  usb.isPluggedIn = usb.isBusy = true;
  await desk.press('Choose the board');
  await desk.until("port won't open");
  expect(await desk.card.innerText()).toContain('For adults:');
  usb.isBusy = false;

  const install = async (reason = "needs Katydid's firmware") => {
    await desk.press('Choose the board');
    await desk.until(reason);
    await desk.press('Install the firmware');
  };
  usb.onWrite = () => {
    for (const byte of OLD_GREETING) usb.chip.cable?.carry(byte, BAUD);
    usb.onWrite = () => {};
  };
  await install('a different version');
  await desk.until('wrong chip');
  await expect.poll(() => usb.isOpen).toBe(false);

  // An old Nano, so that the port must be opened again at another speed, and then back.
  const chip = new Chip({ mockBootloader: { baud: 57_600 } });
  usb.chip = chip;
  usb.onWrite = () => chip.flash[1000] !== 0xff && usb.isPluggedIn && void usb.unplug();
  await install();
  await desk.until('was unplugged');
  usb.onWrite = () => {};
  usb.plugIn();
  await install();
  await expect
    .poll(async () => {
      await desk.pass(100);
      return Number(await page.getByRole('progressbar').getAttribute('value'));
    })
    .toBeGreaterThan(0);
  await desk.until('Connected!');
  expect(Buffer.from(chip.flash).indexOf(readHex(FIRMWARE))).toBe(0);

  await desk.press('Start programming');
  await desk.runWith('Magic Wand', desk.block('that way'));
  await desk.settle(() => motorPins(chip)).toEqual([0, 1]);
  await desk.settle(() => desk.stateOf('Motor')).toBe('Motor · that way 100');
  await desk.press('Stop');
  await desk.settle(() => motorPins(chip)).toEqual([0, 0]);
  await desk.openWindow();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a board that is slow to wake mirrors its sensors, saves, and outlives noise, a reload and a pulled plug', async () => {
  const kit = new Kit({ deafFor: 3000 });
  const { usb, page, desk } = await deskWith(kit.chip);
  await desk.load('motoron\nwaituntil [brightness > 70]\ncollect brightness\nprint 1 / 0');
  await desk.connect();
  kit.inputs.plug({ a: 'light', b: 'motor', c: 'lightsensor', d: null });

  await desk.runWith('Magic Wand', desk.block('motor on'));
  await desk.settle(() => desk.badge()).toBe('Saving…');
  expect(await desk.toast()).toContain('New in port c: Light sensor.');
  await desk.settle(() => desk.badge()).toBe('Saved on the board');
  expect(await desk.outlined()).toEqual(['wait until']);
  expect(await desk.cricketState()).toBe('Real board · Running');

  expect(await page.getByRole('slider', { name: 'Brightness' }).count()).toBe(0);
  await desk.button('Cricket button').click({ force: true });
  expect(await desk.message()).toContain('Press the real button');
  await desk.press('OK');
  expect(motorPins(kit.chip)).toEqual([1, 0]);

  await usb.makeNoise();
  kit.inputs.setSensor({ type: 'sensor', sensor: 'lightsensor', reading: 83 });
  await desk.settle(() => desk.reading('Light sensor')).toBe(83);
  await desk.settle(() => desk.notes()).toEqual([expect.stringContaining('zero')]);
  expect(await desk.toast()).toContain("doesn't keep what");
  await desk.settle(() => page.locator('body').ariaSnapshot()).toContain('lowest 83, highest 83, mean 83');

  await desk.pass(1000);
  await arrive(page);
  expect(await desk.alert()).toContain('Reloading the page disconnected the board');
  await desk.press('Connect again');
  await desk.until('Connected!');
  await desk.press('Start programming');
  await desk.runWith('Magic Wand', desk.block('motor on'));
  await desk.settle(() => desk.stateOf('Motor')).toContain('this way');

  await usb.unplug();
  await desk.settle(() => desk.alert()).toContain('The board was unplugged');
  await desk.settle(() => desk.stateOf('Motor')).toBe('Motor · off');
  expect(usb.isOpen).toBe(false);
  await desk.click(desk.block('motor on'));
  await desk.settle(() => desk.cricketState()).toBe('Running');
});

test('a board with the released firmware works at once, and is offered the update and the new wiring', async () => {
  const chip = new Chip({ firmware: RELEASED_FIRMWARE, mockBootloader: {} });
  const { page, desk } = await deskWith(chip);
  await desk.load('motoron');
  await desk.connect();
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await desk.runWith('Magic Wand', desk.block('motor on'));
  await desk.settle(() => motorPins(chip)).toEqual([1, 0]);
  const angle = () =>
    desk
      .device('Motor')
      .locator('.rotor')
      .evaluate((rotor) => getComputedStyle(rotor).rotate);
  await desk.settle(angle).not.toBe('0deg');
  await desk.settle(angle).not.toBe(await angle());
  await page.emulateMedia({ reducedMotion: 'reduce' });

  await desk.openWindow();
  expect(await desk.card.innerText()).toContain('1\u00a0MΩ in place of 10\u00a0kΩ');
  await desk.button('Update the firmware').dblclick();
  await desk.until('Installing');
  await desk.until('Connected!');
  expect(Buffer.from(chip.flash).indexOf(readHex(FIRMWARE))).toBe(0);
  expect(await desk.card.innerText()).not.toContain('earlier firmware');
});

test('what a board lacks is named at its block, with the update or the simulator as the way on', async () => {
  const { chip, inputs } = new Kit({ firmware: SECOND_RELEASE_FIRMWARE, mockBootloader: {} });
  const { desk } = await deskWith(chip);
  await desk.load('when [distance < 30] [setservo 120]\n\nprint temperature');
  await desk.carry(desk.device('Light'), desk.page.locator('.tray'));
  await desk.connect();
  const hat = desk.block('when');
  await desk.runWith('Magic Wand', hat);
  await desk
    .settle(() => desk.notes())
    .toEqual([expect.stringMatching(/firmware update for when.*distance, setservo/s)]);
  await desk.button('Update the firmware').dblclick();
  await desk.until('Installing');
  await desk.until('Connected!');
  await desk.press('Start programming');

  await desk.runWith('Magic Wand', hat);
  await desk.settle(() => desk.badge()).toBe('Saved on the board');
  for (const sonar of inputs.sonars) Object.assign(sonar, { isWired: true, centimetres: 25 });
  await desk.settle(() => desk.device('Distance sensor').innerText()).toContain('25');
  await desk.settle(() => desk.device('Servo').innerText()).toContain('120');

  await desk.runWith('Magic Wand', desk.block('print'));
  await desk
    .settle(() => desk.notes())
    .toEqual([expect.stringMatching(/temperature needs a part.*Thermometer/)]);
  expect(await desk.device('Thermometer').innerText()).toContain('Not on this board');
  await desk.press('Run without the board');
  await desk.settle(() => desk.cricketState()).not.toContain('Real board');
  expect(await desk.notes()).toEqual([]);
});

test('500 bytes start within 100 ms, more are refused unsent, and a silent board and a new project are told of', async () => {
  const { chip } = new Kit();
  const { usb, page, desk } = await deskWith(chip);
  await desk.connect();
  const padded = (count: number) => `motoron ${'setbox1 1000 '.repeat(count)}wait 1000`;
  const view = await TextView.open(
    page,
    `to long\n${padded(99)}\nend\nto huge\n${padded(200)}\nend\nto again long end`,
  );
  expect(imageOf(padded(99)).bytes.length).toBeGreaterThanOrEqual(500);

  const written = usb.bytesWritten;
  await view.enter('huge');
  await desk
    .settle(() => view.transcript())
    .toContainEqual(expect.stringMatching(/too big for the board by \d+ bytes/));
  expect(usb.bytesWritten).toBe(written);

  let started = 0;
  chip.ports.C.addListener((pins) => {
    if (pins & 2) started ||= chip.cpu.cycles / 16_000;
  });
  const clicked = chip.clock.now();
  await view.enter('long');
  await expect.poll(() => started).toBeGreaterThan(0);
  expect(started - clicked).toBeLessThan(100);

  const cable = chip.cable as Cable;
  cable.toChip = cable.fromChip = () => undefined;
  await view.enter('print 7');
  await desk
    .settle(() => view.transcript())
    .toContainEqual(expect.stringContaining("didn't answer for 3 seconds"));
  await desk.settle(() => desk.cricketState()).toBe('Real board · Not answering');
  cable.toChip = cable.fromChip = (byte) => byte;
  await desk.settle(() => desk.cricketState()).toBe('Real board · Ready');
  await desk.press('Try again');
  await desk.settle(() => view.transcript()).toContainEqual(expect.stringMatching(/^\D*7$/));
  await view.enter('long');
  await desk.pass(400);
  await desk.press('Second Wand');
  await view.clickWord('again');
  await desk.press('Stop, and run this alone');
  await desk.settle(() => desk.badge()).toBe('Saved on the board');
  await desk.settle(() => motorPins(chip)).toEqual([1, 0]);

  await desk.press('Projects');
  await desk.press('New project');
  await desk.settle(() => motorPins(chip)).toEqual([PinState.Input, PinState.Input]);
  await desk.settle(() => desk.cricketState()).toBe('Real board · Ready');
  await desk.openWindow();
  await desk.press('Disconnect');
  await desk.until('Disconnected');
  await expect.poll(() => usb.isOpen).toBe(false);
});

test('a browser with no Web Serial is told so, and still gets the project file and the wiring', async () => {
  const page = await visit({ prepare: (each) => each.addInitScript('delete Navigator.prototype.serial') });
  await page.getByRole('button', { name: 'Real board' }).click();
  const card = page.getByRole('region', { name: 'Connect' });
  expect(await card.getByRole('status').innerText()).toContain("This browser can't talk to a board");
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    card.getByRole('button', { name: 'Save to a file' }).click(),
  ]);
  expect(file.suggestedFilename()).toMatch(/\.katydid$/);
  await page.getByRole('button', { name: 'Extras' }).click();
  expect(await page.locator('.wiring-picture').textContent()).toContain('one leg to D8');
});
