import { BlockSvg } from 'blockly/core';
import type { Ports } from '../../../language/kit.ts';
import { isError } from '../../../language/problems.ts';
import { mended } from '../../../language/rewrite.ts';
import { contains } from '../../../language/span.ts';
import { t } from '../../i18n/translate.ts';
import type { Fix } from '../../model/notices.ts';
import type { OpenProject } from '../../model/open-project.ts';
import { remarkOn } from '../../runtime/faults.ts';
import { isTyped, isWhen, type Job, jobForItem, renewed, spanInProgram } from '../../runtime/job.ts';
import type { Remark } from '../../runtime/remark.ts';
import type { Feedback } from '../../runtime/runner.ts';
import type { Run } from '../../runtime/runs.ts';
import { trailOf } from '../../runtime/trail.ts';
import { CommandLog } from '../../studio/command-log.ts';
import type { Studio } from '../../studio/studio.ts';
import { TextNotes } from '../../studio/text-note.ts';
import { BlockEditor } from '../editor.ts';
import { jobForBlock } from '../job-blocks.ts';
import { buttonToMend, labelOf } from '../mend.ts';
import { BlockNotes } from '../notes/notes.ts';
import { shapeOf } from '../shape.ts';
import { flash } from './marks.ts';

/** Shows what the Runner has to say in whichever view is showing. */
export class ViewFeedback implements Feedback {
  private readonly editor: BlockEditor;
  private readonly project: OpenProject;
  private readonly notes: BlockNotes;
  private readonly textNotes: TextNotes;
  private portsWhenTold: Ports;
  private lastTold: Remark | undefined;
  private lastPlaced: Remark | undefined;

  constructor(private readonly studio: Studio) {
    this.editor = studio.get(BlockEditor);
    this.project = studio.project;
    this.notes = studio.get(BlockNotes);
    this.textNotes = studio.get(TextNotes);
    this.portsWhenTold = studio.project.ports.peek();
    this.followView();
    // A warning's button was chosen for the table as it was then.
    studio.project.ports.subscribe((now) => now !== this.portsWhenTold && this.dismissWarnings());
    studio.runtime.link.listen((event) => event.type === 'power' && this.dismissWarnings());
  }

  private get showsBlocks(): boolean {
    return this.studio.view.peek() === 'blocks';
  }

  clear(): void {
    if (this.showsBlocks) this.editor.settle();
    this.notes.dismissAll();
    this.lastTold = undefined;
    this.textNotes.shown.value = undefined;
  }

  private dismissWarnings(): void {
    this.notes.dismissAll('warning');
    if (this.textNotes.shown.peek()?.tone === 'warning') this.textNotes.shown.value = undefined;
  }

  renew(job: Job): Job | undefined {
    const top = this.showsBlocks && this.editor.jobs.topOf(job);
    if (top) return jobForBlock(top, this.editor.sync);
    return renewed(job, this.project.program.peek());
  }

  tell(remark: Remark): void {
    const { job, tone, text } = remark;
    const fix = this.fixFor(remark);
    this.portsWhenTold = this.project.ports.peek();
    const isPlaced = this.place(remark);
    // A missing device is told of on sending, and again when the Cricket reaches its word.
    const isRepeat = this.lastTold?.job === job && this.lastTold.text === text;
    this.lastTold = remark;
    if (isRepeat && isTyped(job)) return;
    // A typed line is answered where it was typed, even if the fault lies in a procedure.
    if (!isPlaced || isTyped(job))
      this.studio.get(CommandLog).noteSaying({ tone, text, fix: isPlaced ? undefined : fix });
    if (this.studio.isBuilding.peek()) this.studio.notices.showToast(text);
    else if (!this.showsBlocks) this.studio.notices.announce(text);
    else if (!isPlaced) this.studio.notices.showToast(text);
  }

  showSent({ job, track }: Run): void {
    this.studio.tools.endFirstHint();
    const top = this.showsBlocks && this.editor.jobs.topOf(job);
    if (top) flash(top);
    else if (job.own && job.program === this.project.program.peek())
      this.textNotes.sentStack.value = { ...job.own.span };
    if (isWhen(job)) this.studio.notices.announce(t('tools.running.started.when'));
    else if (track !== 'aside') this.studio.notices.announce(t(`tools.running.started.${track}`));
  }

  /** A remark that is still showing moves over to the other view. */
  private followView(): void {
    let textWhenLeft = this.project.source.peek();
    this.studio.view.subscribe((shown) => {
      this.editor.settle();
      const remark = this.lastPlaced;
      const left = shown === 'text' ? this.notes.shown.peek() : this.textNotes.shown.peek();
      const isStanding = left?.text === remark?.text;
      this.textNotes.shown.value = undefined;
      if (shown === 'text') textWhenLeft = this.project.source.peek();
      else if (textWhenLeft !== this.project.source.peek()) this.showTypedText();
      if (remark && isStanding) this.place(remark);
    });
  }

  /** Text with an error still turns into blocks, but not silently. */
  private showTypedText(): void {
    this.editor.jobs.forget();
    const typed = this.project.program.peek();
    const error = typed.diagnostics.find(isError);
    const item = error && (typed.items.find(({ span }) => contains(span, error.span)) ?? typed.items[0]);
    const top = item && this.editor.sync.topOf(item);
    if (!error || !item || !(top instanceof BlockSvg)) return;
    // A block of text has its error written on it.
    if (shapeOf(top).kind === 'text') this.editor.reveal(top);
    else this.place(remarkOn(jobForItem(item, typed), typed, error));
  }

  /** False if the view that is showing has no place for it. */
  private place(remark: Remark): boolean {
    const isPlaced = this.showsBlocks ? this.placeOnBlock(remark) : this.placeInText(remark);
    if (isPlaced) this.lastPlaced = remark;
    return isPlaced;
  }

  private placeOnBlock(remark: Remark): boolean {
    const { job, spot, tone, text } = remark;
    const block = this.editor.jobs.blockAt(job, spot);
    if (!(block instanceof BlockSvg) || block.isDeadOrDying()) return false;
    if (tone !== 'value' && !this.editor.isBusy) this.editor.reveal(block);
    this.notes.show({ block, tone, text, fix: this.fixFor(remark) });
    return true;
  }

  private placeInText(remark: Remark): boolean {
    const { job, spot, tone, text } = remark;
    const sent = spanInProgram(job, spot);
    if (!sent) return false;
    const trail = trailOf(job.program, this.project.program.peek());
    const span = trail.span(sent) ?? (job.own && trail.item(job.own)?.span);
    if (span) this.textNotes.show({ span, tone, text, fix: this.fixFor(remark) });
    return !!span;
  }

  private fixFor({ job, spot, fix, mend }: Remark): Fix | undefined {
    if (!mend) return fix;
    if (spot.program === job.program) return buttonToMend(this.studio, mend, job.program);
    const line = spot.program.source;
    const act = (): void => this.studio.get(CommandLog).enterLine(mended(line, mend));
    return isTyped(job) ? { label: labelOf(mend, line), act } : undefined;
  }
}
