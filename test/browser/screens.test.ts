import { expect, test } from 'vitest';
import { pseudo, speakPseudo, untranslatedIn } from './pseudo-language.ts';
import { clippedWords, controlFaults, wordsOnPage } from './screen-faults.ts';
import { ROOMY, Visitor, walk } from './screens.ts';
import { accessibilityFaults, useBrowser } from './visit.ts';

const visit = useBrowser();
const LONG = 600_000;
/** Twice as slow. Without it there are fewer sizes, and the screens take turns at the themes other than the usual one. */
const IS_THOROUGH = !!process.env.THOROUGH;

const ZOOMED = { width: 683, height: 384 };
const NETBOOK = { width: 1024, height: 600 };
const TABLET = { width: 820, height: 1180 };
const PHONE = { width: 390, height: 844 };
const SMALL_PHONE = { width: 360, height: 640 };
const turned = ({ width, height }: typeof ROOMY) => ({ width: height, height: width });

const THEMES = [
  { colorScheme: 'dark', contrast: 'no-preference' },
  { colorScheme: 'dark', contrast: 'more' },
  { colorScheme: 'light', contrast: 'more' },
  { colorScheme: 'light', contrast: 'no-preference' },
] as const;

/** Keeps each fault once, with where it was first seen. */
class Faults {
  private readonly places = new Map<string, string>();

  note(place: string, faults: readonly string[]) {
    for (const fault of faults) if (!this.places.has(fault)) this.places.set(fault, place);
  }

  get all() {
    return [...this.places].map(([fault, place]) => `${place}: ${fault}`);
  }
}

test('every screen can be used at every size, and axe finds nothing in any theme', {
  timeout: LONG,
}, async () => {
  const page = await visit();
  const faults = new Faults();
  const sizes = [ROOMY, NETBOOK, ZOOMED, SMALL_PHONE, ...(IS_THOROUGH ? [TABLET, turned(SMALL_PHONE)] : [])];
  let turn = 0;
  await walk(new Visitor(page), sizes, async ({ name }, size) => {
    const place = `${name} at ${size.width}×${size.height}`;
    faults.note(place, await page.evaluate(controlFaults));
    faults.note(place, await page.evaluate(clippedWords));
    if (size !== ROOMY) return;
    for (const theme of IS_THOROUGH ? THEMES : [THEMES[turn++ % 3], THEMES[3]]) {
      await page.emulateMedia(theme);
      const contrast = theme.contrast === 'more' ? '[data-contrast]' : ':not([data-contrast])';
      await page.locator(`html[data-theme="${theme.colorScheme}"]${contrast}`).waitFor();
      // A theme changes only colours.
      const rules = theme === THEMES.at(-1) ? [] : ['color-contrast'];
      faults.note(
        `${name}, ${theme.colorScheme}, contrast ${theme.contrast}`,
        await accessibilityFaults(page, ...rules),
      );
    }
  });
  expect(faults.all).toEqual([]);
});

test('every screen holds a longer language, and all its words are translated', {
  timeout: LONG,
}, async () => {
  const page = await visit({ prepare: speakPseudo });
  const faults = new Faults();
  await walk(
    new Visitor(page, pseudo),
    [ROOMY, PHONE, ...(IS_THOROUGH ? [turned(PHONE)] : [])],
    async ({ name }, size) => {
      const place = `${name} at ${size.width}×${size.height}`;
      faults.note(place, await page.evaluate(controlFaults));
      faults.note(place, await page.evaluate(clippedWords));
      if (size === ROOMY) faults.note(place, (await page.evaluate(wordsOnPage)).flatMap(untranslatedIn));
    },
  );
  expect(faults.all).toEqual([]);
});

test('a spoilt screen is found out', async () => {
  const page = await visit({ viewport: ZOOMED });
  await page.evaluate(() => {
    const spoil = (selector: string, style: Partial<CSSStyleDeclaration>) =>
      Object.assign(document.querySelector<HTMLElement>(selector)?.style ?? {}, style);
    spoil('[data-place="undo"]', { height: '40px' });
    spoil('[data-place="stop"]', { position: 'fixed', inset: '400px 0 auto auto' });
    spoil('.lesson-invitation', { position: 'fixed', inset: '0 auto auto 40px', zIndex: '9' });
    spoil('.dock-tab', { maxWidth: '44px', fontSize: '22px' });
    spoil('.workspace', { height: '100px' });
  });
  expect(await page.evaluate(controlFaults)).toEqual([
    expect.stringMatching(/“Project name” .* is covered by “New here/),
    expect.stringMatching(/“Undo” .* is \d+×40/),
    expect.stringMatching(/“Stop” .* is out of reach/),
    expect.stringMatching(/workspace has only \d+×100/),
  ]);
  expect(await page.evaluate(clippedWords)).toContain('“Data” (dock-tab) is clipped');
  expect((await page.evaluate(wordsOnPage)).flatMap(untranslatedIn)).toContain('Scissors');
});
