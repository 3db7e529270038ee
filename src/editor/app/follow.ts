import { effect, untracked } from '@preact/signals';
import type { CricketSetup } from '../../project/project.ts';
import { isSendable } from '../../project/stacks-to-run.ts';
import { BlockEditor } from '../blocks/editor.ts';
import type { ViewFeedback } from '../blocks/running/feedback.ts';
import type { LiveCricket } from '../runtime/live-cricket.ts';
import { WANDS } from '../runtime/runs.ts';
import { recallProgram } from '../studio/recall-program.ts';
import type { Studio } from '../studio/studio.ts';

/** Starts the editor afresh with each project and each Cricket, and keeps the wands' stacks noted in it. */
export function followProjects(studio: Studio, feedback: ViewFeedback): void {
  const { project, runtime, dock } = studio;
  const editor = studio.get(BlockEditor);
  project.finishEdits = () => {
    // Text is in the project as it is typed, and drawing its blocks would only hold up the leaving.
    if (studio.view.peek() === 'blocks') editor.settle();
  };

  function showAfresh(): void {
    editor.settle();
    editor.scrollToStart();
    editor.jobs.forget();
    feedback.clear();
  }

  function noteWands(): void {
    const sent = runtime.facing.peek().sent.peek();
    const [first, second] = WANDS.map((wand) => {
      const job = sent[wand] && feedback.renew(sent[wand]);
      const index = job?.own && isSendable(job.own) ? job.program.items.indexOf(job.own) : -1;
      return index < 0 ? undefined : index;
    });
    const wands: CricketSetup['wands'] = { first, second, ranTogether: sent.ranTogether || undefined };
    project.amendSetup({ wands });
  }

  project.openings.subscribe(() => {
    // The Test tab has to say why its recording has ended.
    if (dock.shownTab.peek() !== 'test') dock.close();
    studio.notices.clearToast();
  });
  runtime.eachCricket((liveCricket) => recallProgram(studio, liveCricket));

  let shown: LiveCricket | undefined;
  effect(() => {
    const [liveCricket] = [runtime.facing.value, project.setup.value, runtime.facing.value.sent.value];
    untracked(() => {
      if (liveCricket !== shown) showAfresh();
      shown = liveCricket;
      noteWands();
    });
  });
}
