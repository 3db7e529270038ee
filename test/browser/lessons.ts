import { expect } from 'vitest';
import { Crickets } from './crickets.ts';

/** The editor, with the ways that a child follows a lesson. */
export class Pupil extends Crickets {
  get lesson() {
    return this.page.getByRole('region', { name: 'Lesson', exact: true });
  }

  heading() {
    return this.lesson.getByRole('heading').innerText();
  }

  async step() {
    return (await this.lesson.locator('.lesson-step').innerText()).replace(/\s+/g, ' ');
  }

  async begin(title: string) {
    await this.press('Examples');
    await this.page.locator('.lesson-tile', { hasText: title }).click();
    await this.arrivedAt(title);
  }

  async arrivedAt(title: string) {
    await this.lesson.getByRole('heading', { name: title }).waitFor();
    await this.pass();
  }

  async next() {
    await this.press('Next');
  }

  async check() {
    await this.press('Check it');
    await expect.poll(() => this.lesson.locator('[aria-busy=true]').count()).toBe(0);
    await this.pass();
    return (await this.lesson.getByRole('status').innerText()).replace(/\s+/g, ' ');
  }

  /** The name of what a press in the pointer's ring would land on, so nothing can be covering it. */
  pointedAt() {
    return this.page.evaluate(() => {
      const ring = document.querySelector('.lesson-pointer:not([hidden])')?.getBoundingClientRect();
      if (!ring) return 'nothing';
      const hit = document.elementFromPoint(
        ring.x + Math.min(22, ring.width / 2),
        ring.y + Math.min(18, ring.height / 2),
      );
      const thing = hit?.closest(
        '.station, button, .build-mat, .blocklyBlock, .blocklyFlyoutButton, .cm-line',
      );
      if (!thing) return `no control: ${hit?.outerHTML.slice(0, 80)}`;
      if (thing.closest('.station')) return thing.closest('.station')?.querySelector('fieldset')?.ariaLabel;
      if (thing instanceof HTMLElement) return thing.ariaLabel ?? thing.textContent?.trim();
      const words = thing.querySelector(':scope > g > text, :scope > text')?.textContent?.replace(/\s/g, ' ');
      return `${words} in the ${thing.closest('.blocklyFlyout') ? 'palette' : 'workspace'}`;
    });
  }

  async seesPointerAt(name: string) {
    await expect.poll(() => this.pointedAt()).toBe(name);
  }

  /** Presses whatever is in the ring, which must be each of these in turn. */
  async follow(...names: string[]) {
    for (const name of names) {
      await this.seesPointerAt(name);
      await this.clickAt(await this.middleOf(this.page.locator('.lesson-pointer')));
      await this.pass(500);
    }
  }

  /** Clicks the mat in the ring, or drags along the ring's arrow. */
  async useMat() {
    await this.seesPointerAt('Mat');
    const from = await this.middleOf(this.page.locator('.lesson-pointer'));
    const arrow = this.page.locator('.lesson-drag');
    if (await arrow.isHidden()) await this.clickAt(from);
    else {
      const middle = await this.middleOf(arrow);
      await this.dragPointer(from, { x: 2 * middle.x - from.x, y: 2 * middle.y - from.y });
    }
    await this.pass(500);
  }

  /** A spot of the mat, in millimetres. */
  onMat(x: number, y: number) {
    return this.page.locator('.build-viewport > g').evaluate(
      (mat: SVGGElement, spot) => {
        const { x, y } = DOMPoint.fromPoint(spot).matrixTransform(mat.getScreenCTM() ?? undefined);
        return { x, y };
      },
      { x, y },
    );
  }

  /** Next lights up once the step has been done. */
  async nextWhenReady() {
    await this.lesson.locator('[data-is-ready="true"]').click();
    await this.pass(500);
  }

  /** A point on the workspace, from its corner. */
  async spot(x = 40, y = 30) {
    const palette = await this.page.locator('.workspace .blocklyFlyout').first().boundingBox();
    if (!palette) throw new Error('There is no palette');
    return { x: palette.x + palette.width + x, y: palette.y + y };
  }

  /** Puts a program in place of the one that is there. */
  async write(program: string) {
    await this.press('Text');
    const box = this.page.getByRole('textbox', { name: 'Your program as text' });
    await box.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(program);
    await this.press('Blocks');
  }

  /** Each lesson's tile in Examples, as its title and how far it has got. */
  async progress() {
    await this.press('Examples');
    await this.page.locator('.lesson-tile').first().waitFor();
    const tiles = await this.page
      .locator('.lesson-tile')
      .evaluateAll((all) =>
        all.map((tile) => `${tile.querySelector('strong')?.textContent}: ${tile.lastChild?.textContent}`),
      );
    await this.key('Escape');
    return tiles;
  }

  async printedPages(format: 'A4' | 'Letter') {
    const pdf = await this.page.pdf({ format });
    return pdf.toString('latin1').match(/\/Type\s*\/Page\b/g)?.length;
  }
}
