import { explain } from '../../../../language/messages.ts';
import { parseProgram, textOf } from '../../../../language/program/program.ts';
import type { Item } from '../../../../language/tree.ts';
import { withCopyOf, withWhatItUses, wordHiddenIn } from '../../../../project/copy-stack.ts';
import { type Block, BlockEditor } from '../../../blocks/editor.ts';
import { BlockExtras } from '../../../blocks/extras.ts';
import { BlockMenus } from '../../../blocks/menus.ts';
import { t } from '../../../i18n/translate.ts';
import type { LiveCricket } from '../../../runtime/live-cricket.ts';
import type { Studio } from '../../../studio/studio.ts';
import { StackCopying } from './CricketTabs.tsx';

function cricketAt(studio: Studio, x: number, y: number): LiveCricket | undefined {
  // It is asked at each move of a drag, and hit testing the whole page costs far more.
  const tab = [...studio.element.getElementsByClassName('cricket-tab')].find((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return x >= left && x < right && y >= top && y < bottom;
  });
  return tab instanceof HTMLElement
    ? studio.runtime.liveCrickets.peek()[Number(tab.dataset.cricket)]
    : undefined;
}

/** A stack is copied to another Cricket by its menu, or by dropping it on that Cricket's tab. */
export function connectCopying(studio: Studio): void {
  const editor = studio.get(BlockEditor);
  const { liveCrickets, facing } = studio.runtime;
  const { copyingTo } = studio.get(StackCopying);

  function copy(block: Block, liveCricket: LiveCricket | undefined): void {
    const stack = editor.stackOf(block);
    if (stack && liveCricket && liveCricket !== facing.peek()) copyStackTo(studio, liveCricket, stack);
  }

  studio.get(BlockExtras).copyTarget = {
    hover(at) {
      copyingTo.value = at && cricketAt(studio, at.x, at.y);
      return copyingTo.peek() !== undefined;
    },
    take: (block, { x, y }) => copy(block, cricketAt(studio, x, y)),
  };
  studio.get(BlockMenus).add('copying', (block) =>
    liveCrickets
      .peek()
      .filter((liveCricket) => editor.holds(block) && liveCricket !== facing.peek())
      .map((liveCricket) => ({
        label: t('crickets.copyTo', { name: liveCricket.name.peek() }),
        act: () => copy(block, liveCricket),
      })),
  );
}

/** Copies a stack of the Cricket that faces the Beamer. */
function copyStackTo({ notices, project }: Studio, liveCricket: LiveCricket, item: Item): void {
  const target = liveCricket.setup.peek();
  const from = project.program.peek();
  const word = wordHiddenIn(parseProgram(target.source), withWhatItUses(textOf(item, from), from));
  if (word) {
    notices.showToast(t('crickets.copyMeetsOwnName', { name: target.name, word }));
    return;
  }
  const source = withCopyOf(item, from, target.source);
  const { limit } = parseProgram(source);
  if (!limit) project.changeCricket(target, { source });
  notices.showToast(limit ? explain(limit.problem, t) : t('crickets.copiedTo', { name: target.name }));
}
