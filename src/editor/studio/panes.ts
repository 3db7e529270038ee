import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Studio } from './studio.ts';

/** In rem, so that larger text needs more. Side by side, and one above the other. */
const LEAST_ROOM = { wide: { width: 60, height: 32 }, tall: { width: 42, height: 52 } };

/** Where the program and the table do not both fit, the page is compact, and shows one of them at a time. */
export class Panes {
  /** The shape of a compact page. Style sheets read it as `data-compact`. */
  readonly compact: Signal<keyof typeof LEAST_ROOM | undefined> = signal(undefined);
  readonly isTableChosen: Signal<boolean> = signal(false);
  /** The table lies over the program, as its own pane or as the whole room. */
  readonly showsTable: ReadonlySignal<boolean>;

  constructor({ element, project, roomView }: Studio) {
    this.showsTable = computed(() => this.isTableChosen.value || roomView.isShown.value);
    // "Back to the program" leaves the room, and must mean it.
    for (const cause of [project.openings, roomView.isShown])
      cause.subscribe(() => (this.isTableChosen.value = false));

    const page = document.documentElement;
    let room = element.getBoundingClientRect() as DOMRectReadOnly;
    const measure = (): void => {
      const rem = Number.parseFloat(getComputedStyle(page).fontSize);
      const [width, height] = [room.width / rem, room.height / rem];
      const shape = width > height ? 'wide' : 'tall';
      const isCompact = width < LEAST_ROOM[shape].width || height < LEAST_ROOM[shape].height;
      // Printing hides it.
      if (width === 0) return;
      this.compact.value = isCompact ? shape : undefined;
      if (isCompact) element.dataset.compact = shape;
      else {
        delete element.dataset.compact;
        this.isTableChosen.value = false;
      }
    };
    measure();
    new ResizeObserver(([entry]) => {
      room = entry?.contentRect ?? room;
      measure();
    }).observe(element);
    new MutationObserver(measure).observe(page, { attributes: true });
  }
}
