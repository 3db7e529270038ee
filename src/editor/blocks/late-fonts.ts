import { Workspace } from 'blockly/core';

/** The first screen's font is bold, and has only the letters of our own messages. */
const BEYOND_ASCII = /[^ -~\u00a0]/;

/** Blockly measures a text once, and does so in a stand-in if its letters or its weight are still being fetched. */
export function measureAgainWhenFontsCome(): void {
  document.fonts.addEventListener('loadingdone', () => {
    for (const workspace of Workspace.getAll()) {
      for (const block of workspace.getAllBlocks(false))
        for (const field of block.getFields())
          if (BEYOND_ASCII.test(field.getText()) || field.getSvgRoot()?.querySelector('.block-comment'))
            field.forceRerender();
    }
  });
}
