import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { english } from '../../src/messages/english.ts';
import type { MessageId, Translate, Values } from '../../src/messages/translate.ts';
import { Pupil } from './lessons.ts';

/** The editor in any language, since it finds controls by their messages. */
export class Visitor extends Pupil {
  constructor(
    page: Page,
    readonly t: Translate = english,
  ) {
    super(page);
  }

  get firstBlock() {
    return this.page.locator('.workspace .blocklySvg .blocklyBlock').first();
  }

  async binFirstStack() {
    await this.dragPointer((await this.gripOf(this.firstBlock)).grip, { x: 20, y: 400 });
  }

  /** Clicks the last such thing in sight, which is the one in the topmost window. */
  async tap(selector: string) {
    await this.page.locator(selector).filter({ visible: true }).last().click();
    await this.pass();
  }

  async use(id: MessageId, values?: Values) {
    const name = JSON.stringify(this.t(id, values));
    const scope = (await this.page.locator(':popover-open').count()) > 0 ? ':popover-open' : '';
    await this.tap(`${scope} button:is([aria-label=${name}], :text-is(${name}), :has(:text-is(${name})))`);
  }

  sees(selector: string) {
    return this.page.locator(selector).first().waitFor();
  }

  async closeWindows() {
    while ((await this.page.locator('dialog[open]').count()) > 0) await this.key('Escape');
  }

  async openWindow(id: MessageId) {
    await this.closeWindows();
    await this.use(id);
  }

  async openTeachers(page: MessageId) {
    await this.openWindow('projects.title');
    await this.use('teachers.title');
    await this.use(page);
  }

  async compose(category: string, button: MessageId) {
    await this.closeWindows();
    await this.tap(`[data-place="palette:${category}"]`);
    const made = this.page.locator('.blocklyFlyoutButton', { hasText: this.t(button) });
    await this.page.mouse.move(200, 400);
    await this.page.mouse.wheel(0, (await this.middleOf(made)).y - 400);
    await expect.poll(async () => (await this.middleOf(made)).y).toBeLessThan(700);
    await this.clickAt(await this.middleOf(made));
    await this.sees('.composition-dialog');
    await this.pass(400);
  }

  async openLesson(number: number) {
    await this.openWindow('shell.examples');
    await this.page
      .locator('.lesson-tile')
      .nth(number - 1)
      .click();
    await this.sees('.lesson-card');
  }

  async failChallenge() {
    const main = '.lesson-buttons .primary';
    while ((await this.page.locator(main).innerText()) !== this.t('lessons.check')) await this.tap(main);
    await this.tap(main);
    await this.tap('.lesson-answer');
  }
}

type Act = (child: Visitor) => Promise<unknown>;

export interface Screen {
  readonly name: string;
  /** Goes there from the screen before, on a page of 1366×768. */
  readonly reach?: Act;
  /** Opens a menu, at whatever size the page is. Escape closes it. */
  readonly pop?: Act;
  /** What is there once it has loaded. */
  readonly shows?: string;
  /** On a compact page it is in the table's own pane. */
  readonly isOnTable?: boolean;
}

const use =
  (...ids: MessageId[]): Act =>
  async (child) => {
    for (const id of ids) await child.use(id);
  };
const tap =
  (...selectors: string[]): Act =>
  async (child) => {
    for (const selector of selectors) await child.tap(selector);
  };
const place = (...names: string[]) => tap(...names.map((name) => `[data-place="${name}"]`));
const steps =
  (...acts: Act[]): Act =>
  async (child) => {
    for (const act of acts) await act(child);
  };
const closeWindows: Act = (child) => child.closeWindows();

