import { computed, effect, type ReadonlySignal } from '@preact/signals';
import type { Bookmark } from '../../../project/bookmark.ts';
import { Bookmarks } from '../../model/bookmarks.ts';
import type { Studio } from '../../studio/studio.ts';

export type { Bookmark };

/** A bookmark for each lesson that the child who is making has begun. */
export class LessonProgress {
  private readonly openId: ReadonlySignal<string>;
  private readonly child: ReadonlySignal<string>;
  private readonly stored: Bookmarks;
  readonly bookmarks: ReadonlySignal<readonly Bookmark[]> = computed(() => this.stored.of(this.child.value));
  /** The lesson whose card is on the screen. */
  readonly openBookmark: ReadonlySignal<Bookmark | undefined> = computed(() =>
    this.bookmarks.value.find(({ project, isOpen }) => isOpen && project === this.openId.value),
  );

  constructor(studio: Studio) {
    const { openings } = studio.project;
    const { openId, child } = studio.session;
    this.openId = openId;
    this.child = child;
    this.stored = studio.get(Bookmarks);
    // A project that two tabs have changed goes on here under a new id, and its lesson goes with it.
    let last = { id: openId.peek(), opening: openings.peek() };
    effect(() => {
      const now = { id: openId.value, opening: openings.value };
      const isFork = now.opening === last.opening && now.id !== last.id;
      const forked = isFork && this.bookmarks.peek().find(({ project }) => project === last.id);
      last = now;
      if (forked) this.keep({ ...forked, project: now.id });
    });
  }

  bookmarkOf(id: string): Bookmark | undefined {
    return this.bookmarks.value.find((each) => each.id === id);
  }

  keep(bookmark: Bookmark): void {
    this.stored.keep(this.child.peek(), bookmark);
  }

  drop(id: string): void {
    this.stored.drop(this.child.peek(), id);
  }
}
