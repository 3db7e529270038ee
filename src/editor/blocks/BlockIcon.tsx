import type { JSX } from 'preact';
import { pictureOf } from './block-pictures.ts';
import { PICTURE_SIDE } from './fields/picture-label.ts';
import type { Shape } from './shape.ts';

/** A block's picture, for a sentence that names the block. */
export function BlockIcon({ shape }: { shape: Shape }): JSX.Element {
  return (
    <svg class="block-icon" viewBox={`0 0 ${PICTURE_SIDE} ${PICTURE_SIDE}`} aria-hidden="true">
      <path class="block-picture" d={pictureOf(shape)} />
    </svg>
  );
}