const PROGRAM: readonly Screen[] = [
  { name: 'first visit', shows: '.lesson-invitation' },
  { name: 'settings', pop: tap('.settings-menu > button') },
  { name: 'speed', pop: tap('.clock-controls [aria-haspopup]') },
  { name: 'tags', reach: place('palette:more', 'tool:tags') },
  {
    name: 'help',
    reach: steps(place('palette:light', 'tool:help'), (child) =>
      child.click(child.page.locator('.blocklyFlyout .blocklyBlock').first()),
    ),
    shows: '.help-example svg',
  },
  {
    name: 'sound slider',
    reach: async (child) => {
      await child.closeWindows();
      await place('tool:arrow')(child);
      await child.binFirstStack();
      await child.paste('playsound 3');
    },
    pop: steps(use('tools.tidy'), (child) => child.openNumber(child.firstBlock)),
    shows: '.block-slider',
  },
  {
    name: "a block's menu",
    pop: async (child) => {
      await child.use('tools.tidy');
      const { grip } = await child.gripOf(child.firstBlock);
      await child.page.mouse.click(grip.x, grip.y, { button: 'right' });
    },
    shows: '.blocklyMenu',
  },
  {
    name: 'a note on a block',
    reach: async (child) => {
      await child.binFirstStack();
      await child.paste('if _ [chirp]');
      await place('palette:mine')(child);
    },
    pop: steps(use('tools.tidy'), place('tool:first'), (child) => child.click(child.firstBlock)),
    shows: '.note',
  },
  { name: 'text', reach: place('tool:arrow', 'view:text'), shows: '.cm-content' },
  {
    name: 'text with a mistake',
    reach: async (child) => {
      await child.tap('.procedure-area .cm-content');
      await child.page.keyboard.insertText('\nzzz');
      await child.pass(2000);
    },
    shows: '.problem-count',
  },
];

const DOCK: readonly Screen[] = [
  { name: 'Data, empty', reach: steps(place('undo', 'view:blocks'), use('dock.tabs.data')) },
  {
    name: 'Data',
    reach: async (child) => {
      await child.paste('global [n]\n\nrepeat 5 [collect random 1 9 wait 2]');
      await child.runWith(
        child.t('tools.names.first'),
        child.page.locator('.workspace .blocklySvg .blocklyBlock:has(.blocklyBlock .blocklyBlock)').first(),
      );
      await child.pass(2000);
    },
    shows: '.dock-panel canvas',
  },
  { name: "Data's options", pop: use('data.options') },
  { name: "Data's ways to save", pop: use('data.saveMenu') },
  { name: "Data's table", reach: use('data.showTable') },
  { name: 'Timeline', reach: use('dock.tabs.timeline') },
  { name: 'Variables', reach: use('dock.tabs.variables') },
  { name: 'Test', reach: use('dock.tabs.test') },
  { name: 'Test, recording', reach: use('marking.record') },
  { name: 'Test, recorded', reach: steps((child) => child.pass(1500), use('marking.finish')) },
];

const EDITORS: readonly Screen[] = [
  {
    name: 'melody',
    reach: steps(place('open-panel', 'tool:arrow'), (child) => child.compose('sound', 'music.melody.make')),
    shows: '.sheet',
  },
  { name: 'sound picker', reach: tap('.music-transport .instrument') },
  { name: 'rhythm', reach: (child) => child.compose('sound', 'music.rhythm.make'), shows: '.sheet' },
  { name: 'recording', reach: (child) => child.compose('sound', 'recordings.make') },
  {
    name: 'picture',
    reach: async (child) => {
      await child.closeWindows();
      await child.use('table.parts.addPartTo', { port: 'c' });
      await child.use('part.screen.short');
      await child.compose('light', 'pictures.picture.make');
    },
  },
  { name: 'message', reach: (child) => child.compose('light', 'pictures.message.make') },
];

