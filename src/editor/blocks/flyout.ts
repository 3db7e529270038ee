import { VerticalFlyout } from 'blockly/core';
import { t } from '../i18n/translate.ts';
import { enlargement } from './measure.ts';
import { studioOf } from './studio-of.ts';

const LARGEST_SCALE = 0.85;
const SMALLEST_SCALE = 0.7;
const SIDE_ROOM = 36;

/** Keeps one width, set in CSS, so that the workspace does not jump when the category changes. */
export class PaletteFlyout extends VerticalFlyout {
  override autoClose = false;
  override readonly MARGIN: number = 14;

  private get fixedWidth(): number {
    const rems = getComputedStyle(this.targetWorkspace.getInjectionDiv()).getPropertyValue('--palette-width');
    return Number.parseFloat(rems) * Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  }

  /** It shrinks a category's blocks until the widest fits, and ignores the workspace's zoom. */
  override getFlyoutScale(): number {
    const widest = Math.max(
      1,
      ...this.getContents().map((item) => item.getElement().getBoundingRectangle().getWidth()),
    );
    return Math.max(
      SMALLEST_SCALE,
      Math.min(LARGEST_SCALE * enlargement(), (this.fixedWidth - SIDE_ROOM) / widest),
    );
  }

  /** A list may hold nothing but its options, and Blockly leaves each block's sockets and slots in it. */
  protected override updateAriaContext(): void {
    super.updateAriaContext();
    const list = this.workspace_.getCanvas();
    const category = studioOf({ workspace: this.targetWorkspace }).tools.openCategory.peek();
    list.setAttribute('aria-label', t('blocks.paletteOf', { category: t(`blocks.categories.${category}`) }));
    for (const part of list.querySelectorAll('[role="figure"], path[aria-label]:not([role="option"])')) {
      part.setAttribute('aria-hidden', 'true');
    }
    for (const option of list.querySelectorAll('[role="option"]')) option.removeAttribute('aria-owns');
  }

  /** Blockly counts from the left, so right to left a palette that grew would lie over the stacks. */
  private takeWidth(width: number): void {
    const stacks = this.targetWorkspace;
    const growth = this.width_ && width - this.width_;
    this.width_ = width;
    if (!this.RTL || !growth) return;
    stacks.scrollX -= growth;
    stacks.translate(stacks.scrollX, stacks.scrollY);
  }

  protected override reflowInternal_(): void {
    this.workspace_.scale = this.getFlyoutScale();
    this.workspace_.translate(this.workspace_.scrollX, this.workspace_.scrollY);
    this.takeWidth(this.fixedWidth);
    if (this.RTL)
      for (const item of this.getContents().map((each) => each.getElement()))
        item.moveBy(
          this.width_ / this.workspace_.scale -
            this.MARGIN -
            this.tabWidth_ -
            item.getBoundingRectangle().right,
          0,
        );
    this.position();
    this.targetWorkspace.resizeContents();
    this.targetWorkspace.recordDragTargets();
  }
}
