import { utils, Workspace } from 'blockly/core';

/** The first screen's font is bold, and has only the letters of our own messages. */
const BEYOND_ASCII = /[^ -~\u00a0]/;

/** Blockly measures on a canvas, which may round each letter's width, as `blocks.css` keeps the blocks from doing. */
export function measureExactly(): void {
  // It makes the canvas when it first measures.
  utils.dom.getTextWidth(utils.dom.createSvgElement(utils.Svg.TEXT, {}));
  const ruler = document.querySelector<HTMLCanvasElement>('.blocklyComputeCanvas')?.getContext('2d');
  if (ruler) ruler.textRendering = 'geometricPrecision';
}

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
