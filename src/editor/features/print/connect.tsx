import { Printing } from '../../studio/printing.ts';
import type { Studio } from '../../studio/studio.ts';
import { shortcutKey } from '../../ui/shortcut-key.ts';
import { BlockPages } from './BlockPages.tsx';

/** Printing the page gives the project's blocks. An invention's pages have choices to make, so its key opens their window. */
export function connectPrinting(studio: Studio): void {
  studio.get(Printing).offer({ draw: () => <BlockPages project={studio.project.settled()} />, rank: 0 });
  studio.listen('keydown', (event) => {
    const isPrintKey = (event.ctrlKey || event.metaKey) && !event.shiftKey && shortcutKey(event) === 'p';
    if (!isPrintKey || !studio.project.invention.peek() || studio.windows.shown.peek() === 'print') return;
    event.preventDefault();
    studio.windows.shown.value = 'print';
  });
}
