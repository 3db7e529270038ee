import { labelText, labelUnlike } from '../../studio/labels.ts';

/** Steps, messages and Help. These are read as they come. */
const NEWS = '.lesson-card, .guide, .help, .note, .toast, .build-hint, [role="alert"]';
const PARAGRAPH = 'p, li, h1, h2, h3, dt, dd, th, td, legend, figcaption, .blocklyFlyoutLabel';
/** A click on these does something else, and Help's table changes all the time. */
const NOT_READ = 'button, a, input, select, textarea, label, summary, .example-mat, [role="application"]';

/** As they are said: `waituntil` is "wait until". */
export function wordsOf(node: Node): string {
  if (!(node instanceof Element)) return node.textContent ?? '';
  if (node.matches('[aria-hidden="true"]:not(.blocklyText), [hidden]')) return ' ';
  const words = [...node.childNodes].map(wordsOf).join('');
  const label = node.matches('code') && !labelUnlike(words) && labelText(words);
  return (label || words).replaceAll(' … ', ' ');
}

export function paragraphAt(target: Element): Element | undefined {
  return target.closest(NOT_READ) ? undefined : (target.closest(PARAGRAPH) ?? undefined);
}

export function newsAround(target: Element): Element | undefined {
  return target.closest(NEWS) ?? undefined;
}

/** The paragraphs of news that are showing, with the fix that a message offers. */
export function newsIn(root: Element): Element[] {
  return [...root.querySelectorAll(`${PARAGRAPH}, .note-body > button`)].filter(
    (each) =>
      newsAround(each) &&
      !each.parentElement?.closest(`${NOT_READ}, details, .visually-hidden`) &&
      !each.matches('.visually-hidden') &&
      each.getClientRects().length > 0,
  );
}
