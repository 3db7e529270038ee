import { expect, test } from 'vitest';
import { FLOORS } from '../../src/invention/floors/floors.ts';
import { EMPTY_PORTS } from '../../src/language/kit.ts';
import { writeProject } from '../../src/project/file-format.ts';
import { blankCricket } from '../../src/project/project.ts';
import { measurePdf } from '../support/pdf.ts';
import { Build, card } from './build.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();
const printed = async ({ page }: Build) => measurePdf(await page.pdf({ preferCSSPageSize: true }));
const hasLine = ({ lines }, width, height) =>
  lines.some(([across, up]) => Math.abs(across - width) < 0.1 && Math.abs(up - height) < 0.1);

test('an invention prints at its true size on A4 and Letter, and saves in millimetres', async () => {
  const page = new Build(await visit());
  const eye = { type: 'sticker', id: 'eye', x: 20, y: 0, width: 16, height: 16 };
  const invention = {
    pieces: [
      card('jaw', [150, 100], [120, 35], { angle: 20, decorations: [eye] }),
      { name: 'crank', x: 60, y: 200, radius: 30, toothed: true, material: 'wood' },
      card('body', [210, 40], [400, 60], { fixed: true, colour: '#55aa55' }),
      card('fish', [330, 200], [50, 25]),
    ],
    joints: [
      { type: 'pin', between: ['jaw', null], x: 110, y: 85 },
      { type: 'string', between: ['fish', null], x: 330, y: 205, x2: 330, y2: 285 },
    ],
    parts: [{ port: 'a', x: 60, y: 200, turns: 'crank' }],
  };
  await page.open(invention, {
    source: 'forever [motoronfor 5 reverse]',
    ports: { ...EMPTY_PORTS, a: 'motor' },
  });
  await page.key('ControlOrMeta+p');
  for (const [paper, size] of [
    ['A4', [210, 297]],
    ['Letter', [216, 279]],
  ]) {
    await page.page.getByLabel(paper, { exact: true }).check();
    const pages = await printed(page);
    for (const each of pages) expect(each.size).toEqual(size);
    const sheets = pages.filter(({ text }) => text.includes('This ruler'));
    expect(sheets.map(({ text }) => text.match(/body: row \d of 2/)?.[0])).toEqual([
      undefined,
      'body: row 1 of 2',
      'body: row 2 of 2',
    ]);
    for (const sheet of sheets) expect(hasLine(sheet, 100, 0)).toBe(true);
    expect([hasLine(sheets[0], 120, 35), hasLine(sheets[0], 50, 25), hasLine(sheets[1], 60, 400)]).toEqual([
      true,
      true,
      true,
    ]);
    const words = pages.map(({ text }) => text).join('');
    for (const wanted of [
      '1 split pin',
      'through jaw and the base',
      'runs 80 mm to hole 3',
      'The wiring',
      'reverse',
    ])
      expect(words).toContain(wanted);
    expect(pages.every(({ text }) => text !== '')).toBe(true);
  }

  const svg = String((await page.download('Save for a cutting machine')).bytes);
  const sizes = await page.page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    document.body.append(root);
    const sizes = [...root.querySelectorAll('path:last-child')].map((path) => {
      const { width, height } = path.getBoundingClientRect();
      return [
        path.parentNode.firstChild.textContent,
        [width, height].map((pixels) => Math.round((pixels * 25.4) / 96)),
      ];
    });
    root.remove();
    return Object.fromEntries(sizes);
  }, svg);
  expect(sizes).toMatchObject({ jaw: [120, 35], fish: [50, 25], body: [60, 400] });
});

test('a project with no invention prints only its name and blocks, with a long stack on several pages', async () => {
  const page = new Build(await visit());
  const source = `to glow\nend\n\n${Array.from({ length: 40 }, (_, n) => `display ${700 + n}`).join('\n')}`;
  const crickets = [
    { ...blankCricket('One'), source },
    { ...blankCricket('Two'), source: 'chirp' },
  ];
  await page.drop('a.katydid', writeProject({ name: '<b>Zoë & me</b>', crickets }));
  await page.page.getByText('glow').first().waitFor();
  const words = (await printed(page)).map(({ text }) => text).join('');
  expect(words).toMatch(/^<b>Zoë & me<\/b>The blocks of One.*700.*739.*The blocks of Two.*chirp$/s);
  expect(words).not.toMatch(/Magic Wand|Projects/);
});

test("a floor's assembled picture shows where the tape goes", async () => {
  const page = new Build(await visit());
  await page.open({ ...FLOORS.oval.invention, pieces: [card('body', [600, 400], [80, 60])] });
  await page.key('ControlOrMeta+p');
  await page.page.getByLabel('A4', { exact: true }).check();
  expect(await page.page.locator('dialog .print-assembled .build-tape polyline').count()).toBe(1);
});
