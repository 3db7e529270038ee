import { Field, utils } from 'blockly/core';

type Font = Pick<CSSStyleDeclaration, 'fontSize' | 'fontWeight' | 'fontFamily'>;

/** As much of a field as sizing takes, most of which is protected. */
interface Sized extends Pick<Field, 'getConstants' | 'getSourceBlock'> {
  readonly textElement_: SVGTextElement | null;
  readonly borderRect_: SVGRectElement | null;
  size_: utils.Size;
  positionTextElement_(inset: number, textWidth: number): void;
  positionBorderRect_(): void;
  updateSize_(margin?: number): void;
}

/** Blockly asks for the style of each text that it measures, which lays the page out. This asks once for each kind of text. */
export function rememberFieldFonts(): void {
  const fonts = new Map<string, Font>();

  function widthOf(text: SVGTextElement, isInComment: boolean): number {
    const kind = `${document.documentElement.lang} ${isInComment} ${text.className.baseVal}`;
    const { fontSize, fontWeight, fontFamily } = fonts.get(kind) ?? getComputedStyle(text);
    if (text.isConnected) fonts.set(kind, { fontSize, fontWeight, fontFamily });
    return utils.dom.getFastTextWidthWithSizeString(text, fontSize, fontWeight, fontFamily);
  }

  (Field.prototype as unknown as Sized).updateSize_ = function (this: Sized, margin?: number): void {
    const constants = this.getConstants();
    if (!constants) return;
    const isInComment = this.getSourceBlock()?.getStyleName() === 'comment';
    const width = this.textElement_ ? widthOf(this.textElement_, isInComment) : 0;
    const inset = margin ?? (this.borderRect_ ? constants.FIELD_BORDER_RECT_X_PADDING : 0);
    const least = this.borderRect_ ? constants.FIELD_BORDER_RECT_HEIGHT : 0;
    this.size_ = new utils.Size(width + 2 * inset, Math.max(constants.FIELD_TEXT_HEIGHT, least));
    this.positionTextElement_(inset, width);
    this.positionBorderRect_();
  };
}
