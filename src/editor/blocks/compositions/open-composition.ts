import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { renamed } from '../../../language/program/rename.ts';
import { keyOf } from '../../../language/spelling.ts';
import type { Composition } from '../../../language/tree.ts';
import type { Project } from '../../../project/project.ts';
import { t } from '../../i18n/translate.ts';
import type { OpenProject } from '../../model/open-project.ts';
import type { Studio } from '../../studio/studio.ts';
import { BlockEditor } from '../editor.ts';
import { copyComposition } from './actions.ts';
import { compositionIn } from './compositions.ts';

/** The composition that is open in its editor, and what every editor can do to it. */
export class OpenComposition<Draft = unknown> {
  /** Newest first, so that undoing a rename or a copy finds the composition as it was called before. */
  private readonly keys: Signal<readonly string[]> = signal([]);
  private readonly hasUndone = signal(false);
  protected readonly project: OpenProject;
  private readonly editor: BlockEditor;
  private readonly projectAtStart: Project;

  readonly definition: ReadonlySignal<Composition | undefined> = computed(
    () => this.keys.value.flatMap((key) => compositionIn(this.project.program.value, key) ?? [])[0],
  );
  /** What a drag would leave if it ended now. It reaches the program only then, as one change. */
  readonly draft: Signal<Draft | undefined> = signal(undefined);

  /** Undo stops at the opening of the editor, because earlier changes are hidden behind it. */
  readonly canUndo = computed(
    () => this.project.history.canUndo.value && this.project.history.present.value !== this.projectAtStart,
  );
  readonly canRedo = computed(() => this.project.history.canRedo.value && this.hasUndone.value);

  /** Shown in place of the hint until the next change. */
  readonly news: Signal<string> = signal('');
  /** For screen readers alone. */
  readonly spoken: Signal<string> = signal('');

  constructor(
    protected readonly studio: Studio,
    key: string,
  ) {
    this.project = studio.project;
    this.editor = studio.get(BlockEditor);
    this.editor.settle();
    this.keys.value = [key];
    this.projectAtStart = studio.project.history.present.peek();
  }

  /** Gives the program this text, which ends any draft. Changes that name the same `gesture` are undone as one. */
  change(source: string, gesture?: object): void {
    batch(() => {
      this.draft.value = undefined;
      this.news.value = '';
      this.project.changeSetup({ source }, gesture);
    });
  }

  rename(name: string, gesture?: object): void {
    const composition = this.definition.peek();
    if (!composition) return;
    const source = renamed(this.project.program.peek(), new Map([[composition.name.key, name]]));
    batch(() => {
      this.keys.value = [keyOf(name), ...this.keys.peek()];
      this.project.changeSetup({ source }, gesture);
    });
  }

  copy(): void {
    const copy = copyComposition(this.studio, this.definition.peek()?.name.key ?? '');
    if (copy) this.keys.value = [copy.name.key, ...this.keys.peek()];
    this.news.value = copy ? t('music.copied', { name: copy.name.text }) : t('music.noRoom');
  }

  undo(): void {
    if (!this.canUndo.peek() || this.draft.peek() !== undefined) return;
    this.editor.undo();
    this.hasUndone.value = true;
    this.news.value = '';
  }

  redo(): void {
    if (this.canRedo.peek() && this.draft.peek() === undefined) this.editor.redo();
  }
}
