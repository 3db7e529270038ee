import { computed, effect, type ReadonlySignal } from '@preact/signals';
import type { Bookmark } from '../../../project/bookmark.ts';
import { Bookmarks } from '../../model/bookmarks.ts';
import type { Studio } from '../../studio/studio.ts';

export type { Bookmark };

/** How the ids start of a draft in the lesson maker, and of its maker's try of it as a pupil. */
export const DRAFT = 'draft ';
export const OWN = 'own ';

/** A bookmark for each lesson that the child who is making has begun. */
export class LessonProgress {
  private readonly openId: ReadonlySignal<string>;
  private readonly child: ReadonlySignal<string>;
  private readonly stored: Bookmarks;
  readonly bookmarks: ReadonlySignal<readonly Bookmark[]> = computed(() => this.stored.of(this.child.value));
  /** Those that work in the open project. */
  readonly here: ReadonlySignal<readonly Bookmark[]> = computed(() =>
    this.bookmarks.value.filter(({ project }) => project === this.openId.value),
  );
  /** The lesson whose card is on the screen. */
  readonly openBookmark: ReadonlySignal<Bookmark | undefined> = computed(() =>
    this.here.value.find(({ id, isOpen }) => isOpen && !id.startsWith(DRAFT)),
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

  /** False if it could not be stored. */
  keep(bookmark: Bookmark): boolean {
    return this.stored.keep(this.child.peek(), bookmark);
  }

  drop(id: string): void {
    this.stored.drop(this.child.peek(), id);
  }
}