const TABLE: readonly Screen[] = [
  { name: 'table', reach: closeWindows },
  { name: 'add a part', pop: tap('.free-port') },
  { name: "a part's menu", pop: tap('[data-port="a"] .station-button') },
  { name: "the Cricket's menu", pop: tap('.table-controls [aria-haspopup]') },
  { name: 'remote', pop: use('crickets.remote.open') },
  {
    name: 'two Crickets with sensors',
    reach: async (child: Visitor) => {
      await child.use('crickets.add');
      for (const kind of ['touch', 'lightsensor', 'soundsensor', 'resistance'] as const) {
        await child.tap('.free-port');
        await child.use(`part.${kind}.short`);
      }
    },
  },
  {
    name: 'the newer sensors',
    reach: async (child: Visitor) => {
      await place('tray-page')(child);
      for (const [index, kind] of (['tiltsensor', 'distance', 'thermometer'] as const).entries()) {
        await place(`tray:${kind}`)(child);
        await child.tap(`:popover-open .choice-row:nth-of-type(${index + 1})`);
      }
    },
  },
].map((screen) => ({ ...screen, isOnTable: true }));

const CRICKETS: readonly Screen[] = [
  { name: 'sensors beside the program' },
  { name: 'See all', reach: place('see-all') },
  {
    name: 'micro:bit',
    reach: steps(place('see-all'), tap('.table-controls [aria-haspopup]'), use('table.body.become.microbit')),
    shows: '.microbit',
    isOnTable: true,
  },
  { name: 'micro:bit beside the program', reach: place('cricket:0', 'cricket:1') },
];

const WINDOWS: readonly Screen[] = [
  { name: 'Real board', reach: steps(place('cricket:0'), use('table.board.title')) },
  { name: 'an Uno', reach: (child) => child.tap(`text=${child.t('board.which.uno')}`) },
  { name: 'Share', reach: (child) => child.openWindow('projects.share') },
  { name: 'Hand in', reach: use('handIn.title', 'handIn.save'), shows: '.hand-in-news' },
  { name: 'Projects', reach: (child) => child.openWindow('projects.title'), shows: '.project-card' },
  { name: 'Versions', reach: use('projects.versions') },
  { name: 'memory stick', reach: use('projects.back', 'about.stick.title') },
  { name: 'licences', reach: use('projects.back', 'about.licences.title') },
  { name: 'For teachers', reach: use('projects.back', 'teachers.title') },
  { name: "The class's work", reach: use('teachers.pages.work') },
  {
    name: "The class's work, with work",
    reach: async (child) => {
      const [chooser] = await Promise.all([
        child.page.waitForEvent('filechooser'),
        child.use('marking.chooseFiles'),
      ]);
      await chooser.setFiles({ name: 'Lynn.logo', mimeType: 'text/plain', buffer: Buffer.from('chirp') });
      await child.page.locator('.test-step select').selectOption({ index: 1 });
    },
    shows: '.class-card .failed',
  },
  { name: "a child's work", reach: tap('.class-card button'), shows: 'dialog.pupil' },
  { name: 'Hand out', reach: (child) => child.openTeachers('teachers.pages.handOut') },
  { name: 'Examples', reach: (child) => child.openWindow('shell.examples'), shows: '.lesson-tile' },
  { name: "an example's guide", reach: use('examples.all.cake.name'), shows: '.guide' },
];

const BUILD: readonly Screen[] = [
  {
    name: 'Build, empty',
    reach: steps(use('projects.title', 'projects.new'), place('view:build')),
    shows: '.build-first-hint',
  },
  { name: 'Paint', reach: place('build:paint') },
  { name: 'Stickers', reach: place('build:stickers') },
  { name: 'Machines', reach: place('build:machines') },
  { name: 'Photo', reach: place('build:photo'), shows: 'dialog[open]' },
  { name: 'Shapes', reach: steps(closeWindows, place('build:shapes')) },
  {
    name: 'a chosen piece',
    reach: steps(tap('.build-mat'), place('build:arrow'), tap('.build-mat')),
    shows: '.piece-bar',
  },
  { name: "a piece's sounds", pop: tap('.piece-bar [aria-haspopup]') },
  { name: 'Try it', reach: place('try-it') },
  { name: 'Show', reach: use('show.title'), shows: '.show' },
  { name: 'Print to build', reach: steps((child) => child.openWindow('projects.share'), use('print.title')) },
  { name: 'Build, from above', reach: steps(closeWindows, place('put-back', 'build:look-top')) },
  { name: 'an invention on the table', reach: place('view:blocks'), shows: '.table-invention' },
];

