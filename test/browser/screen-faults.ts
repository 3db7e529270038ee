// These run in the page, so each stands alone.

/** Each control that is under 44 px, that no scrolling brings into sight, or that lies under something. */
export function controlFaults(): string[] {
  const TARGET = 44;
  // What is still fading in would be taken for hidden.
  for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish();
  const CONTROLS =
    'button, a[href], input, select, textarea, summary, [contenteditable], [role="slider"], [role="separator"][tabindex], [role="menuitem"]';
  // What floats is meant to cover the rest, and goes away when she is done with it.
  const floating = [
    '.maker',
    'dialog[open], .tag-picker',
    ':popover-open, .blocklyMenu, .blocklyDropDownDiv:has(.block-slider)',
  ]
    .flatMap((selector) => [...document.querySelectorAll(selector)])
    .filter((each) => each.checkVisibility({ visibilityProperty: true }));
  const scope = floating.at(-1) ?? document.body;
  const scrolled = new Map<Element, [number, number]>();

  const isShown = (element: Element) =>
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
    !element.closest('[inert], svg, .visually-hidden');
  const nameOf = (element: Element | null) =>
    element
      ? `“${(element.ariaLabel ?? element.textContent ?? '').trim().slice(0, 30)}” (${element.getAttribute('class') ?? element.localName})`
      : 'nothing';

  /** Unlike `scrollIntoView`, it moves only what a child can scroll. */
  function scrollTo(control: Element) {
    for (let inner = control; inner.parentElement && !inner.matches(':modal, :popover-open'); ) {
      const frame = inner.parentElement;
      inner = frame;
      const { overflowX, overflowY } = getComputedStyle(frame);
      if (!/auto|scroll/.test(overflowX + overflowY)) continue;
      if (!scrolled.has(frame)) scrolled.set(frame, [frame.scrollLeft, frame.scrollTop]);
      const [box, room] = [control.getBoundingClientRect(), frame.getBoundingClientRect()];
      if (overflowX !== 'hidden') frame.scrollLeft += box.x + box.width / 2 - room.x - room.width / 2;
      if (overflowY !== 'hidden') frame.scrollTop += box.y + box.height / 2 - room.y - room.height / 2;
    }
  }

  function faultOf(control: Element): string | undefined {
    scrollTo(control);
    const { x, y, width, height } = control.getBoundingClientRect();
    if (Math.min(width, height) < TARGET - 0.5) return `is ${Math.round(width)}×${Math.round(height)}`;
    // As on a piano, the black keys lie over the back of the white ones.
    const middle = {
      x: x + (control.matches('.piano-key.white') ? width - TARGET / 2 : width / 2),
      y: y + height / 2,
    };
    const reach = TARGET / 2 - 3;
    for (const [across, down] of [
      [0, 0],
      [-reach, 0],
      [reach, 0],
      [0, -reach],
      [0, reach],
    ] as const) {
      const hit = document.elementFromPoint(middle.x + across, middle.y + down);
      if (control.contains(hit) || hit?.closest('label')?.contains(control)) continue;
      return !hit || hit.contains(control)
        ? 'is out of reach'
        : `is covered by ${nameOf(hit.closest(CONTROLS) ?? hit)}`;
    }
    return undefined;
  }

  const faults = [...scope.querySelectorAll(CONTROLS)]
    // A link is as high as its sentence, a field is zoomed with its block, and Earlier and Later step along a lane.
    .filter((control) => isShown(control) && !control.matches('p a, li a, .blocklyHtmlInput, .lane-track'))
    .map(
      (control) =>
        (control.matches('[type="checkbox"], [type="radio"]') && control.closest('label')) ||
        control.closest('.cm-editor') ||
        control,
    )
    .flatMap((control) => {
      const fault = faultOf(control);
      return fault ? `${nameOf(control)} ${fault}` : [];
    });
  for (const [frame, [left, top]] of scrolled) frame.scrollTo(left, top);

  for (const area of [...scope.querySelectorAll('.workspace, .build-area .build-mat')].filter(isShown)) {
    const width = area.clientWidth - (area.querySelector('.blocklyFlyout')?.clientWidth ?? 0);
    if (width < 200 || area.clientHeight < 120)
      faults.push(`${area.className} has only ${width}×${area.clientHeight} to work in`);
  }
  return faults;
}

/** Words that spill out of their button, or are cut off by something that cannot be scrolled. */
export function clippedWords(): string[] {
  const scope = [...document.querySelectorAll(':modal')].at(-1) ?? document.body;
  const texts = document.createTreeWalker(scope, NodeFilter.SHOW_TEXT);
  const range = document.createRange();

  function isClipped(text: Node, parent: Element): boolean {
    range.selectNode(text);
    const box = range.getBoundingClientRect();
    // A line's box is higher than its letters.
    const slack = Number.parseFloat(getComputedStyle(parent).fontSize) / 3;
    let [checksX, checksY, spills] = [box.width > 0, box.width > 0, false];
    for (let frame: Element | null = parent; frame; frame = frame.parentElement) {
      const { overflowX, overflowY, textOverflow, clipPath, display, position } = getComputedStyle(frame);
      if (clipPath !== 'none') return false;
      if (display === 'contents') continue;
      checksX &&= !/auto|scroll/.test(overflowX) && textOverflow !== 'ellipsis';
      checksY &&= !/auto|scroll/.test(overflowY);
      if (overflowX !== 'visible' || frame.matches('button')) {
        const { left, right, top, bottom } = frame.getBoundingClientRect();
        spills ||= checksX && (box.left < left - 1 || box.right > right + 1);
        spills ||= checksY && (box.top < top - slack || box.bottom > bottom + slack);
      }
      if (position === 'fixed') break;
    }
    return spills;
  }

  const clipped: string[] = [];
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    const parent = text.parentElement;
    if (!text.nodeValue?.trim() || !parent || parent.closest('svg, .cm-editor, .hiddenForAria')) continue;
    if (
      parent.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
      isClipped(text, parent)
    )
      clipped.push(`“${text.nodeValue.slice(0, 30)}” (${parent.closest('[class]')?.className}) is clipped`);
  }
  return clipped;
}

/** All that is shown or spoken, but for programs and for what says that it is in another language. */
export function wordsOnPage(): string[] {
  return [...document.querySelectorAll('title, body *')]
    .filter(
      (part) =>
        !part.closest(
          'style, script, noscript, [hidden], code, kbd, pre, textarea, .cm-content, body [lang]',
        ),
    )
    .flatMap((part) => [
      ...['aria-label', 'aria-roledescription', 'aria-valuetext', 'placeholder', 'title', 'alt'].map(
        (name) => part.getAttribute(name) ?? '',
      ),
      ...[...part.childNodes].map((node) => node.nodeValue ?? ''),
    ]);
}
