import { readFileSync } from 'node:fs';
import type { BrowserContext } from 'playwright-core';
import { expect } from 'vitest';
import { Table } from './table.ts';
import { arrive } from './visit.ts';

export function frozen(name: string): string {
  return readFileSync(new URL(`../formats/version-1/${name}`, import.meta.url), 'utf8');
}

/** The editor, with the ways that a child keeps and finds projects. */
export class Projects extends Table {
  status() {
    return this.page.locator('.save-status').innerText();
  }

  /** Lets the one second pass in which a change must be saved. */
  async saved() {
    await this.pass(1000);
    await expect.poll(() => this.status()).toBe('Saved');
  }

  name() {
    return this.page.getByRole('textbox', { name: 'Project name', exact: true }).inputValue();
  }

  async callIt(name: string) {
    await this.page.getByRole('textbox', { name: 'Project name', exact: true }).fill(name);
    await this.key('Enter');
    await this.clickAt({ x: 800, y: 600 });
  }

  alert() {
    return this.page.locator('.alerts').innerText();
  }

  cards() {
    return this.page
      .locator('.project-card')
      .evaluateAll((cards) =>
        cards
          .map((card) => card.querySelector('input')?.value ?? card.querySelector('h3')?.textContent)
          .sort(),
      );
  }

  async openProject(name: string) {
    await this.press('Projects');
    await this.press(`Open ${name}`);
    await expect.poll(() => this.name()).toBe(name);
    await this.pass();
  }

  async start(name: string, program: string) {
    await this.press('Projects');
    await this.press('New project');
    await this.callIt(name);
    await this.paste(program);
  }

  async reload() {
    await arrive(this.page);
  }

  static async inNewTab(context: BrowserContext, url: string) {
    return new Projects(await arrive(await context.newPage(), url));
  }

  async download(button: string) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.press(button)]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  async pick(name: string, content: string | Buffer) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.press('Open a file')]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  }

  drop(name: string, text: string, onto = this.page.locator('main')) {
    return onto.evaluate(
      (main, file) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([file.text], file.name));
        main.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      { name, text },
    );
  }

  /** Puts values straight into the browser's storage. */
  store(name: string, entries: unknown[][]) {
    return this.page.evaluate(
      (job) =>
        new Promise((resolve) => {
          const request = indexedDB.open('katydid');
          request.onsuccess = () => {
            const transaction = request.result.transaction(job.name, 'readwrite');
            for (const [key, value] of job.entries)
              transaction.objectStore(job.name).put(value, key as IDBValidKey);
            transaction.oncomplete = () => resolve(request.result.close());
          };
        }),
      { name, entries },
    );
  }
}
