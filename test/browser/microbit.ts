import { Table } from './table.ts';

/** The table, with a micro:bit on it. */
export class MicrobitTable extends Table {
  readonly figure = this.page.getByRole('group', { name: 'micro:bit', exact: true });

  async become(body: 'micro:bit' | 'Cricket') {
    await this.press(/^Change Cricket 1/);
    await this.choose(`Change into a ${body}`);
  }

  /** How many of its lights are on. */
  lit() {
    return this.figure.locator('.lit').count();
  }
}
