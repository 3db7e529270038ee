import { FieldLabel, FieldTextInput, utils } from 'blockly/core';
import { LINE_END } from '../../../language/span.ts';
import { startsRightToLeft } from '../../i18n/direction.ts';
import { t } from '../../i18n/translate.ts';
import { rulerFor, wrap } from '../measure.ts';

/** As `.block-comment` in `blocks.css`. */
const FONT = { weight: 500, size: 15 };
const ROW_HEIGHT = 20;
const WIDEST_ROW = 320;
const NARROWEST_ROW = 40;
const PADDING = 6;
const CARET = 2;
/** A comment can be as long as a program. */
const MOST_LETTERS = 1000;

/** Writes a comment into a field's text element, and returns the room that it takes. */
function drawRows(text: SVGTextElement, comment: string): utils.Size {
  const widthOfRow = rulerFor(`${FONT.weight} ${FONT.size}px`);
  const shown = comment.length > MOST_LETTERS ? `${comment.slice(0, MOST_LETTERS)}…` : comment;
  const lines = shown.split('\n').map((line) => wrap(line, (row) => widthOfRow(row) <= WIDEST_ROW));
  const rows = lines.flat();
  // The box that is typed in wraps by itself, and does so at the same words only if it is as wide.
  const isWrapped = lines.some((line) => line.length > 1);
  const width = isWrapped ? WIDEST_ROW : Math.max(NARROWEST_ROW, ...shown.split('\n').map(widthOfRow));
  const isRightToLeft = startsRightToLeft(comment);
  const side = isRightToLeft
    ? { x: PADDING + CARET + width, 'text-anchor': 'end' }
    : { x: PADDING, 'text-anchor': 'start' };
  text.classList.add('block-comment');
  text.replaceChildren();
  rows.forEach((row, index) => {
    const place = { ...side, y: PADDING + (index + 0.5) * ROW_HEIGHT, 'dominant-baseline': 'central' };
    utils.dom.createSvgElement(utils.Svg.TSPAN, place, text).textContent = isRightToLeft
      ? `\u200f${row}\u200f`
      : row;
  });
  return new utils.Size(
    Math.ceil(width) + 2 * PADDING + CARET,
    Math.max(1, rows.length) * ROW_HEIGHT + 2 * PADDING,
  );
}

/** The comments above a definition, one to a line. They are changed in the text view. */
export class CommentLabel extends FieldLabel {
  protected override render_(): void {
    this.size_ = drawRows(this.getTextElement(), this.getText());
  }
}

/** One line of the program, which is shown and typed in as many rows as it needs. */
export class CommentField extends FieldTextInput {
  constructor() {
    // After a line's end, the rest of what was pasted would be read as commands.
    super('', (typed) => typed.split(LINE_END).join(' '), {
      ariaTypeName: t('blocks.fieldNames.comment'),
    });
  }

  protected override render_(): void {
    this.size_ = drawRows(this.getTextElement(), this.getText());
    this.positionBorderRect_();
    if (this.isBeingEdited_) this.resizeEditor_();
  }

  protected override widgetCreate_(): HTMLTextAreaElement {
    const line = super.widgetCreate_();
    const box = document.createElement('textarea');
    const scale = this.workspace_?.getAbsoluteScale() ?? 1;
    box.className = `${line.className} block-comment`;
    box.value = line.value;
    box.ariaLabel = this.getAriaTypeName();
    Object.assign(box.dataset, line.dataset);
    box.style.fontSize = `${FONT.size * scale}px`;
    box.style.lineHeight = `${ROW_HEIGHT * scale}px`;
    box.style.padding = `${PADDING * scale}px`;
    this.unbindInputEvents_();
    line.replaceWith(box);
    this.bindInputEvents_(box);
    return box;
  }
}
