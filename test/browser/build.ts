import type { Invention, Piece, Pose } from '../../src/invention/invention.ts';
import { readProject, writeProject } from '../../src/project/file-format.ts';
import { blankCricket, type CricketSetup, type Project } from '../../src/project/project.ts';
import { box } from '../support/inventions.ts';
import type { Point } from './editor.ts';
import { Projects } from './projects.ts';

/** A spot of the mat, in millimetres with y up. */
export type At = readonly [x: number, y: number];

export function card(name: string, [x, y]: At, [width, height]: At, more: Partial<Piece> = {}): Piece {
  return box(name, x, y, width, height, more);
}

/** The editor, with the ways that a child builds. Places are on the mat, whether in Build or on the table. */
export class Build extends Projects {
  readonly mat = this.page.getByRole('application', { name: 'Mat' });

  async enter() {
    await this.press('Build');
    await this.page.locator('.build .build-mat').waitFor();
    await this.pass();
  }

  /** Opens a project with this invention, as a dropped file, and waits for it on the table. */
  async open(invention: Partial<Invention>, cricket: Partial<CricketSetup> = {}) {
    const project: Project = {
      name: 'Made',
      crickets: [{ ...blankCricket('Cricket 1'), ...cricket }],
      invention: { view: 'side', pieces: [], joints: [], parts: [], ...invention },
    };
    await this.drop('made.katydid', writeProject(project));
    await this.page.locator('.table-invention .build-viewport[data-has-world="true"]').waitFor();
    await this.pass();
  }

  onScreen([x, y]: At): Promise<Point> {
    return this.page.locator('.build-viewport > g').evaluate(
      (mat: SVGGElement, spot) => {
        const { x, y } = new DOMPoint(spot.x, spot.y).matrixTransform(mat.getScreenCTM() ?? undefined);
        return { x, y };
      },
      { x, y },
    );
  }

  /** Waits afterwards, so that the next click is no double click. */
  async tap(at: At) {
    await this.clickAt(await this.onScreen(at));
    await this.pass(500);
  }

  /** Presses at the first spot and moves through the rest, without letting go. */
  async hold(first: At, ...rest: At[]) {
    const { x, y } = await this.onScreen(first);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    for (const at of rest) {
      const to = await this.onScreen(at);
      await this.page.mouse.move(to.x, to.y, { steps: 3 });
    }
    await this.pass();
  }

  async letGo() {
    await this.page.mouse.up();
    await this.pass();
  }

  async stroke(first: At, ...rest: At[]) {
    await this.hold(first, ...rest);
    await this.letGo();
  }

  tile(kind: string) {
    return this.page.locator(`.build-tray [data-kind="${kind}"]`);
  }

  async put(kind: string, at: At) {
    await this.tile(kind).scrollIntoViewIfNeeded();
    await this.dragPointer(await this.middleOf(this.tile(kind)), await this.onScreen(at));
    await this.pass(500);
  }

  /** From back to front. */
  pieces() {
    return this.mat.locator('[data-piece]').evaluateAll((all) => all.map((each) => each.dataset.piece));
  }

  /** Where a piece is drawn, in whole millimetres and degrees. */
  async poseOf(name: string): Promise<Pose> {
    const transform = await this.mat.locator(`[data-piece="${name}"]`).getAttribute('transform');
    const [x = NaN, y = NaN, angle = NaN] = (transform?.match(/-?[\d.]+/g) ?? []).map(
      (each) => Math.round(Number(each)) + 0,
    );
    return { x, y, angle };
  }

  /** What a screen reader is told of each piece. */
  listed() {
    return this.page
      .getByRole('list', { name: 'Pieces and how they are joined' })
      .getByRole('listitem')
      .allTextContents();
  }

  /** The message beside a spot of the mat. */
  said() {
    return this.page.locator('.build .note p').innerText();
  }

  /** The project, as Share saves it. */
  async file(): Promise<{ text: string; project: Project }> {
    await this.press('Share');
    const text = (await this.download('Save to a file')).bytes.toString();
    await this.key('Escape');
    const project = readProject(text);
    if ('cause' in project) throw new Error(`The file would not open: ${project.cause}`);
    return { text, project };
  }
}
