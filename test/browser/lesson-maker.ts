import { expect } from 'vitest';
import { Pupil } from './lessons.ts';

/** The editor, with the ways that a teacher makes a lesson. */
export class Teacher extends Pupil {
  get panel() {
    return this.page.getByRole('complementary', { name: 'Make a lesson' });
  }

  async toMaker() {
    await this.press('Projects');
    await this.press('For teachers');
    await this.press('Make a lesson');
  }

  async use(name: string | RegExp) {
    await this.panel.getByRole('button', { name, exact: true }).click();
    await this.pass();
  }

  box(label: string) {
    return this.panel.getByRole('textbox', { name: label }).first();
  }

  async tick(name: string | RegExp) {
    await this.panel.getByRole('checkbox', { name, exact: true }).first().click();
    await this.pass();
  }

  places() {
    return this.panel.locator('.maker-places li').allInnerTexts();
  }

  async says(...sentences: string[]) {
    const said = () => this.panel.locator('.maker-warning p, .maker-verdict').allInnerTexts();
    await expect
      .poll(async () => (await said()).map((each) => each.trim()), { timeout: 15_000 })
      .toEqual(sentences);
  }

  async finishTask(name: 'Done pointing' | 'Finish recording') {
    await this.page.locator('.maker-bar').getByRole('button', { name }).click();
    await this.pass();
  }

  async savedText() {
    return (await this.download('Save to a file')).bytes.toString();
  }
}
