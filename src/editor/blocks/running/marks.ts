import './marks.css';
import { BlockSvg, utils } from 'blockly/core';
import type { Wand } from '../../../cricket/cricket.ts';
import { languageCode, t } from '../../i18n/translate.ts';
import { badgeOf, MARKED_TRACKS, type Progress } from '../../runtime/runs.ts';
import type { Studio } from '../../studio/studio.ts';
import type { JobBlocks } from '../job-blocks.ts';
import { rulerFor } from '../measure.ts';

const { createSvgElement } = utils.dom;
const BADGE_RADIUS = 15;
const EYE = 'M-10 0Q0-12 10 0Q0 12-10 0ZM-1.5 0a1.5 1.5 0 0 0 3 0a1.5 1.5 0 0 0-3 0';

function outlineOf(block: BlockSvg): string {
  return block.pathObject.svgPath.getAttribute('d') ?? '';
}

/** A stack that is over at once would otherwise give no sign of having run. */
export function flash(top: BlockSvg): void {
  for (let block: BlockSvg | null = top; block; block = block.getNextBlock()) {
    const path = createSvgElement('path', { class: 'sent-flash', d: outlineOf(block) }, block.getSvgRoot());
    path.addEventListener('animationend', () => path.remove());
  }
}

export function showRunningBlocks({ runtime, project, view }: Studio, blocks: JobBlocks): void {
  for (const track of MARKED_TRACKS) {
    const mark = new RunningMark(badgeOf(track), blocks);
    // Out of sight, the blocks may be behind the text.
    const update = (): void =>
      mark.update(view.peek() === 'blocks' ? runtime.runner.progressOn(track) : undefined);
    for (const cause of [runtime.pacer.beat, project.source, view, runtime.facing, languageCode])
      cause.subscribe(update);
  }
}

/** A wand's number on its stack, or an eye on a `when` that is watching, and the outline of the block that it has got to. */
export class RunningMark {
  private readonly outline = createSvgElement('path', { class: 'running-outline' });
  private readonly badge: SVGElement;
  private language: string | undefined;

  constructor(
    private readonly wand: Wand | 'when',
    private readonly blocks: JobBlocks,
  ) {
    this.badge = createSvgElement('g', { class: `wand-badge ${wand}`, 'aria-hidden': 'true' });
  }

  private drawBadge(): void {
    this.language = languageCode.peek();
    this.badge.replaceChildren();
    const label = t('tools.running.changed');
    const changed = createSvgElement('g', { class: 'changed-label' }, this.badge);
    createSvgElement(
      'rect',
      { x: 0, y: -12, width: 34 + rulerFor('800 15px')(label), height: 24, rx: 12 },
      changed,
    );
    createSvgElement('text', { x: 21 }, changed).textContent = label;
    createSvgElement('circle', { r: BADGE_RADIUS }, this.badge);
    if (this.wand === 'when') createSvgElement('path', { d: EYE }, this.badge);
    else
      createSvgElement('text', { class: 'number' }, this.badge).textContent = t(
        `tools.running.badge.${this.wand}`,
      );
  }

  update(progress: Progress | undefined): void {
    const job = progress?.run.job;
    const root = job && this.blocks.topOf(job);
    const block = job && progress.spot && this.blocks.blockAt(job, progress.spot);

    place(this.outline, block, ':scope > .wand-badge');
    if (block instanceof BlockSvg && this.outline.getAttribute('d') !== outlineOf(block))
      this.outline.setAttribute('d', outlineOf(block));
    this.outline.classList.toggle('held', progress?.isHeld === true);
    place(this.badge, root);
    if (!job || !root) return;
    if (this.language !== languageCode.peek()) this.drawBadge();
    this.badge.classList.toggle('changed', this.blocks.haveChanged(job));
    this.badge.classList.toggle(
      'beside',
      this.wand === 'second' && !!root.getSvgRoot().querySelector(':scope > .wand-badge.first'),
    );
  }
}

/** Last in the block's group, so that the blocks in and beneath it do not cover the mark. Only `above` may. */
function place(mark: SVGElement, block: unknown, above?: string): void {
  if (!(block instanceof BlockSvg) || block.isDeadOrDying()) {
    mark.remove();
    return;
  }
  const group = block.getSvgRoot();
  const isCovered = mark.nextElementSibling?.classList.contains('blocklyBlock');
  if (mark.parentNode !== group || isCovered)
    group.insertBefore(mark, above ? group.querySelector(above) : null);
}
