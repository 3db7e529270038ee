import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { explain } from '../../../../language/messages.ts';
import { isError } from '../../../../language/problems.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import type { Project } from '../../../../project/project.ts';
import { t } from '../../../i18n/translate.ts';
import { History } from '../../../model/history.ts';
import type { Studio } from '../../../studio/studio.ts';
import { LONGEST_PROGRAM } from '../format/programs.ts';
import { type Draft, readDraft, type Section, section, stepsOf, withSteps, writeDraft } from './draft.ts';
import { DraftFile, nameCrickets } from './drafts.ts';
import { Recordings } from './recording.ts';
import { Study } from './study.ts';
import { withRoomFor } from './taking.ts';

/** The place of the lesson's start among its steps. */
export const START = -1;

interface State {
  readonly draft: Draft;
  /** The step that is shown. Undo goes back to the one that it changes. */
  readonly at: number;
}

/** One draft while it is worked on. Every change is stored at once. */
export class Maker {
  readonly history: History<State>;
  readonly draft: ReadonlySignal<Draft> = computed(() => this.history.present.value.draft);
  readonly at: ReadonlySignal<number> = computed(() => this.history.present.value.at);
  readonly steps: ReadonlySignal<readonly Section[]> = computed(() => stepsOf(this.draft.value));
  /** The start's, and then each step's. */
  readonly studies: ReadonlySignal<readonly Study[]> = computed(() => {
    const draft = this.draft.value;
    this.known = [undefined, ...this.steps.value].map(
      (step) => this.known.find((study) => study.isOf(draft, step)) ?? new Study(draft, step),
    );
    return this.known;
  });
  readonly isPointing: Signal<boolean> = signal(false);
  /** Why the last thing asked for could not be done. */
  readonly trouble: Signal<string | undefined> = signal(undefined);
  readonly file: DraftFile;
  readonly recordings: Recordings;
  private known: readonly Study[] = [];

  constructor(
    readonly studio: Studio,
    readonly id: string,
    text: string,
    at: number,
  ) {
    const draft = readDraft(text);
    this.history = new History({ draft, at: Math.min(at, stepsOf(draft).length - 1) });
    this.recordings = new Recordings(this);
    this.file = new DraftFile(studio, id, text);
  }

  get step(): Section | undefined {
    return this.steps.value[this.at.value];
  }

  get study(): Study | undefined {
    return this.studies.value[this.at.value + 1];
  }

  /** Without its steps. */
  get opening(): Study['lesson'] {
    return this.studies.value[0]?.lesson;
  }

  show(at: number): void {
    this.isPointing.value = false;
    this.store(() => this.history.amend({ draft: this.draft.peek(), at }));
  }

  /** Changes with one `gesture`, such as typing in one box, make one step of Undo. */
  change(draft: Draft, gesture?: object, at = this.at.peek()): void {
    this.store(() => this.history.record({ draft, at }, gesture));
  }

  changeStep(change: (step: Section) => Section, gesture?: object, draft = this.draft.peek()): void {
    const steps = stepsOf(draft).map((step, index) => (index === this.at.peek() ? change(step) : step));
    this.change(withSteps(draft, steps), gesture);
  }

  travel(direction: 'undo' | 'redo'): void {
    this.isPointing.value = false;
    this.store(() => this.history[direction]());
  }

  /** After the one that is shown, unless a blank one waits there. */
  addStep(): void {
    const at = this.at.peek() + 1;
    const next = this.steps.peek()[at];
    if (next?.value === '' && next.children.length === 0) this.show(at);
    else this.arrange(this.steps.peek().toSpliced(at, 0, section('step')), at);
  }

  moveStep(by: 1 | -1): void {
    const [steps, at] = [this.steps.peek(), this.at.peek()];
    this.arrange(steps.toSpliced(at, 1).toSpliced(at + by, 0, ...steps.slice(at, at + 1)), at + by);
  }

  removeStep(): void {
    const steps = this.steps.peek().toSpliced(this.at.peek(), 1);
    this.arrange(steps, Math.min(this.at.peek(), steps.length - 1));
  }

  /** The project on the screen, with Crickets that a lesson file can name. */
  project(): Project {
    nameCrickets(this.studio);
    return this.studio.project.settled();
  }

  /** The draft, with all in its start that a picture or an answer from the project relies on. */
  roomFor(project: Project): Draft {
    const draft = this.draft.peek();
    return this.opening ? withRoomFor(draft, this.opening.start, project) : draft;
  }

  /** Says why not, if a lesson file cannot hold these programs. */
  canHold(sources: readonly string[]): boolean {
    const error = sources.flatMap((source) => parseProgram(source).diagnostics).find(isError);
    const isLong = sources.some(({ length }) => length > LONGEST_PROGRAM);
    this.trouble.value = error ? explain(error.problem, t) : isLong ? t('maker.tooManyBlocks') : undefined;
    return !error && !isLong;
  }

  private arrange(steps: readonly Section[], at: number): void {
    this.isPointing.value = false;
    this.change(withSteps(this.draft.peek(), steps), undefined, at);
  }

  private store(act: () => void): void {
    batch(() => {
      act();
      this.trouble.value = undefined;
      this.file.keep(writeDraft(this.draft.peek()), this.at.peek() + 1);
    });
  }
}

/** A draft's Undo outlasts a try as a pupil. */
export class Makers {
  private readonly all = new Map<string, Maker>();

  constructor(private readonly studio: Studio) {}

  /** It starts afresh if another tab has changed the text. */
  of(id: string, text: string, at: number): Maker {
    const known = this.all.get(id);
    const maker = known?.file.text === text ? known : new Maker(this.studio, id, text, at);
    this.all.set(id, maker);
    return maker;
  }
}
