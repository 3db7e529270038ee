// The README's moving picture: a flower is drawn, painted, given a motor and a block, and tried.
import { projectOf, type Tab } from '../../benchmarks/support/page.ts';
import type { At } from '../../test/browser/build.ts';
import { stopClock } from '../../test/browser/visit.ts';
import { Camera, drawPointer } from './camera.ts';

const MIDDLE: At = [210, 160];

/** A loop round the middle of the mat, with five bulges. */
function petals(radius: number, bulge: number): At[] {
  return Array.from({ length: 101 }, (_, percent) => {
    const angle = (2 * Math.PI * percent) / 100;
    const reach = radius + bulge * Math.abs(Math.sin(2.5 * angle));
    return [MIDDLE[0] + reach * Math.sin(angle), MIDDLE[1] - reach * Math.cos(angle)];
  });
}

export async function film(tab: Tab, path: string): Promise<void> {
  const { page } = tab;
  const child = new Camera(page);
  const button = (name: string) => child.middleOf(page.getByRole('button', { name, exact: true }));
  const click = async (name: string) => child.pressAt(await button(name));
  const draw = async ([first = MIDDLE, ...rest]: At[], pointsAFrame: number) =>
    child.pressAt(await child.onScreen(first), async () => {
      for (const [index, at] of rest.entries()) {
        await child.jumpTo(await child.onScreen(at));
        if (index % pointsAFrame === 0) await child.watch(1);
      }
    });

  await stopClock(page);
  const cricket = { source: 'setpower 25', positions: [{ x: 80, y: 80 }] };
  await tab.open({ ...projectOf(cricket), name: 'Spinning flower' });
  await child.pass(500);
  await page.locator('.alert .icon-button').click();
  await child.enter();
  await child.press('Stickers');
  await child.press('Backdrops');
  await child.press('Meadow');
  await child.press('Paint');
  await child.press('Thick brush');
  await child.press('Draw');
  await child.press('yellow');
  await page.evaluate(drawPointer);
  await child.jumpTo(await button('Draw'));

  await draw(petals(55, 50), 5);
  await click('Paint');
  await click('red');
  await draw(petals(40, 42), 6);
  await click('blue');
  await draw(petals(22, 0), 14);
  const shaft = await child.onScreen(MIDDLE);
  await child.pressAt(await button('Motor'), () => child.glideTo(shaft, 9));
  await child.watch(4);

  await click('Blocks');
  await click('Action');
  const { corner, grip } = await child.gripOf(child.paletteBlock('motor on'));
  const { x, y } = await child.under(child.block('set power'));
  await child.pressAt(grip, async () => {
    await child.glideTo({ x: x + grip.x - corner.x + 10, y: y + grip.y - corner.y + 12 }, 9);
    await child.watch(2);
  });
  await child.watch(5);

  await click('Build');
  await click('Try it');
  await child.watch(40);
  child.saveGif(path);
}
