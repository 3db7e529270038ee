import { effect, untracked } from '@preact/signals';
import { type Block, FieldImage, utils } from 'blockly/core';
import { keyOf } from '../../../language/spelling.ts';
import { t } from '../../i18n/translate.ts';
import { COMPOSITION_PICTURE, svgUrl } from '../../studio/pictures.ts';
import { BlockExtras } from '../extras.ts';
import { studioOf } from '../studio-of.ts';

/** A block's picture of its composition. It follows the program, and a click on it opens the editor. */
export class CompositionField extends FieldImage {
  private readonly key: string;
  private stopFollowing: (() => void) | undefined;

  constructor(name: string) {
    const { width, height } = COMPOSITION_PICTURE;
    super(svgUrl(width, height, ''), width, height, t('music.edit', { name }));
    this.key = keyOf(name);
    this.setOnClickHandler(() => {
      studioOf(this.getSourceBlock() as Block).get(BlockExtras).compositionRequest.value = { edit: this.key };
    });
  }

  override initView(): void {
    super.initView();
    const { width, height, pencilLeft } = COMPOSITION_PICTURE;
    // A wand plays the picture, but the pencil is a button whichever is in hand.
    const pencil = {
      x: pencilLeft,
      width: width - pencilLeft,
      height,
      class: 'block-button',
      fill: 'transparent',
    };
    utils.dom.createSvgElement('rect', pencil, this.getSvgRoot());
    const studio = studioOf(this.getSourceBlock() as Block);
    this.stopFollowing = effect(() => {
      const picture = studio
        .get(BlockExtras)
        .compositionPicture.value?.(studio.project.program.value, this.key);
      // No event is fired, because the blocks themselves have not changed.
      if (picture) untracked(() => this.setValue(picture, false));
    });
  }

  override dispose(): void {
    this.stopFollowing?.();
    super.dispose();
  }
}
