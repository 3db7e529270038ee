import assert from 'node:assert/strict';
import { LANGUAGES } from '../support/languages.ts';
import { longTrace } from '../support/long-trace.ts';
import { longTraceScript } from '../support/long-trace-script.ts';
import { serveUnder } from '../support/plain-server.ts';
import { Child, KEYS } from './child.ts';
import { until } from './driver.ts';

const DEVICES = '.device-state';
const PROGRAM = '.procedure-area .cm-line';

async function runFrom(child: Child, label: string) {
  await child.press('Magic Wand');
  await child.click(await child.block(label));
}

/** Each starts from a fresh page, and ends on something worth a screenshot. */
export const CHAPTERS: Record<string, (child: Child) => Promise<unknown>> = {
  async blocks(child) {
    await child.arrive('forever [ifelse touch? [wait 1] [lightoff]]');
    await child.press('Light');
    const wait = await child.block('wait');
    const label = await child.find('.blocklyFlyout .blocklyBlock > g > text', 'set light color');
    await child.drag({ x: label.left + 8, y: label.y }, { x: wait.left + 8, y: wait.y + wait.height + 14 });
    const { left, width, y } = await child.block('set light color');
    await child.click({ x: left + width + 24, y });
    await child.find('.blocklyHtmlInput');
    await child.type('a', KEYS.control);
    await child.type(`20${KEYS.enter}`);
    await runFrom(child, 'forever');
    await child.hold(await child.find('button', 'Press the touch sensor'), () =>
      child.sees(DEVICES, /Light · red 100/),
    );
    await child.sees(DEVICES, /Light · off/);
  },

  async sound(child) {
    await child.arrive('forever [note 60 2 wait 1]');
    await runFrom(child, 'forever');
    await until('three audible notes', () =>
      child.ask('() => seen.peaks.filter((peak) => peak > 0.05).length >= 3'),
    );
  },

  async text(child) {
    await child.arrive('chirp');
    await child.press('Text');
    await child.click(await child.find(PROGRAM));
    await child.type(`${KEYS.end} display 6 * 7 chrip `);
    await child.sees('.cm-lintRange', /^chrip$/);
    assert.equal(await child.styleOf('.cm-lintRange', 'textDecorationStyle'), 'wavy');
    await child.click(await child.find('[aria-label="Command for the Cricket"]'));
    await child.type(`print 100 + 23${KEYS.enter}`);
    await child.sees('[role=log]', /123/);
  },

  async saving(child) {
    await child.arrive('display 77');
    await child.click(await child.find('input', 'Project name'));
    await child.type('a', KEYS.control);
    await child.type(`Kept${KEYS.enter}`);
    await child.press('Projects');
    await child.find('button', 'Open Kept');
    await child.sees('.save-status', /^Saved$/);
    await child.arrive();
    await child.sees('[aria-label="Project name"]', /^Kept$/);
    await child.block('display');
    await child.press('Share', 'Save to a file');
    await until('the file', async () => /display 77/.test(await child.ask('() => seen.files.at(-1).text()')));
    await child.press('Save a picture of the blocks');
    await until('the picture', () =>
      child.ask("async () => (await seen.files.at(-1).slice(1, 4).text()) === 'PNG'"),
    );
  },

  async music(child) {
    await child.arrive('melody tune [. . . .]\n\ntune');
    await child.click(await child.find('.workspace .blocklySvg .blocklyBlock > g > image'));
    const { x } = await child.find('.sheet-ruler span', '2');
    // At first the window takes a click for the end of a double click.
    await child.pointer({ type: 'pause', duration: 400 });
    await child.click({ x, y: (await child.find('button', 'E4')).y });
    assert.equal(await child.styleOf('.keys-hint', 'visibility'), 'hidden');
    await child.type(KEYS.home);
    await until(
      'help with the keys',
      async () => (await child.styleOf('.keys-hint', 'visibility')) === 'visible',
    );
    await child.picture('melody');
    await child.press('Done', 'Text');
    await child.sees(PROGRAM, /melody tune \[\. e4 \. \.\]/);
  },

  async crickets(child) {
    await child.arrive(
      'repeat 5 [setbox1 box1 + 10 beamir box1]',
      'forever [waituntil [newir?] collect ir display ir]',
    );
    await child.press('Start all');
    await child.sees('.dock-panel', /Cricket 2: 5 points, the last one 50/);
    await child.find('[role=slider]', 'Graph');
  },

  async examples(child) {
    await child.arrive();
    await child.press('Examples');
    await child.find('.lesson-tile');
    await child.picture('gallery');
    await child.press('Birthday cake', 'Blocks');
    await child.sees(DEVICES, /Light · (?:orange|yellow)/);
  },

  async lesson(child) {
    await child.arrive();
    await child.press('Examples');
    await child.click(await child.find('.lesson-tile'));
    await child.press('Next', 'Next', 'Next', 'Next', 'Check it');
    await child.sees('[role=status]', /There are no blocks to try yet/);
    assert.ok(await child.ask('() => seen.answers > 0'), 'No worker answered.');
  },

  async marking(child) {
    await child.arrive();
    await child.press('Projects', 'For teachers', "The class's work");
    await child.find('.marking-steps');
    // No driver can drag from the desktop.
    await child.ask(
      (files) => {
        const dataTransfer = new DataTransfer();
        for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
        window.dispatchEvent(new DragEvent('drop', { dataTransfer }));
      },
      { 'test.txt': ';; check 1 display a 7', 'Ana.logo': 'display 7', 'Bo.logo': 'display 8' },
    );
    await child.sees('.marks-summary', /1 passed, 1 failed/);
  },

  async language(child) {
    const { name, t } = LANGUAGES[1];
    await child.arrive('lightoff');
    await child.press('Settings', name);
    await child.block(t('blocks.words.lightoff.label'));
    await child.picture('translated');
    await child.press(t('settings.title'), 'English');
    await child.block('light off');
    await child.arrive();
  },

  async offline({ driver }) {
    const server = await serveUnder('/once/');
    const child = new Child(driver, server.url);
    try {
      await child.arrive();
      await until('the offline copy', () =>
        child.ask(
          "async () => (await navigator.serviceWorker.getRegistration())?.active?.state === 'activated'",
        ),
      );
    } finally {
      server.stop();
    }
    await child.arrive();
    await child.press('Text');
    await child.sees(PROGRAM, /forever/);
  },

  async invention(child) {
    await child.arrive();
    assert.deepEqual(JSON.parse(await child.driver.evaluate(await longTraceScript())), longTrace());
  },

  async board(child) {
    await child.arrive('motoron');
    await child.press('Real board');
    const hasSerial = await child.ask("() => 'serial' in navigator");
    await child.sees('dialog', hasSerial ? /Choose the board/ : /This browser can't talk to a board/);
  },

  async tablet(child) {
    await child.driver.resize(820, 1180);
    await child.arrive('setlightcolor 50 motoron');
    await runFrom(child, 'set light color');
    await child.sees(DEVICES, /Light · green 100/);
  },

  async licences(child) {
    await child.arrive();
    await child.press('Projects');
    await child.ask("() => document.querySelector('.about-buttons').scrollIntoView()");
    await child.press('Licences');
    await child.sees('.licences', /SIL OPEN FONT LICENSE/);
  },
};
