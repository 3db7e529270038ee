import { EditorState, type Extension, RangeSet, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutter, WidgetType } from '@codemirror/view';
import type { RunningTrack, Wand } from '../../../../cricket/cricket.ts';
import type { Span } from '../../../../language/span.ts';
import { t } from '../../../i18n/translate.ts';
import { hasChanged, spanInProgram } from '../../../runtime/job.ts';
import { badgeOf, MARKED_TRACKS } from '../../../runtime/runs.ts';
import { trailOf } from '../../../runtime/trail.ts';
import type { Studio } from '../../../studio/studio.ts';
import { type Script, scriptOf } from './script.ts';

const RUNNING_WORD = Decoration.mark({ class: 'running-word' });
const HELD_WORD = Decoration.mark({ class: 'running-word held' });
const SENT = Decoration.mark({ class: 'sent-stack' });
const FLASH_TIME = 500;

/** What one wand or one `when` is running. It counts in the editor's positions. */
interface Mark {
  readonly wand: Wand | 'when';
  readonly stackStart: number | undefined;
  readonly isChanged: boolean;
  readonly isHeld: boolean;
  readonly word: { readonly from: number; readonly to: number } | undefined;
}

interface Marks {
  readonly running: readonly Mark[];
  readonly sent?: { readonly from: number; readonly to: number };
}

function label(className: string, words: string): HTMLElement {
  return Object.assign(document.createElement('span'), { className, textContent: words, ariaHidden: 'true' });
}

class Badge extends GutterMarker {
  constructor(private readonly mark: Mark) {
    super();
  }

  override eq({ mark }: Badge): boolean {
    return mark.wand === this.mark.wand && mark.isChanged === this.mark.isChanged;
  }

  override toDOM(): Node {
    return label(
      this.mark.isChanged ? 'wand-number changed' : 'wand-number',
      this.mark.wand === 'when' ? '◉' : t(`tools.running.badge.${this.mark.wand}`),
    );
  }
}

class ChangedLabel extends WidgetType {
  constructor(private readonly words: string) {
    super();
  }

  override eq({ words }: ChangedLabel): boolean {
    return words === this.words;
  }

  override toDOM(): HTMLElement {
    return label('changed-stack', this.words);
  }
}

const setMarks = StateEffect.define<Partial<Marks>>();
/** An edit wipes them, and `markRunning` puts them back in their new places before the screen is drawn. */
const marks = StateField.define<Marks>({
  create: () => ({ running: [] }),
  update(old, { effects, docChanged }) {
    const kept = docChanged ? { running: [] } : old;
    const change = effects.find((effect) => effect.is(setMarks));
    return change ? { ...kept, ...change.value } : kept;
  },
});

export const runningMarks: Extension = [
  marks,
  gutter({
    class: 'wand-gutter',
    markers: ({ state }) =>
      RangeSet.of(
        state
          .field(marks)
          .running.flatMap((mark) =>
            mark.stackStart === undefined
              ? []
              : new Badge(mark).range(state.doc.lineAt(mark.stackStart).from),
          ),
        true,
      ),
  }),
  EditorView.outerDecorations.compute([marks], (state) => {
    const { running, sent } = state.field(marks);
    const words = running.flatMap(({ word, isHeld }) =>
      word ? (isHeld ? HELD_WORD : RUNNING_WORD).range(word.from, word.to) : [],
    );
    return Decoration.set([...words, ...(sent ? [SENT.range(sent.from, sent.to)] : [])], true);
  }),
  EditorView.decorations.compute([marks, EditorState.phrases], (state) => {
    const lineEnds = state
      .field(marks)
      .running.flatMap(({ stackStart, isChanged }) =>
        isChanged && stackStart !== undefined ? state.doc.lineAt(stackStart).to : [],
      );
    return Decoration.set(
      [...new Set(lineEnds)].map((end) =>
        Decoration.widget({ widget: new ChangedLabel(t('tools.running.changed')), side: 1 }).range(end),
      ),
      true,
    );
  }),
];

function markOf(track: RunningTrack, { runtime }: Studio, script: Script): Mark[] {
  const progress = runtime.runner.progressOn(track);
  if (!progress) return [];
  const { job } = progress.run;
  const trail = trailOf(job.program, script.program);
  const stack = job.own && trail.item(job.own);
  const sent = progress.spot && spanInProgram(job, progress.spot);
  const word = sent && trail.span(sent);
  return [
    {
      wand: badgeOf(track),
      stackStart: stack && script.rangeOf(stack.span).from,
      isChanged: hasChanged(job, stack, script.program),
      isHeld: progress.isHeld,
      word: word && script.rangeOf(word),
    },
  ];
}

/** Asked at every frame, so it leaves the editor alone unless something has moved. */
export function markRunning(editor: EditorView, studio: Studio): void {
  const running = MARKED_TRACKS.flatMap((track) => markOf(track, studio, scriptOf(editor.state)));
  const before = editor.state.field(marks).running;
  if (JSON.stringify(running) === JSON.stringify(before)) return;
  const held = running.find(({ isHeld }) => isHeld)?.word;
  // An edit wipes the marks, and must not pull the view away from the cursor.
  const follow = held && before.length > 0 ? [EditorView.scrollIntoView(held.from, { yMargin: 28 })] : [];
  editor.dispatch({ effects: [setMarks.of({ running }), ...follow] });
}

export function flashStack(editor: EditorView, span: Span): void {
  editor.dispatch({ effects: setMarks.of({ sent: scriptOf(editor.state).rangeOf(span) }) });
  setTimeout(() => editor.dispatch({ effects: setMarks.of({ sent: undefined }) }), FLASH_TIME);
}
