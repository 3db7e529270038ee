import { expect, test } from 'vitest';
import { writeProject } from '../../../../project/file-format.ts';
import { blankCricket } from '../../../../project/project.ts';
import { distinct, pair, SAME_CARD, SAME_TASK } from './arrivals.ts';
import { readWork } from './work.ts';

/** Each is a path, what it prints after `@`, and perhaps `:by:task:project` of its handing in. */
async function files(list: string) {
  const found = list.split(' ').map((each) => {
    const [path, number, by, task, project] = each.split(/[@:]/);
    const source = `print ${number}`;
    const text = by
      ? writeProject({
          name: 'p',
          handIn: { by, task, project },
          crickets: [{ ...blankCricket('c'), source }],
        })
      : source;
    return { path: `${path}.logo`, read: async () => new TextEncoder().encode(text) };
  });
  return distinct(await readWork(found));
}

/** For each arrival, its place among the known ones, or -1. */
async function places(known: string, arrivals: string, signs = SAME_CARD) {
  const [olds, news] = [await files(known), await files(arrivals)];
  const pairs = pair(news, olds, signs);
  return news.map((each) => olds.indexOf(pairs.get(each)));
}

test.each([
  ['ada@1 bo@1', 'ada@2', [0]],
  ['class/ada@1 class/bo@1', 'class/bo@2 class/ada@1', [1, 0]],
  ['class/ada@1', 'ada@2', [0]],
  ['ada@1', 'class/ada@2', [0]],
  ['ada@1', 'ada@1 bo@1 bo@1', [0, -1]],
  ['ada/bell@1', 'bo/bell@2', [-1]],
  ['ada/bell@1', 'bo/bell@1', [-1]],
  ['ada/bell@1 bo/bell@1', 'bell@2', [-1]],
  ['a.zip/ada/bell@1 a.zip/bo/bell@1', 'b.zip/bo/bell@2 b.zip/ada/ring@2', [1, 0]],
  ['bell@1', 'bell@2 bell@3', [-1, -1]],
  ['bell@1', 'bell@1 bell@3', [0, -1]],
  ['s@1:Sam:Bell:x s(1)@2:Sam:Bell:y', 's@3:Sam:Bell:y s(1)@4:Sam:Bell:x', [1, 0]],
  ['s@1:Sam:Bell s(1)@2:Sam:Bell', 's@2:Sam:Bell s(1)@4:Sam:Bell', [1, 0]],
  ['s@1:Sam:Bell:x', 's@2:Sam:Bell:y', [-1]],
  ['s@1:Sam:Bell:x', 's@2:Bo:Bell:x', [-1]],
  ['s@1:Sam:Bell:x', 'renamed@2:Sam:Bell:x', [0]],
])('after %s, handing in %s', async (list, handedIn, wanted) => {
  expect(await places(list, handedIn)).toEqual(wanted);
});

test('a handed-in file that comes both loose and in a zip counts once, but two children with one answer are two', async () => {
  expect(await files('s@1:Sam:Bell:x a.zip/work/s@1:Sam:Bell:x')).toHaveLength(1);
  expect(await files('a/s@1:Sam:Bell:x b/s@1:Sam:Bell:y')).toHaveLength(2);
  expect(await files('ada/bell@1 bo/bell@1')).toHaveLength(2);
});

test("last week's note is not about this week's task", async () => {
  expect(await places('s@1:Sam:Bell:x', 's@2:Sam:Fan:x', SAME_TASK)).toEqual([-1]);
  expect(await places('Sam/Bell/Version1/p@1', 'Sam/Fan/Version1/p@2', SAME_TASK)).toEqual([-1]);
  expect(await places('Sam/Bell/Version1/p@1', 'Sam/Bell/Version2/p@2', SAME_TASK)).toEqual([0]);
});
