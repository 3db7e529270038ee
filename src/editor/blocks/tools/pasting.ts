import { LINE_END } from '../../../language/span.ts';
import { partsToAdd, withWhatItUses, wordHiddenIn } from '../../../project/copy-stack.ts';
import { t } from '../../i18n/translate.ts';
import { type Identity, identityOf } from '../../model/identity.ts';
import type { Studio } from '../../studio/studio.ts';

/** Remembers what was last copied from the blocks, and from which Cricket, since the clipboard holds only text. */
export class Pasting {
  private lastCopy: { readonly text: string; readonly home: Identity } | undefined;

  constructor(private readonly studio: Studio) {}

  /** Gives the text for the clipboard, which runs in any project. */
  noteCopy(blocksAsText: string): string {
    const { program, setup } = this.studio.project;
    const text = `${withWhatItUses(blocksAsText, program.peek())}\n`;
    this.lastCopy = { text: text.replace(LINE_END, '\n'), home: identityOf(setup.peek()) };
    return text;
  }

  /** The system may have changed the line ends. */
  isLastCopy(text: string): boolean {
    return text.replace(LINE_END, '\n') === this.lastCopy?.text;
  }

  /** What the open program lacks of some pasted text. It says so if a word will mean something else here. */
  partsToPaste(text: string): string {
    const { program, setup } = this.studio.project;
    const isFromHere = this.isLastCopy(text) && this.lastCopy?.home === identityOf(setup.peek());
    // It is not refused, since a handout may well mean the program's own word.
    const word = wordHiddenIn(program.peek(), text);
    if (word) this.studio.notices.showToast(t('tools.pastedOwnName', { word }));
    return partsToAdd(text, program.peek(), isFromHere);
  }
}
