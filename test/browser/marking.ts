import { english } from '../../src/messages/english.ts';
import { Projects } from './projects.ts';

/** The editor, with the ways that a teacher records a test and marks a class. */
export class Marking extends Projects {
  async record() {
    await this.press('Test');
    await this.press('Record a test');
  }

  cricketSwitch() {
    return this.flip(english('table.cricket.powerSwitch'));
  }

  cricketButton() {
    return this.press(english('table.cricket.button'));
  }

  news() {
    return this.page.locator('.test-panel').getByRole('status').innerText();
  }

  async openClass() {
    for (const button of ['Projects', 'For teachers', "The class's work"]) await this.press(button);
    await this.button('Choose a test').waitFor();
  }

  summary() {
    return this.page.locator('.marks-summary').getByRole('status').innerText();
  }

  async marks() {
    const rows = await this.page.locator('.class-card').allInnerTexts();
    return rows.map((row) => row.replace(/\s+/g, ' ').trim());
  }

  async pickFor(button: string, path: string) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.press(button)]);
    await chooser.setFiles(path);
  }

  /** As from a file manager, which is the only way that a folder can be dropped. */
  async dropFromDisk(...files: string[]) {
    const browser = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await browser.send('Input.dispatchDragEvent', { type, x: 700, y: 500, data });
  }
}
