import { type Block, type BlockSvg, Blocks, FieldImage, FieldLabel } from 'blockly/core';
import { findOperator, isArithmetic } from '../../language/operators.ts';
import { LINE_END } from '../../language/span.ts';
import { isCompositionKind } from '../../language/tree.ts';
import { WORD_BY_NAME } from '../../language/words/index.ts';
import type { Input } from '../../parts/shared/word.ts';
import { t } from '../i18n/translate.ts';
import { dotCount, MINUS_PICTURE, PLUS_PICTURE, tagPicture } from '../studio/pictures.ts';
import { categoryOf } from './categories.ts';
import { CommentField, CommentLabel } from './fields/comment-field.ts';
import { CompositionField } from './fields/composition-field.ts';
import { NameField } from './fields/name-field.ts';
import { NumberField } from './fields/number-field.tsx';
import { PictureLabel } from './fields/picture-label.ts';
import { rulerFor, wrap } from './measure.ts';
import { asMenuOption, BlockMenus } from './menus.ts';
import { addOneInput, removeLastInput } from './procedure-inputs.ts';
import {
  BLOCK_TYPE,
  type DeclarationShape,
  inputsOf,
  isLabelInput,
  isWhenHat,
  NAME_KINDS,
  Part,
  rememberShape,
  type Shape,
  shapeOf,
  type UseShape,
  type WordShape,
} from './shape.ts';
import { studioOf } from './studio-of.ts';

const PICTURE_SIZE = 28;
const MOST_TEXT_LINES = 12;
const WIDEST_ROW = 340;

/** Round ends take numbers and pointed ends take truths; the check picks the shape and guards the snap. */
type Outline = 'Number' | 'Boolean' | 'command' | 'cap' | 'hat' | 'alone';

/** A picture that works as a button even with a wand in hand. */
class ButtonField extends FieldImage {
  override initView(): void {
    super.initView();
    this.getSvgRoot()?.classList.add('block-button');
  }
}

function outlineOf(shape: Shape): Outline {
  switch (shape.kind) {
    case 'word': {
      const { reports, endsList } = WORD_BY_NAME[shape.name];
      if (isWhenHat(shape)) return 'hat';
      if (reports) return reports === 'number' ? 'Number' : 'Boolean';
      return endsList && !shape.continues ? 'cap' : 'command';
    }
    case 'operator': {
      const operator = findOperator(shape.name);
      return operator && isArithmetic(operator) ? 'Number' : 'Boolean';
    }
    case 'use':
      return shape.reports ? 'Number' : 'command';
    case 'number':
    case 'local':
      return 'Number';
    case 'procedure':
      return 'hat';
    case 'declaration':
    case 'text':
      return 'alone';
    default:
      return 'command';
  }
}

function setOutline(block: Block, outline: Outline): void {
  const isReporter = outline === 'Number' || outline === 'Boolean';
  if (isReporter !== !!block.outputConnection) block.unplug(true);
  if (!isReporter) block.setOutput(false);
  block.setPreviousStatement(outline === 'command' || outline === 'cap');
  block.setNextStatement(outline === 'command' || outline === 'hat');
  if (isReporter) block.setOutput(true, outline);
  block.hat = outline === 'hat' ? 'cap' : undefined;
}

function addInput(block: Block, input: Input, index: number, label: FieldLabel | string): void {
  const name = Part.input(index);
  const row = isLabelInput(input) ? block.appendDummyInput(name) : block.appendValueInput(name);
  if (label) row.appendField(label);
  if (isLabelInput(input)) row.appendField(new NameField('reference'), Part.name(index));
  else row.setCheck(input.role === 'condition' ? 'Boolean' : 'Number');
}

/** Lays out a label such as `note %1 for %2`. A picture goes with its first words. */
function addRow(block: Block, label: string, inputs: readonly Input[], hasPicture = false): void {
  let words: FieldLabel | string = '';
  let isPictureDue = hasPicture;
  let placed = 0;
  for (const part of label.split(/(%\d)/)) {
    const index = /^%\d$/.test(part) ? Number(part.slice(1)) - 1 : -1;
    const input = inputs[index];
    // A third input in the row would make the block too wide for the palette.
    if (input && ++placed === 3) block.appendEndRowInput();
    if (input) addInput(block, input, index, words);
    words = input ? '' : part.trim();
    if (words && isPictureDue) [words, isPictureDue] = [new PictureLabel(words), false];
  }
  if (words) block.appendDummyInput().appendField(words);
}

function buildWord(block: Block, shape: WordShape): void {
  const [heading = '', ...betweenLists] = t(`blocks.words.${shape.name}.label`).split('|');
  // In Japanese a label may start with an input, and the picture must not part that from its words.
  const startsWithInput = heading.startsWith('%');
  if (startsWithInput) block.appendDummyInput().appendField(new PictureLabel(''));
  addRow(block, heading, inputsOf(shape), !startsWithInput);
  if (shape.tag) {
    const alt = t('blocks.tag', { dots: dotCount(shape.tag), port: shape.tag });
    block
      .appendDummyInput()
      .appendField(new FieldImage(tagPicture(shape.tag), PICTURE_SIZE, PICTURE_SIZE, alt));
  }
  const lists = isWhenHat(shape) ? 0 : (WORD_BY_NAME[shape.name].lists ?? 0);
  for (let index = 0; index < lists; index++) {
    if (index > 0) addRow(block, betweenLists[index - 1] ?? '', []);
    block.appendStatementInput(Part.list(index));
  }
}