const LESSONS: readonly Screen[] = [
  { name: "a lesson's step", reach: (child) => child.openLesson(2) },
  { name: 'a lesson at the table', isOnTable: true },
  {
    name: "a challenge's answer",
    reach: steps(
      (child) => child.openLesson(12),
      (child) => child.failChallenge(),
    ),
  },
  { name: 'a lesson in Build', reach: place('view:build', 'build:shapes') },
];

const NAMES: readonly Screen[] = [
  {
    name: 'Names',
    reach: steps(
      (child) => child.openTeachers('teachers.pages.names'),
      (child) => child.page.locator('.names-page textarea').fill('Lynn Flynn\nRhys\nRhys'),
    ),
    shows: '.name-rows li',
  },
  {
    name: 'Who is making today?',
    reach: steps(tap('.names-add .primary'), (child) => child.key('Escape')),
    shows: '.who',
  },
  {
    name: "a child's name in the top bar",
    reach: tap('.who li:first-child button'),
    shows: '.app:not(:has(.who))',
  },
];

const MAKING: readonly Screen[] = [
  { name: 'Make a lesson', reach: (child) => child.openTeachers('teachers.pages.make') },
  { name: "a new lesson's start", reach: use('maker.new'), shows: '.maker' },
  { name: "a new lesson's step", reach: use('lessons.next') },
  { name: 'pointing for a lesson', reach: use('maker.point'), shows: '.maker-bar' },
];

/**
 * Every screen of the editor, in an order that one page can walk from a first visit.
 * What is typed on the way has no vowels, so that it is not taken for untranslated English.
 */
export const SCREENS: readonly Screen[] = [
  PROGRAM,
  DOCK,
  EDITORS,
  TABLE,
  CRICKETS,
  WINDOWS,
  BUILD,
  LESSONS,
  NAMES,
  MAKING,
].flat();

export const ROOMY = { width: 1366, height: 768 };

/** Waits for a frame, on no clock. */
function drawn(page: Page) {
  return page.evaluate(
    () =>
      new Promise<void>((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve();
        const observer = new ResizeObserver(() => {
          observer.disconnect();
          port2.postMessage(0);
        });
        observer.observe(document.body);
      }),
  );
}

/** Goes through every screen, and lets `look` see each at each size. */
export async function walk(
  child: Visitor,
  sizes: readonly (typeof ROOMY)[],
  look: (screen: Screen, size: typeof ROOMY) => Promise<unknown>,
): Promise<void> {
  const { page } = child;
  const resize = async (size: typeof ROOMY) => {
    await page.setViewportSize(size);
    await drawn(page);
    await child.pass();
  };
  for (const screen of SCREENS) {
    try {
      await screen.reach?.(child);
      for (const size of sizes) {
        await resize(size);
        const tableTab = page.locator('[data-place="view:table"][aria-pressed="false"]');
        if (screen.isOnTable && (await tableTab.count()) > 0) await tableTab.click();
        await screen.pop?.(child);
        if (screen.shows) await child.sees(screen.shows);
        await page.locator('.waiting').first().waitFor({ state: 'hidden' });
        await look(screen, size);
        if (screen.pop) await child.key('Escape');
      }
      await resize(ROOMY);
    } catch (cause) {
      throw new Error(`The walk stopped at “${screen.name}”, at ${JSON.stringify(page.viewportSize())}`, {
        cause,
      });
    }
  }
}
