import { effect, untracked } from '@preact/signals';
import {
  type Block,
  BlockSvg,
  Events,
  getFocusManager,
  renderManagement,
  svgResize,
  WidgetDiv,
  type WorkspaceSvg,
} from 'blockly/core';
import { isError } from '../../language/problems.ts';
import type { Program } from '../../language/program/program.ts';
import { withoutClashes } from '../../language/program/rename.ts';
import type { Item } from '../../language/tree.ts';
import { carryPositions } from '../../project/carry-positions.ts';
import { isMirrored, languageCode, t } from '../i18n/translate.ts';
import { identityOf } from '../model/identity.ts';
import type { OpenProject } from '../model/open-project.ts';
import { Panes } from '../studio/panes.ts';
import type { Studio } from '../studio/studio.ts';
import { ActiveGesture } from './active-gesture.ts';
import { arrangeInColumns, MARGIN, moveClear, placeNewStacks, uncoverStacks } from './arrange.ts';
import { cullStacks } from './culling.ts';
import { scrollTo, turn, viewBox } from './direction.ts';
import { BlockExtras } from './extras.ts';
import { keepPaletteFilled } from './fill-palette.ts';
import { injectWorkspace, USUAL_SCALE } from './inject.ts';
import { JobBlocks } from './job-blocks.ts';
import { loggerStack } from './logger-stack.ts';
import { enlargement } from './measure.ts';
import { BlockNotes } from './notes/notes.ts';
import { findOrphan } from './orphans.ts';
import { BlocksStatus } from './save-status.ts';
import { noteStudioOf } from './studio-of.ts';
import { type Layout, positionOf, Sync } from './sync.ts';

/** Features hold a block only to hand it back to this folder. */
export type { Block };

/** In milliseconds. */
const COMMIT_RETRY = 100;
const COMPACT_SCALE = 0.72;

type PlacedProgram = { readonly program: Program; readonly positions: Layout['positions'] };

function isSameLayout(a: Layout, b: Layout | undefined): boolean {
  return a.source === b?.source && JSON.stringify(a.positions) === JSON.stringify(b.positions);
}

/** The workspace, kept in step with the open project. */
export class BlockEditor {
  readonly workspace: WorkspaceSvg;
  readonly host: HTMLElement;
  readonly sync: Sync;
  readonly jobs: JobBlocks;
  readonly gesture: ActiveGesture;
  private readonly project: OpenProject;
  private readonly notes: BlockNotes;
  private readonly status: BlocksStatus;
  private readonly cull: () => void;
  private shown: Layout | undefined;
  private retry: number | undefined;
  /** The text has been edited since the blocks were last drawn. */
  private wasTyped = false;
  /** Where Undo or Redo last left sound text, while the blocks were out of sight and did not follow. */
  private travelledTo: PlacedProgram | undefined;

  /** Ask for it only once the page is drawn, with its `.workspace`. */
  constructor(private readonly studio: Studio) {
    const host = studio.element.querySelector<HTMLElement>('.workspace');
    if (!host) throw new Error('The page has no workspace yet.');
    this.host = host;
    this.project = studio.project;
    this.notes = studio.get(BlockNotes);
    this.status = studio.get(BlocksStatus);
    noteStudioOf(host, studio);
    this.workspace = injectWorkspace(host);
    this.gesture = new ActiveGesture(this.workspace);
    this.sync = new Sync(this.workspace, (text) => studio.project.parse(text));
    this.jobs = new JobBlocks(this.sync);
    this.cull = cullStacks(this.workspace);
    effect(() => {
      const isRightToLeft = isMirrored();
      if (isRightToLeft !== this.workspace.RTL) untracked(() => this.mirror(isRightToLeft));
    });
    let usual = USUAL_SCALE;
    effect(() => {
      const by = this.usualScale / usual;
      usual = this.usualScale;
      if (by !== 1)
        untracked(() => this.keepingCorner(() => this.workspace.setScale(this.workspace.scale * by)));
    });
    // Before the blocks, since it measures the page.
    keepPaletteFilled(studio, this.workspace, () => this.addLogger());
    // While a child types, the blocks are out of sight and can wait.
    effect(() => {
      languageCode.value;
      if (studio.view.value === 'blocks' && studio.project.setup.value) untracked(() => this.show());
    });
    this.workspace.addChangeListener((event) => this.onChange(event));
    this.workspace
      .getFlyout()
      ?.getWorkspace()
      .addChangeListener(() => this.notes.move());
    new ResizeObserver(() => {
      this.keepingCorner(() => svgResize(this.workspace));
      this.cull();
      this.notes.move();
    }).observe(host);
  }