function labelOfUse({ of, name }: UseShape): string {
  if (of === 'column') return t('blocks.collectIn', { name });
  return of === 'setter' ? t('blocks.storeIn', { name }) : name;
}

/** Users' names are set as plain values, so that a `%` in one is never read as a placeholder. */
function buildUse(block: Block, shape: UseShape): void {
  // A composition has a picture of its own.
  const Label = isCompositionKind(shape.of) ? FieldLabel : PictureLabel;
  block.appendDummyInput().appendField(new Label(labelOfUse(shape)));
  // A read-only workspace shows some other program, such as an example in Help.
  if (isCompositionKind(shape.of) && !block.workspace.isReadOnly())
    block.appendDummyInput().appendField(new CompositionField(shape.name));
  inputsOf(shape).forEach((input, index) => {
    addInput(block, input, index, shape.parameters.length > 1 ? (shape.parameters[index] ?? '') : '');
  });
}

function buildProcedure(block: Block, inputs: number): void {
  const row = block
    .appendDummyInput()
    .appendField(new PictureLabel(t('blocks.name')))
    .appendField(new NameField('stack'), Part.name());
  for (let index = 1; index <= inputs; index++)
    row.appendField(t('blocks.input')).appendField(new NameField('local'), Part.name(index));
  if (block.isInFlyout) return;

  // Later, because Blockly still holds the clicked field, which reshaping throws away.
  const button = (picture: string, alt: string, change: typeof addOneInput): FieldImage =>
    new ButtonField(picture, PICTURE_SIZE, PICTURE_SIZE, alt, () =>
      queueMicrotask(() => change(block, inputs)),
    );
  if (inputs > 0) row.appendField(button(MINUS_PICTURE, t('blocks.removeInput'), removeLastInput));
  row.appendField(button(PLUS_PICTURE, t('blocks.addInput'), addOneInput));
}

function buildDeclaration(block: Block, { keyword, count }: DeclarationShape): void {
  const row = block.appendDummyInput().appendField(new PictureLabel(t(`blocks.declarations.${keyword}`)));
  for (let index = 0; index < count; index++) {
    row.appendField(new NameField(NAME_KINDS[keyword]), Part.name(index));
    if (keyword !== 'global' && keyword !== 'columns')
      row
        .appendField(t(`blocks.declarationValues.${keyword}`))
        .appendField(new NumberField(), Part.value(index));
  }
}

function buildText(block: Block, source: string, error = ''): void {
  const lines = source
    .split(LINE_END, MOST_TEXT_LINES + 1)
    .map((line, index) => (index < MOST_TEXT_LINES ? line : '…'));
  for (const line of lines) block.appendDummyInput().appendField(new FieldLabel(line, 'text-block-code'));
  // A label cannot wrap, so the sentence is cut into rows.
  const widthOf = rulerFor('700 13pt');
  const fits = (row: string): boolean => widthOf(row) <= WIDEST_ROW;
  for (const row of wrap(error.replaceAll('`', ''), fits)) {
    block.appendDummyInput().appendField(new FieldLabel(row, 'text-block-error'));
  }
}

function build(block: Block, shape: Shape): void {
  rememberShape(block, shape);
  block.setStyle(shape.kind === 'comment' ? 'comment' : categoryOf(shape));
  block.setInputsInline(shape.kind !== 'text');
  setOutline(block, outlineOf(shape));
  // No block can stand above a definition, so its comments are written on it.
  const comments = block.outputConnection ? [] : (shape.comments ?? []);
  if (comments.length > 0)
    block
      .appendEndRowInput()
      .appendField(new CommentLabel(comments.map((comment) => comment.text).join('\n')));
  if (shape.kind === 'word') buildWord(block, shape);
  else if (shape.kind === 'use') buildUse(block, shape);
  else if (shape.kind === 'procedure') buildProcedure(block, shape.inputs);
  else if (shape.kind === 'declaration') buildDeclaration(block, shape);
  else if (shape.kind === 'text') buildText(block, shape.text, shape.error);
  else if (shape.kind === 'operator')
    // Right to left, the first number is on the right, and the mark has the browser turn `<` round to suit.
    addRow(
      block,
      `%1 ${block.RTL ? '\u200f' : ''}${t(`blocks.operators.${shape.name}.label`)} %2`,
      inputsOf(shape),
      ['and', 'or'].includes(shape.name),
    );
  else if (shape.kind === 'number')
    block.appendDummyInput().appendField(new NumberField(shape.input), Part.value());
  else if (shape.kind === 'local') block.appendDummyInput().appendField(new PictureLabel(`:${shape.name}`));
  else if (shape.kind === 'comment')
    block
      .appendDummyInput()
      .appendField(new PictureLabel(t('blocks.comment')))
      .appendField(new CommentField(), Part.value());
  else {
    block
      .appendDummyInput()
      .appendField(new PictureLabel(t('blocks.let')))
      .appendField(new NameField('local'), Part.name());
    addRow(block, `${t('blocks.letBe')} %1`, inputsOf(shape));
  }
}

export function defineBlock(): void {
  Blocks[BLOCK_TYPE] = {
    saveExtraState(this: Block): Shape {
      return shapeOf(this);
    },
    loadExtraState(this: Block, shape: Shape): void {
      build(this, shape);
    },
    customContextMenu(this: BlockSvg, options: unknown[]): void {
      options.push(...studioOf(this).get(BlockMenus).itemsFor(this).map(asMenuOption));
    },
  };
}
