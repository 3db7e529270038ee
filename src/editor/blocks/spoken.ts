import { type Block, BlockSvg, FieldImage, inputs } from 'blockly/core';
import { t } from '../i18n/translate.ts';
import { labelText } from '../studio/labels.ts';
import type { BlockEditor } from './editor.ts';
import { shapeOf } from './shape.ts';
import { blockUnder } from './tools/presses.ts';

/** A voice would skip most signs. */
function signOf(block: Block): string | undefined {
  const shape = shapeOf(block);
  if (shape.kind !== 'operator' || shape.name === 'and' || shape.name === 'or') return undefined;
  return t(`reading.signs.${shape.name}`);
}

/** The block with all that is in it, a row to a line. */
function linesOf(block: Block): string[] {
  const shape = shapeOf(block);
  const lines: string[] = [];
  const emptySlot = block.isInFlyout ? [] : [t('reading.empty')];
  let row: string[] = [];
  for (const input of block.inputList) {
    // A tag is the only picture that says what the block does.
    const fields = input.fieldRow.filter((field) => shape.kind === 'word' || !(field instanceof FieldImage));
    row.push(...fields.map((field) => signOf(block) ?? field.getAriaValue() ?? field.getText()));
    const inside = input.connection?.targetBlock() ?? null;
    if (input instanceof inputs.ValueInput) row.push(...(inside ? linesOf(inside) : emptySlot));
    if (input instanceof inputs.StatementInput) {
      lines.push(row.join(' '), ...stackFrom(inside));
      row = [];
    }
  }
  if (lines.length === 0 || shape.kind !== 'word') return [row.join(' ')];
  const name = labelText(shape.name)?.split(' … ')[0] ?? '';
  return block.isInFlyout ? lines : [...lines, t('reading.end', { block: name })];
}

function stackFrom(top: Block | null): string[] {
  const lines: string[] = [];
  for (let block = top; block; block = block.getNextBlock()) lines.push(...linesOf(block));
  return lines;
}

/** The words of the block that an element is part of. The top block stands for its whole stack, and a number for the block that it is in. */
export function spokenBlockAt(
  { workspace }: BlockEditor,
  target: Element,
): { readonly element: Element; readonly lines: readonly string[] } | undefined {
  const under = blockUnder({ target }, workspace);
  const block = under?.isShadow() ? under.getParent() : under;
  if (!(block instanceof BlockSvg)) return undefined;
  return { element: block.getSvgRoot(), lines: block.getParent() ? linesOf(block) : stackFrom(block) };
}