  get isBusy(): boolean {
    return this.gesture.isDragging;
  }

  /** Writes the blocks into the project, as one step for Undo. */
  commit(): void {
    window.clearTimeout(this.retry);
    // A held block or a half-typed name is not part of the program yet. Blockly may end either with no event.
    if (this.isBusy || WidgetDiv.isVisible()) {
      this.retry = window.setTimeout(() => this.commit(), COMMIT_RETRY);
      return;
    }
    this.show();
    if (this.shown) this.keepInStep(() => this.readBlocks());
  }

  /**
   * Changes the program as text. Positions are carried over from what the blocks last showed,
   * not from the last keystroke, so that a half-typed bracket does not cost a stack its place.
   */
  editText(source: string, gesture?: object): void {
    this.wasTyped = true;
    const drawn = this.shown && { program: this.sync.parsed, positions: this.shown.positions };
    const from = this.travelledTo ?? drawn ?? this.placedProgram();
    this.project.changeSetup(
      { source, positions: carryPositions(from.program, from.positions, this.project.parse(source)) },
      gesture,
    );
  }

  /** Cancels any gesture and closes any open field, so that the project holds all that the blocks show. */
  settle(): void {
    this.endGestures();
    this.commit();
  }

  undo(): void {
    this.travel('undo');
  }

  redo(): void {
    this.travel('redo');
  }

  /** False for a block of the palette. */
  holds(block: Block): boolean {
    return block.workspace === this.workspace;
  }

  /** The stack that a block is in, as the project now has it. */
  stackOf(block: Block): Item | undefined {
    this.settle();
    return this.sync.itemOf(block.getRootBlock());
  }

  /** Adds program text as blocks, where they cover nothing, with any `tip` beside them. False if it held no program. */
  add(text: string, tip?: string): boolean {
    this.settle();
    if (text.trim() === '') return false;
    const { source, items, vocabulary } = this.project.program.peek();
    const fresh = withoutClashes(text.trim(), new Set(vocabulary.own.keys()));
    this.project.changeSetup({ source: `${source.trimEnd()}\n\n${fresh}\n`.trimStart() });
    this.show();
    const [first] = this.sync.parsed.items.slice(items.length).flatMap((item) => this.sync.topOf(item) ?? []);
    if (first instanceof BlockSvg) {
      getFocusManager().focusNode(first);
      this.reveal(first);
      if (tip) this.notes.show({ block: first, tone: 'tip', text: tip });
    }
    return true;
  }

  addLogger(): void {
    this.add(loggerStack(), t('tools.firstHint'));
  }

  zoom(steps: number): void {
    this.workspace.zoomCenter(steps);
  }

  /** Lines the stacks up in columns, and brings them into view. */
  tidy(): void {
    this.settle();
    this.workspace.setScale(this.usualScale);
    arrangeInColumns(this.workspace);
    this.notes.move();
    this.scrollToStart();
    this.commit();
  }

  /** Shows the corner of the workspace, or if the stacks are far from there, the top one. */
  scrollToStart(): void {
    const { workspace } = this;
    // Even the same scale would have the page laid out.
    if (workspace.scale !== this.usualScale) workspace.setScale(this.usualScale);
    renderManagement.triggerQueuedRenders(workspace);
    workspace.resizeContents();
    scrollTo(workspace);
    const [top] = workspace.getTopBlocks(true);
    this.reveal(top);
  }

  reveal(block: Block | undefined): void {
    if (block instanceof BlockSvg && this.holds(block))
      this.workspace.scrollBoundsIntoView(block.getBoundingRectangleWithoutChildren(), MARGIN);
  }

  /** The same stacks stay in the view's first corner, whatever becomes of the scale, the palette or the direction. */
  private keepingCorner(change: () => void): void {
    const { left, top } = viewBox(this.workspace);
    change();
    this.workspace.getFlyout()?.reflow();
    const now = viewBox(this.workspace);
    // Scrolling closes a field that is being typed in.
    if (Math.hypot(now.left - left, now.top - top) >= 1) scrollTo(this.workspace, left, top);
  }

