import { Blocks, FieldLabel, utils, Workspace } from 'blockly/core';
import { BLOCK_TYPE, type Shape, shapeOf } from '../shape.ts';

/** A drawing is a path in a square of this size. */
export const PICTURE_SIDE = 20;
const GAP = 6;

type Artist = (shape: Shape) => string;

/** The drawings come after the first screen, and join the page's one block type. Until then, labels only keep room. */
export function drawPicturesWith(pictureOf: Artist): void {
  Blocks[BLOCK_TYPE].pictureOf = pictureOf;
  for (const block of Workspace.getAll().flatMap((workspace) => workspace.getAllBlocks(false)))
    for (const field of block.getFields()) if (field instanceof PictureLabel) field.draw();
}

/** A block's first words, after its picture. That is one more node, where a field of its own would be measured and laid out. */
export class PictureLabel extends FieldLabel {
  private picture: SVGPathElement | undefined;

  override initView(): void {
    super.initView();
    this.picture = utils.dom.createSvgElement(utils.Svg.PATH, { class: 'block-picture' }, this.fieldGroup_);
    this.draw();
  }

  draw(): void {
    const block = this.getSourceBlock();
    const pictureOf: Artist | undefined = Blocks[BLOCK_TYPE].pictureOf;
    if (block && pictureOf) this.picture?.setAttribute('d', pictureOf(shapeOf(block)));
  }

  protected override updateSize_(): void {
    super.updateSize_();
    const { width } = this.size_;
    this.size_ = new utils.Size(width + GAP + PICTURE_SIDE, PICTURE_SIDE);
    this.positionTextElement_(PICTURE_SIDE + GAP, width);
    // A transform slows the painting, so only a mirrored block has one.
    if (this.getSourceBlock()?.RTL) this.picture?.setAttribute('transform', `translate(${width + GAP})`);
  }
}
