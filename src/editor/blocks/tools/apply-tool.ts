import type { BlockSvg } from 'blockly/core';
import { WORD_BY_NAME, withTag } from '../../../language/words/index.ts';
import { t } from '../../i18n/translate.ts';
import type { Studio } from '../../studio/studio.ts';
import type { Tool } from '../../studio/tools.ts';
import { BlockEditor } from '../editor.ts';
import { jobForBlock } from '../job-blocks.ts';
import { BlockNotes } from '../notes/notes.ts';
import { reshape } from '../reshape.ts';
import { shapeOf } from '../shape.ts';
import { HelpRequest } from './help-request.ts';
import { applyToolInText } from './palette-in-text.ts';
import { Stamper } from './stamper.ts';

/** A number in a slot belongs to the block around it. */
export function ownerOf(block: BlockSvg): BlockSvg {
  return block.isShadow() ? (block.getParent() ?? block) : block;
}

/** Does to a block what a click with the tool does. `pointer` is absent when a key or a menu asks. */
export function applyTool(studio: Studio, tool: Tool, clicked: BlockSvg, pointer?: PointerEvent): void {
  const block = ownerOf(clicked);
  if (studio.view.peek() === 'text') {
    applyToolInText(studio, tool, block);
    return;
  }
  if (tool === 'first' || tool === 'second') {
    void studio.runtime.runner.run(() => jobForBlock(block, studio.get(BlockEditor).sync), tool);
    return;
  }
  const notes = studio.get(BlockNotes);
  notes.dismissAll('tip', 'value');
  if (tool === 'help') studio.get(HelpRequest).open(block);
  else if (tool === 'stamper') studio.get(Stamper).pickUp(block, pointer);
  else if (block.isInFlyout) notes.show({ block, tone: 'tip', text: t('tools.paletteStays') });
  else if (tool === 'scissors') block.dispose(false, true);
  else if (tool === 'tags') tag(studio, block);
}

function tag(studio: Studio, block: BlockSvg): void {
  const shape = shapeOf(block);
  const chosen = studio.tools.chosenTag.peek();
  const word = shape.kind === 'word' && WORD_BY_NAME[shape.name].device && withTag(shape.name, chosen);
  if (word && !studio.project.program.peek().vocabulary.own.has(word)) {
    reshape(block, { ...shape, tag: chosen });
    return;
  }
  const text = word ? t('tools.tagIsOwnName', { word }) : t('tools.cannotTag');
  studio.get(BlockNotes).show({ block, tone: 'tip', text });
}
