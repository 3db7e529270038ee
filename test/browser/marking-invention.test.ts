import { expect, test } from 'vitest';
import { EMPTY_PORTS } from '../../src/language/kit.ts';
import { writeProject } from '../../src/project/file-format.ts';
import { blankCricket } from '../../src/project/project.ts';
import { katydidIn } from '../support/command.ts';
import { folderWith } from '../support/folder.ts';
import { Build, card } from './build.ts';
import { Marking } from './marking.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();
const ports = { ...EMPTY_PORTS, a: 'touch', b: 'lightsensor' };
const source = 'forever [if touch? [print brightness] wait 1]';
const workOf = (text) =>
  writeProject({ name: 'p', crickets: [{ ...blankCricket('c'), source: text, ports }] });

test("a hand on the invention is recorded, replays exactly, and marks programs in the teacher's invention", async () => {
  const page = new Build(await visit());
  const teacher = new Marking(page.page);
  const pieces = [
    card('Block', [80, 20], [40, 40], { rings: 3 }),
    card('shelf', [300, 100], [120, 10], { fixed: true }),
    card('cup', [300, 130], [70, 50], { fixed: true, layer: 2 }),
    card('vase', [200, 270], [20, 20], { fixed: true }),
  ];
  const parts = [
    { port: 'a', x: 300, y: 108, on: 'shelf' },
    { port: 'b', x: 300, y: 60 },
  ];
  await page.open({ pieces, parts }, { source, ports });
  await teacher.record();
  await page.pass(300);
  await page.hold([80, 20], [80, 160]);
  await page.pass(300);
  await page.page.mouse.move(...Object.values(await page.onScreen([300, 160])), { steps: 4 });
  await page.pass(600);
  await page.letGo();
  await page.pass(1200);
  await page.press('Finish recording');

  const moments = await page.page.locator('.moments li').allInnerTexts();
  expect(moments[0]).toMatch(/“Block” reached/);
  expect(moments.join('\n')).toMatch(/“Block” reached “cup”[\s\S]*“Block” never touched “vase”/);
  const exact = String((await page.download('Save the exact recording')).bytes);
  expect(exact).toMatch(
    /at \S+ grab Block [\s\S]* drag [\s\S]* letgo[\s\S]* ring piece block[\s\S]* print \d+\n/,
  );
  await page.page.getByLabel("the pupil's own invention").check();
  const inOwn = String((await page.download('Save the exact recording')).bytes);
  const own = (await page.file()).text;
  const folder = folderWith({
    'exact.txt': exact,
    'in-own.txt': inOwn,
    'class/own.katydid': own,
    'class/right.katydid': workOf(source),
    'class/wrong.katydid': workOf('forever [if touch? [print 99] wait 1]'),
  });
  const marksBy = (test) =>
    katydidIn(folder, ['test', 'class', '--scenario', test]).stderr.match(/^(ok|FAIL)/gm);
  expect(marksBy('exact.txt')).toEqual(['ok', 'ok', 'FAIL']);
  expect(marksBy('in-own.txt')).toEqual(['ok', 'FAIL', 'FAIL']);

  await page.press('Record again');
  await page.pass(200);
  await page.press('Put back');
  expect(await teacher.news()).toContain('because the invention was changed or put back');
});
