import {
  diagnosticCount,
  forEachDiagnostic,
  linter,
  nextDiagnostic,
  type Diagnostic as Underline,
} from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { activateHover, EditorView, keymap } from '@codemirror/view';
import { type Signal, signal } from '@preact/signals';
import { explain } from '../../../../language/messages.ts';
import { isError } from '../../../../language/problems.ts';
import { silentRecordings } from '../../../../language/recordings.ts';
import { buttonToMend } from '../../../blocks/mend.ts';
import { t } from '../../../i18n/translate.ts';
import type { Studio } from '../../../studio/studio.ts';
import { Message } from '../Message.tsx';
import { scriptOf } from './script.ts';
import { elementOf } from './tooltip.ts';

/** A word that is still being typed is not yet wrong. In milliseconds. */
const PAUSE = 500;

function underlinesOf(studio: Studio, editor: EditorView): Underline[] {
  const script = scriptOf(editor.state);
  const silent = silentRecordings(script.program, studio.project.sounds.peek());
  return [...script.program.diagnostics, ...silent].map((diagnostic) => {
    const tone = isError(diagnostic) ? 'error' : 'warning';
    const text = explain(diagnostic.problem, t);
    const renderMessage = (): Node => {
      const fix = diagnostic.fix && buttonToMend(studio, diagnostic.fix, script.program);
      return elementOf(<Message saying={{ tone, text, fix }} onFix={() => editor.focus()} />);
    };
    return { ...script.rangeOf(diagnostic.span), severity: tone, message: text, renderMessage };
  });
}

/** The problem whose underline touches a position, with the side of the position that it lies on. */
export function problemAt(state: EditorState, position: number): { text: string; side: 1 | -1 } | undefined {
  let found: ReturnType<typeof problemAt>;
  forEachDiagnostic(state, ({ message }, from, to) => {
    if (from <= position && position <= to) found = { text: message, side: position < to ? 1 : -1 };
  });
  return found;
}

/** Fingers and keys cannot hover, so moving the cursor onto a problem opens it too. */
export function openProblemAtCursor({ notices }: Studio, editor: EditorView): boolean {
  const { from } = editor.state.selection.main;
  const problem = problemAt(editor.state, from);
  if (!problem) return false;
  activateHover(editor, from, problem.side, {
    until: ({ docChanged, selection }) => docChanged || !!selection,
  });
  notices.announce(problem.text);
  return true;
}

export function goToNextProblem(studio: Studio, editor: EditorView): boolean {
  editor.focus();
  nextDiagnostic(editor);
  return openProblemAtCursor(studio, editor);
}

/** How many are underlined in the Procedure Area. */
export class Problems {
  readonly count: Signal<number> = signal(0);
}

export function underlinedProblems(studio: Studio): Extension {
  return [
    linter((editor) => underlinesOf(studio, editor), {
      delay: PAUSE,
      // The phrases change with the language.
      needsRefresh: ({ startState, state }) =>
        startState.facet(EditorState.phrases) !== state.facet(EditorState.phrases),
    }),
    keymap.of([{ key: 'F8', run: (editor) => goToNextProblem(studio, editor) }]),
    EditorView.updateListener.of(({ view: editor, state, transactions }) => {
      studio.get(Problems).count.value = diagnosticCount(state);
      const hasMoved = transactions.some((transaction) => transaction.isUserEvent('select'));
      if (hasMoved && state.selection.main.empty) openProblemAtCursor(studio, editor);
    }),
  ];
}
