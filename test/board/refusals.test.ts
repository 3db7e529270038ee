import { expect, test } from 'vitest';
import { BoardAtTable } from '../../src/editor/features/board/board-at-table.ts';
import { speak } from '../../src/editor/i18n/translate.ts';
import { english } from '../../src/messages/english.ts';
import { imageOf } from '../support/programs.ts';
import { Kit, SECOND_RELEASE_FIRMWARE } from './kit/kit.ts';

speak('en', english);

test.each([
  ['print abs 1', /^This board needs a firmware update for `abs`\.$/, ['update']],
  ['setservo abs 1 setservo 2', /for `abs`\. The same goes for: `setservo`\.$/, ['update']],
  // The update would not be enough.
  [
    'recording meow [s1a2b3c4d 0 500]\n\nchirp meow',
    /is a recording, and this board can't play recordings/,
    ['disconnect', 'retry'],
  ],
  [
    'setservo tilt plot 1 1',
    /^`tilt` needs a part .*: Tilt sensor\..* for: `plot`\.$/,
    ['disconnect', 'retry'],
  ],
])('the editor says what a board lacks for %s, and has the way on', async (text, words, way) => {
  const kit = await Kit.connected({}, { firmware: SECOND_RELEASE_FIRMWARE });
  const done: string[] = [];
  const ways = { update: () => done.push('update'), disconnect: () => done.push('disconnect') };
  const board = new BoardAtTable({ refresh() {} }, kit.link, ways);
  const delivery = await kit.clock.until(kit.link.send('first', imageOf(text)));
  const refusal = board.explain(delivery, () => done.push('retry'));
  expect(refusal).toMatchObject({ tone: 'error', text: expect.stringMatching(words) });
  refusal.fix.act();
  expect(done).toEqual(way);
});
