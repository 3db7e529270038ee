import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { Chip } from '../board/emulator/chip.ts';
import { Table } from './table.ts';

/** No longer than the page waits for an answer. */
const SLICE = 200;

/** An emulated chip at the other end of the page's `navigator.serial`. Its time passes only for bytes, or when asked. */
export class Usb {
  isPluggedIn = true;
  isBusy = false;
  isOpen = false;
  bytesWritten = 0;
  /** Called after each write. */
  onWrite = () => {};
  private page!: Page;
  private heard: number[] = [];
  private baud = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(public chip: Chip) {}

  prepare = async (page: Page) => {
    this.page = page;
    await page.addInitScript({ path: join(import.meta.dirname, 'stand-in-serial.js') });
    await page.exposeFunction('serialIsThere', () => this.isPluggedIn);
    await page.exposeFunction('serialOpen', (baud: number) => this.inTurn(() => this.open(baud)));
    await page.exposeFunction('serialWrite', (bytes: number[]) => this.inTurn(() => this.write(bytes)));
    await page.exposeFunction('serialSignal', (isOn: boolean) =>
      this.inTurn(() => isOn && this.chip.cable?.reset(this.baud)),
    );
    await page.exposeFunction('serialClose', () => this.inTurn(() => this.close()));
  };

  async pass(ms: number) {
    const bytes = await this.inTurn(async () => {
      await this.chip.clock.run(ms);
      return this.heard.splice(0);
    });
    await this.page.evaluate(`standInSerial.deliver(${JSON.stringify(bytes)})`);
  }

  makeNoise() {
    return this.page.evaluate('standInSerial.fail("FramingError")');
  }

  async unplug() {
    this.isPluggedIn = false;
    this.chip.powerOff();
    await this.page.evaluate('standInSerial.fail("NetworkError")');
  }

  plugIn() {
    this.isPluggedIn = true;
    this.chip.powerOn();
  }

  private open(baud: number) {
    if (this.isBusy || !this.isPluggedIn) return false;
    this.baud = baud;
    this.heard = [];
    this.chip.open(baud).listen((bytes) => this.heard.push(...bytes));
    this.isOpen = true;
    return true;
  }

  private async close() {
    await this.chip.cable?.close();
    this.isOpen = false;
  }

  private async write(bytes: number[]) {
    const { cable, clock } = this.chip;
    this.bytesWritten += bytes.length;
    cable?.write(Uint8Array.from(bytes));
    await clock.until(() => cable?.nextArrival === Infinity);
    // Until the answer is complete, or a talkative program has had its say.
    for (let ms = 0, before = -1; ms < 20 && before < this.heard.length; ms += 2) {
      before = this.heard.length;
      await clock.run(2);
    }
    this.onWrite();
    return this.heard.splice(0);
  }

  private inTurn<T>(work: () => T | Promise<T>) {
    const done = this.queue.then(work);
    this.queue = done;
    return done;
  }
}

/** The editor with a board beside it, whose time passes with the page's. */
export class BoardDesk extends Table {
  constructor(
    page: Page,
    readonly usb: Usb,
  ) {
    super(page);
  }

  override async pass(ms = 50) {
    for (let left = ms; left > 0; left -= SLICE) {
      await this.usb.pass(Math.min(left, SLICE));
      await super.pass(Math.min(left, SLICE));
    }
  }

  get card() {
    return this.page.getByRole('region', { name: 'Connect' });
  }

  async openWindow() {
    await this.page.getByRole('banner').getByRole('button', { name: 'Real board' }).click();
    await this.card.waitFor();
  }

  /** Lets time pass until an expectation of `read` is met. */
  settle<T>(read: () => T | Promise<T>, step = 50) {
    const passAndRead = async () => {
      await this.pass(step);
      return read();
    };
    return expect.poll(passAndRead, { interval: 0, timeout: 60_000 });
  }

  async until(words: string) {
    await this.settle(() => this.card.getByRole('status').innerText(), SLICE).toContain(words);
  }

  async connect() {
    await this.openWindow();
    await this.press('Choose the board');
    await this.until('Connected!');
    await this.press('Start programming');
  }

  alert() {
    return this.page.locator('.alerts').innerText();
  }

  toast() {
    return this.page.locator('.toast').innerText();
  }

  badge() {
    return this.page.locator('.board-badge').innerText();
  }
}
