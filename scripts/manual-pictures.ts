// Takes the manual's pictures from the built editor, so that they can be renewed when it changes.
import { projectOf, type Tab, withBrowser } from '../benchmarks/support/page.ts';
import { film } from './pictures/film.ts';

/** Long enough for a light to glow and for a window to fade in. */
const SETTLING = 1200;
const TOP_LEFT = [{ x: 40, y: 40 }];

async function shoot({ page }: Tab, name: string): Promise<void> {
  await page.waitForTimeout(SETTLING);
  await page.screenshot({ path: `docs/pictures/${name}.png` });
}

async function clickBlock(tab: Tab, label: string): Promise<void> {
  const { x, y } = await tab.placeOf(label);
  await tab.page.mouse.click(x, y);
}

await withBrowser(async (newTab) => {
  await film(await newTab(), 'docs/pictures/making.gif');

  const tab = await newTab();
  const { page } = tab;
  const show = async (cricket: Parameters<typeof projectOf>[0]): Promise<void> => {
    await page.goto('about:blank');
    await tab.open({ ...projectOf({ positions: TOP_LEFT, ...cricket }), name: 'My invention' });
    await page.locator('.alert .icon-button').click();
  };

  await tab.open();
  await tab.press('Magic Wand');
  await clickBlock(tab, 'forever');
  await shoot(tab, 'guide-wand');

  await show({
    source: 'setlightcolor 50\nwait 10\nlightoff',
    ports: { a: 'light', b: null, c: null, d: null },
  });
  await clickBlock(tab, '50');
  await shoot(tab, 'guide-number');

  await show({
    source: 'forever [ifelse dark? [setlightcolor 30] [lightoff]]',
    ports: { a: 'light', b: 'lightsensor', c: null, d: null },
    dressing: { a: 'lantern' },
  });
  await shoot(tab, 'guide-sensor');

  await show({ source: 'tune\n\nmelody tune [c5 e5 g5 - e5 g5 c6 -]' });
  await page.locator('.workspace .blocklySvg image').first().click();
  await shoot(tab, 'guide-melody');
  await page.keyboard.press('Escape');

  await tab.press('Examples');
  await page.getByRole('button', { name: 'Clap counter' }).waitFor();
  await shoot(tab, 'guide-examples');

  await page.getByRole('button', { name: 'Snappy alligator' }).click();
  await page.locator('[data-piece="jaw"]').first().waitFor();
  await shoot(tab, 'build');
});
