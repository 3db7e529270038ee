import { explain } from '../../../language/messages.ts';
import { programIn } from '../../../language/program/pasted-text.ts';
import { parseProgram } from '../../../language/program/program.ts';
import { t } from '../../i18n/translate.ts';
import type { Studio } from '../../studio/studio.ts';
import { isTyping } from '../../ui/is-typing.ts';
import { BlockEditor } from '../editor.ts';
import { focusedBlock } from '../focus.ts';
import { textOfBlocks } from '../to-tree.ts';
import { ownerOf } from './apply-tool.ts';
import { Pasting } from './pasting.ts';

/** Blocks go to and from the system's clipboard as program text, so they can be mailed or pasted from a handout. */
export function listenToClipboard(studio: Studio): void {
  const { notices, project } = studio;
  const editor = studio.get(BlockEditor);
  const pasting = studio.get(Pasting);

  function copy(event: ClipboardEvent): void {
    const focused = focusedBlock(editor);
    if (!focused || studio.isBuilding.peek() || isTyping(event) || editor.isBusy) return;
    const block = ownerOf(focused);
    event.preventDefault();
    event.clipboardData?.setData('text/plain', pasting.noteCopy(textOfBlocks(block)));
    if (event.type === 'cut' && !block.isInFlyout) block.dispose(false, true);
    notices.showToast(t('tools.copied'));
  }

  function paste(event: ClipboardEvent): void {
    if (studio.isBuilding.peek()) return;
    if (isTyping(event) || editor.isBusy || document.querySelector('dialog:modal')) return;
    event.preventDefault();
    editor.settle();
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    // Copied blocks are never sentences, however many of their words are unknown.
    const text = pasting.partsToPaste(
      pasting.isLastCopy(pasted) ? pasted : (programIn(pasted, project.program.peek()) ?? ''),
    );
    const { limit } = parseProgram(`${project.source.peek()}\n\n${text}`);
    if (limit) notices.showToast(explain(limit.problem, t));
    else if (!editor.add(text)) notices.showToast(t('tools.nothingToPaste'));
  }

  studio.listen('copy', copy);
  studio.listen('cut', copy);
  studio.listen('paste', paste);
}
