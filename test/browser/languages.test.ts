import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { english } from '../../src/messages/english.ts';
import { IDS, LANGUAGES } from '../support/languages.ts';
import { Projects } from './projects.ts';
import { accessibilityFaults, started, useBrowser } from './visit.ts';

const visit = useBrowser();
const translations = LANGUAGES.slice(1);

const languageOf = (page) => page.locator('html').getAttribute('lang');

async function choose(page, from, { code, name }) {
  await page.getByRole('button', { name: from('settings.title'), exact: true }).click();
  await page.getByRole('button', { name, exact: true }).click();
  await page.locator(`html[lang=${code}]`).waitFor();
}

/** All that the page shows or speaks, but for news. Words that stand side by side are kept apart. */
function wordsOn(page) {
  return page.evaluate(() => {
    const parts = [...document.querySelectorAll('title, #app *')].filter(
      (part) => !part.closest('style, .visually-hidden[aria-live]'),
    );
    const words = parts.flatMap((part) => [
      ...['aria-label', 'aria-roledescription', 'aria-valuetext', 'aria-placeholder', 'title'].map((name) =>
        part.getAttribute(name),
      ),
      ...[...part.childNodes].map((node) => node.nodeValue),
    ]);
    return [...new Set(words)].filter((each) => /\p{L}/u.test(each ?? '')).sort();
  });
}

/** The things in the top bar that overlap the next, leave the screen or are too narrow to use. */
function crowdedInTopBar(page) {
  return page
    .locator('.top-bar')
    .locator('h1, input, .save-status, button:visible')
    .evaluateAll((parts) =>
      (document.dir === 'rtl' ? parts.toReversed() : parts).flatMap((part, index, fromLeft) => {
        const { right, width } = part.getBoundingClientRect();
        const limit = fromLeft[index + 1]?.getBoundingClientRect().left ?? innerWidth;
        const least = { BUTTON: 44, INPUT: 90 }[part.tagName] ?? 0;
        return right > limit + 0.5 || width < least ? [part.outerHTML] : [];
      }),
    );
}

test('a language that we lack gets English, and the blocks need only its first messages and the files that the page names', async () => {
  const html = readFileSync(new URL('../../dist/editor/index.html', import.meta.url), 'utf8');
  const isLater = ({ pathname }: URL) =>
    /\.(js|css)$/.test(pathname) && !html.includes(pathname) && !pathname.includes('/en-first-');
  const page = await visit({
    locale: 'mi-NZ',
    provokedError: /Failed to load/,
    prepare: (page) => page.route(isLater, (route) => route.abort()),
  });
  const editor = new Projects(page);
  expect([await languageOf(page), await page.title()]).toEqual(['en', english('shell.title')]);
  expect(await editor.block('forever').count()).toBe(1);
  expect((await wordsOn(page)).filter((words) => IDS.some((id) => words.includes(id)))).toEqual([]);
  expect(await editor.alert()).toContain(english('shell.partlyLoaded'));

  await page.unrouteAll();
  await Promise.all([page.waitForEvent('load'), editor.press(english('projects.reload'))]);
  await started(page);
  expect(await page.getByRole('button', { name: 'Mute' }).count()).toBe(1);
  await page.setViewportSize({ width: 820, height: 1180 });
  expect(await crowdedInTopBar(page)).toEqual([]);
});

/** The rules of axe that other words can break. The rest are checked on every screen, in English. */
const RULES_OF_WORDS = [
  'cat.keyboard',
  'cat.language',
  'cat.name-role-value',
  'cat.semantics',
  'cat.text-alternatives',
];

test('a browser gets its own language, and in every one the top bar and the tools fit', {
  timeout: 300_000,
}, async () => {
  const [netbook, tablet] = [
    { width: 1024, height: 600 },
    { width: 820, height: 1180 },
  ];
  // A mirrored one, since its first screen takes a file more.
  let current = LANGUAGES.find(({ code }) => code === 'ar') ?? expect.unreachable();
  const page = await visit({ locale: 'ar-EG', viewport: netbook });
  const editor = new Projects(page);
  for (const language of new Set([current, ...translations])) {
    const { code, t } = language;
    if (language !== current) await choose(page, current.t, language);
    current = language;
    await editor.key('Escape');
    expect([await languageOf(page), await page.title()]).toEqual([code, t('shell.title')]);
    expect.soft(await editor.block(t('blocks.words.forever.label')).count(), code).toBe(1);
    expect.soft(await crowdedInTopBar(page), code).toEqual([]);
    const overflow = await page.locator('.toolbar').evaluate((bar) => bar.scrollWidth - bar.clientWidth);
    expect.soft(overflow, code).toBe(0);
    await page.setViewportSize(tablet);
    expect.soft(await crowdedInTopBar(page), code).toEqual([]);
    expect.soft(await accessibilityFaults(page, ...RULES_OF_WORDS), code).toEqual([]);
    await page.setViewportSize(netbook);
  }
});

