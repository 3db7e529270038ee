import { effect } from '@preact/signals';
import { BlockEditor } from '../blocks/editor.ts';
import { ViewFeedback } from '../blocks/running/feedback.ts';
import { showRunningBlocks } from '../blocks/running/marks.ts';
import { listenToClipboard } from '../blocks/tools/clipboard.ts';
import { listenToDoubleClicks } from '../blocks/tools/double-click.ts';
import { showFirstHint } from '../blocks/tools/first-hint.ts';
import { listenToKeys } from '../blocks/tools/keys.ts';
import { listenToPaletteInText } from '../blocks/tools/palette-in-text.ts';
import { listenToPointer } from '../blocks/tools/pointer.ts';
import { offerToolsInMenus } from '../blocks/tools/tool-menu.ts';
import { CommandLog } from '../studio/command-log.ts';
import { passOnReports } from '../studio/reports.ts';
import type { Studio } from '../studio/studio.ts';
import { deleteCursor, toolCursor } from '../studio/tool-icons.tsx';
import { followProjects } from './follow.ts';

/** Builds the workspace, and connects it to the tools and the Cricket. */
export function connectFirstScreen(studio: Studio, host: HTMLElement): void {
  // First, since it restyles every block that is there.
  showToolInHand(studio, host);
  const editor = studio.get(BlockEditor);
  const feedback = new ViewFeedback(studio);
  studio.runtime.runner.feedback = feedback;
  studio.runtime.pacer.mustShare = () => editor.isBusy;
  showRunningBlocks(studio, editor.jobs);
  studio.runtime.link.listen((event) => studio.get(CommandLog).notePrinted(event));

  // In this order, because each keeps some presses from those after it.
  listenToDoubleClicks(studio);
  listenToPaletteInText(studio);
  listenToPointer(studio);
  listenToKeys(studio);
  listenToClipboard(studio);
  offerToolsInMenus(studio);
  followProjects(studio, feedback);
  passOnReports(studio);
  showFirstHint(studio);
}

function showToolInHand({ tools }: Studio, host: HTMLElement): void {
  host.style.setProperty('--delete-cursor', deleteCursor());
  effect(() => {
    host.dataset.tool = tools.inHand.value;
    host.style.setProperty('--tool-cursor', toolCursor(tools.inHand.value, tools.chosenTag.value));
  });
}
