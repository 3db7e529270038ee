import type { Locator, Page } from 'playwright-core';

export interface Point {
  x: number;
  y: number;
}

/** Only the lines in sight are in the page, so the text is copied out, though not to the system's clipboard. */
export async function copyAll(textbox: Locator): Promise<string> {
  await textbox.press('ControlOrMeta+a');
  const text = await textbox.evaluate((content) => {
    const clipboardData = new DataTransfer();
    content.dispatchEvent(new ClipboardEvent('copy', { clipboardData, bubbles: true, cancelable: true }));
    return clipboardData.getData('text/plain');
  });
  await textbox.press('ArrowRight');
  return text;
}

/** The page as a child uses it: by pointer and keys, and by what can be seen. */
export class Editor {
  /** `root` is the part of the page that it is in. */
  constructor(
    readonly page: Page,
    readonly root: Page | Locator = page,
  ) {}

  /** Lets the page's clock run. */
  pass(ms = 50) {
    return this.page.clock.runFor(ms);
  }

  async press(name: string | RegExp) {
    await this.root.getByRole('button', { name, exact: true }).click();
    await this.pass();
  }

  async key(...keys: string[]) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.pass();
    }
  }

  /** The block on the workspace with exactly these words as one of its labels. */
  block(label: string, nth = 0): Locator {
    return this.labelled('.workspace .blocklySvg', label).nth(nth);
  }

  paletteBlock(label: string, nth = 0): Locator {
    return this.labelled('.blocklyFlyout', label).nth(nth);
  }

  private labelled(area: string, label: string): Locator {
    // Right to left, Blockly ends each label with a mark.
    const words = new RegExp(`^${label.replace(/[?+*[()]/g, '\\$&').replaceAll(' ', '\\s')}\u200f?$`);
    const own = this.page.locator(':scope > g:not(.blocklyEditableField) > text').filter({ hasText: words });
    return this.root.locator(`${area} .blocklyBlock`).filter({ has: own });
  }

  /** The corner of a block's own outline, and a spot on it that is no field. */
  async gripOf(block: Locator) {
    const outline = await block.locator('> .blocklyPath').first().boundingBox();
    const label = await block.locator('> g > text').first().boundingBox();
    if (!outline || !label) throw new Error('The block is not on the screen');
    return {
      corner: outline,
      grip: { x: label.x + Math.min(8, label.width / 2), y: label.y + label.height / 2 },
    };
  }

  async clickAt({ x, y }: Point) {
    await this.page.mouse.click(x, y);
    await this.pass();
  }

  async click(block: Locator) {
    await this.clickAt((await this.gripOf(block)).grip);
  }

  async doubleClick(block: Locator) {
    const { grip } = await this.gripOf(block);
    await this.page.mouse.dblclick(grip.x, grip.y);
    await this.pass();
  }

  async dragPointer(from: Point, to: Point) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 5 });
    await this.pass();
    await this.page.mouse.up();
    await this.pass(400);
  }

  /** Drags a block so that its top left corner lands at `to`. */
  async drag(block: Locator, to: Point) {
    const { corner, grip } = await this.gripOf(block);
    await this.dragPointer(grip, { x: to.x + grip.x - corner.x, y: to.y + grip.y - corner.y });
  }

  async take(category: string, label: string, to: Point, nth = 0) {
    await this.press(category);
    await this.drag(this.paletteBlock(label, nth), to);
  }

  async under(block: Locator): Promise<Point> {
    const { corner } = await this.gripOf(block);
    return { x: corner.x, y: corner.y + corner.height - 6 };
  }

  /** The mouth of a C-shaped block that follows one of its labels. */
  async mouthOf(block: Locator, label?: string): Promise<Point> {
    const { corner } = await this.gripOf(block);
    const words = await block.locator('> g > text').filter({ hasText: label }).first().boundingBox();
    return { x: corner.x + 14, y: (words?.y ?? 0) + 32 };
  }

  /** A block's empty pointed slot, or else its first round one. */
  async slotOf(block: Locator): Promise<Point> {
    const box = await block.locator('> .blocklyOutlinePath, > .blocklyShadow').first().boundingBox();
    if (!box) throw new Error('The block has no slot');
    return box;
  }

  async openNumber(block: Locator, nth = 0) {
    await this.click(block.locator('> .blocklyShadow').nth(nth));
  }

  async type(text: string) {
    await this.page.keyboard.press('ControlOrMeta+a');
    await (text ? this.page.keyboard.type(text) : this.page.keyboard.press('Backspace'));
    await this.key('Enter');
  }

  async setNumber(block: Locator, text: string, nth = 0) {
    await this.openNumber(block, nth);
    await this.type(text);
  }

  async rename(old: string, name: string) {
    await this.page
      .locator('.workspace .blocklySvg .blocklyEditableField')
      .getByText(old, { exact: true })
      .click();
    await this.pass();
    await this.type(name);
  }

  async runWith(wand: 'Magic Wand' | 'Second Wand', block: Locator) {
    await this.press(wand);
    await this.click(block);
  }

  /** Throws the first visit's stack away. */
  async clear() {
    await this.dragPointer((await this.gripOf(this.block('chirp'))).grip, { x: 20, y: 400 });
  }

  /** Pastes program text from the system's clipboard. */
  async paste(text: string) {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.key('ControlOrMeta+v');
  }

  /** Swaps the first visit's stack for a program. */
  async load(text: string) {
    await this.clear();
    await this.paste(text);
  }

  async text() {
    await this.press('Text');
    const text = await copyAll(this.root.getByRole('textbox', { name: 'Your program as text' }));
    await this.press('Blocks');
    return text.trim();
  }

  notes() {
    return this.page.locator('.note p').allInnerTexts();
  }

  /** The first label of each block that is outlined as running. */
  async outlined() {
    const labels = await this.page.locator('.blocklyBlock:has(> .running-outline)').all();
    return Promise.all(
      labels.map(async (block) =>
        (await block.locator('> g > text').first().textContent())?.replace(/\s/g, ' '),
      ),
    );
  }

  badges() {
    return this.root.locator('.wand-badge .number').allTextContents();
  }

  device(name: string): Locator {
    return this.root.getByRole('group', { name });
  }

  stateOf(name: string) {
    return this.device(name).locator('.device-state').innerText();
  }
}
