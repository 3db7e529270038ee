import { blankCricket, type CricketSetup } from '../../src/project/project.ts';
import { writeFragment } from '../../src/project/share-link.ts';
import { Projects } from './projects.ts';
import { arrive } from './visit.ts';

type Sketch = Partial<Omit<CricketSetup, 'ports'>> & { ports?: Partial<CricketSetup['ports']> };

/** The editor, with the ways that a child looks after a room of Crickets. */
export class Crickets extends Projects {
  /** Follows a share link to a project of these Crickets. */
  async openRoom(sketches: Sketch[]) {
    const [first, ...others] = sketches.map((sketch, index) => {
      const blank = blankCricket(`Cricket ${index + 1}`);
      return { ...blank, ...sketch, ports: { ...blank.ports, ...sketch.ports } };
    });
    const url = this.page
      .url()
      .replace(/#.*|$/, writeFragment({ name: 'Room', crickets: [first, ...others] }));
    await this.page.goto('about:blank');
    await arrive(this.page, url);
  }

  async turnTo(name: string) {
    await this.page.getByRole('group', { name: 'Crickets' }).getByRole('button', { name }).click();
    await this.pass();
  }

  async fromMenu(label: string, choice: string) {
    const { grip } = await this.gripOf(this.block(label));
    await this.page.mouse.click(grip.x, grip.y, { button: 'right' });
    await this.pass();
    await this.page.getByRole('menuitem', { name: choice }).click();
    await this.pass();
  }

  tabs() {
    return this.page.locator('.cricket-tab').evaluateAll((tabs) => tabs.map((tab) => tab.ariaLabel));
  }

  card(name: string) {
    return this.page.getByRole('region', { name, exact: true });
  }

  /** What every device in sight says. */
  captions() {
    return this.page.locator('.device-state:visible').allInnerTexts();
  }

  toast() {
    return this.page.locator('.toast').innerText();
  }
}