describe.each(translations.slice(0, 1))('with $name', (language) => {
  const { code, name, t } = language;

  function blockStorage() {
    for (const storage of ['localStorage', 'sessionStorage', 'indexedDB'])
      Object.defineProperty(window, storage, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
  }

  test('the menu keeps the projects, Undo and the view, even with storage blocked', async () => {
    const page = await visit({ prepare: (page) => page.addInitScript(blockStorage) });
    const editor = new Projects(page);
    await editor.start('Second', 'lightoff');
    await choose(page, english, language);
    const block = editor.block(t('blocks.words.lightoff.label'));
    expect(await block.count()).toBe(1);
    await editor.press(t('tools.undo'));
    expect(await block.count()).toBe(0);
    await editor.press(t('tools.redo'));

    await editor.press(t('shell.text'));
    await page.getByRole('textbox', { name: t('text.program') }).waitFor();
    await choose(page, t, LANGUAGES[0]);
    await page.getByRole('textbox', { name: 'Your program as text' }).getByText('lightoff').waitFor();
    await editor.press('Blocks');
    expect(await editor.block('light off').count()).toBe(1);
    await editor.press('Projects');
    await expect.poll(() => editor.cards()).toEqual(['My first invention', 'Second']);
  });

  test('the run, its graph and the zoom go on', async () => {
    const page = await visit();
    const editor = new Projects(page);
    await editor.start('Counting', 'forever [collect 7 wait 10]');
    await editor.press('Zoom in');
    await editor.runWith('Magic Wand', editor.block('forever'));
    await page.clock.runFor(2500);
    const view = () => page.locator('.workspace .blocklyBlockCanvas').first().getAttribute('transform');
    const seesPoints = (t, count) =>
      page.getByText(t('data.summary', { name: 'Cricket 1', count, last: 7 })).waitFor();
    const before = await view();
    await seesPoints(english, 3);

    await choose(page, english, language);
    expect([await view(), await page.locator('.wand-badge').count()]).toEqual([before, 1]);
    await page.clock.runFor(2000);
    await seesPoints(t, 5);
    expect(await page.locator('.running-outline').count()).toBe(1);
  });

  test('a lesson, the blocks and the text then read as they do after a fresh start', async () => {
    const page = await visit();
    const editor = new Projects(page);
    await editor.press('New here? Try lesson 1');
    await page.locator('.lesson-card').waitFor();
    await editor.paste('to go :n repeat :n [note 50 2 playsound 20] end');
    const showBothViews = async (t) => {
      await editor.press(t('shell.text'));
      await page.getByRole('textbox', { name: t('text.program') }).waitFor();
      await editor.press(t('shell.blocks'));
    };
    const settledWords = async () => {
      await page.clock.runFor(2000);
      await page.getByText(t('projects.status.saved'), { exact: true }).waitFor();
      // That one comes with the first edit of a visit.
      return (await wordsOn(page)).filter((words) => words !== t('keeping.savedHereOnly'));
    };
    await showBothViews(english);
    await choose(page, english, language);
    const live = await settledWords();
    expect(live).toContain(t('lessons.next'));

    await editor.reload();
    await showBothViews(t);
    expect(live).toEqual(await settledWords());
  });

  test('one that cannot be loaded says so, and can be chosen again', async () => {
    const page = await visit({ provokedError: /Failed to load/ });
    const editor = new Projects(page);
    const cutOff = () => page.route(`**/${code}-*.js`, (route) => route.abort());
    await cutOff();
    await editor.press('Settings');
    await editor.press(name);
    await expect.poll(() => editor.alert()).toBe(english('shell.language.unreachable', { name }));
    expect(await languageOf(page)).toBe('en');
    await page.unrouteAll();
    await choose(page, english, language);

    await cutOff();
    await editor.reload();
    expect([await languageOf(page), await editor.alert()]).toEqual([
      'en',
      english('shell.language.notLoaded', { name }),
    ]);
    await editor.press('Projects');
    await expect.poll(() => editor.cards()).toEqual(['My first invention']);
    await page.unrouteAll();
    await editor.reload();
    expect(await languageOf(page)).toBe(code);
    await editor.press(t('settings.title'));
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});

test('an open Help window follows a change of language', async () => {
  const editor = new Projects(await visit());
  await editor.press('Help');
  await editor.click(editor.block('forever'));
  const help = editor.page.locator('dialog.help');
  expect(await help.getByRole('heading').innerText()).toContain('forever');
  await editor.press('Settings');
  await editor.press('Deutsch');
  await expect.poll(() => help.getByRole('heading').innerText()).not.toContain('forever');
  expect(await help.locator('.help-example').textContent()).not.toContain('forever');
});