  private mirror(isRightToLeft: boolean): void {
    this.keepingCorner(() => {
      turn(this.workspace, isRightToLeft);
      this.show();
    });
  }

  private get usualScale(): number {
    return (this.studio.get(Panes).compact.value ? COMPACT_SCALE : USUAL_SCALE) * enlargement();
  }

  private travel(direction: 'undo' | 'redo'): void {
    const isInText = this.studio.view.peek() === 'text';
    if (!isInText) this.settle();
    const before = this.project.crickets.peek();
    this.project.travel(direction);
    const old = before.find((each) => identityOf(each) === identityOf(this.project.setup.peek()));
    if (!isInText && old) this.studio.get(BlockExtras).showChange?.(old);
    if (isInText && !this.project.program.peek().diagnostics.some(isError))
      this.travelledTo = this.placedProgram();
  }

  private placedProgram(): PlacedProgram {
    return { program: this.project.program.peek(), positions: this.project.setup.peek().positions };
  }

  /** Brings the blocks up to date with the project. */
  private show(): void {
    this.travelledTo = undefined;
    const { source, positions } = this.project.setup.peek();
    if (this.sync.isInOldLanguage || !isSameLayout({ source, positions }, this.shown))
      this.keepInStep(() => this.drawBlocks());
  }

  private drawBlocks(): void {
    this.endGestures();
    // Stacks are kept or drawn again by their text, so that must be up to date.
    if (this.shown) this.sync.read();
    // If drawing fails, what is left of the blocks must never be saved over the text.
    this.shown = undefined;
    // Blockly would otherwise measure the whole workspace again for each stack.
    this.workspace.setResizesEnabled(false);
    const unplaced = this.sync.load(this.project.program.peek(), this.project.setup.peek().positions);
    uncoverStacks(this.workspace, this.sync.redrawn, this.wasTyped ? 'all' : 'first-block', unplaced);
    this.wasTyped = false;
    if (unplaced.length > 0) placeNewStacks(this.workspace, unplaced);
    this.workspace.setResizesEnabled(true);
    // Its spoken name is in the page's language, and counts the stacks.
    this.workspace.setInitialAriaContext();
    this.shown = this.sync.read();
    this.project.amendSetup(this.shown);
    this.cull();
    if (this.sync.isPartial) this.studio.notices.showAlert(t('blocks.tooBigToDraw'));
    this.notes.dismissStale();
    this.notes.move();
  }

  private readBlocks(): void {
    const before = this.sync.parsed.vocabulary;
    const { source } = this.sync.read();
    this.clearMovedStacks();
    const layout = { source, positions: this.sync.positions() };
    if (isSameLayout(layout, this.shown)) return;
    this.shown = layout;
    this.project.changeSetup(layout);
    this.cull();
    this.notes.dismissStale();
    const orphan = findOrphan(this.workspace, before, this.sync.parsed.vocabulary);
    if (orphan)
      this.notes.show({
        ...orphan,
        tone: 'warning',
        fix: { label: t('tools.undo'), act: () => this.undo() },
      });
  }

  private onChange(event: Events.Abstract): void {
    this.notes.move();
    const isDrop = event instanceof Events.BlockDrag && !event.isStart;
    if (event.isUiEvent && !isDrop) return;
    this.status.isOutOfStep.value = true;
    this.commit();
  }

  private endGestures(): void {
    this.gesture.cancel();
    this.workspace.hideChaff();
  }

  /** A failure is reported and not thrown, since some callers have to carry on and would hide it. */
  private keepInStep(step: () => void): void {
    try {
      step();
      this.status.isOutOfStep.value = false;
    } catch (error) {
      this.status.isOutOfStep.value = true;
      // Later failures follow from the first.
      if (!this.studio.notices.hasCrashed.peek()) reportError(error);
    }
  }

  private clearMovedStacks(): void {
    const known = new Set(this.shown?.positions.map((place) => `${place?.x} ${place?.y}`));
    for (const top of this.workspace.getTopBlocks(false)) {
      const { x, y } = positionOf(top);
      if (!known.has(`${x} ${y}`)) moveClear(top);
    }
  }
}
