import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import * as v from 'valibot';
import { attempt } from '../../browser/attempt.ts';
import type { Studio } from '../../studio/studio.ts';

/** A key to a lesson, so that two tabs with two lessons do not overwrite each other. */
const PREFIX = 'katydid-lesson:';
const StepNumber = v.pipe(v.number(), v.integer(), v.minValue(0));

const BookmarkSchema = v.object({
  id: v.string(),
  /** The project that it works in. */
  project: v.string(),
  step: StepNumber,
  /** The challenges that have been met. */
  met: v.array(StepNumber),
  /** Its card is shown whenever its project is open. */
  isOpen: v.boolean(),
  /** Now or on any earlier go. */
  isFinished: v.boolean(),
  /** The text of a lesson that came from a file. */
  file: v.optional(v.string()),
  /** In place of `file`, the key of a text that is too big for local storage. */
  bigFile: v.optional(v.string()),
});

/** How far the child has got with one lesson. */
export type Bookmark = Readonly<v.InferOutput<typeof BookmarkSchema>>;

function readStored(): Bookmark[] {
  const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))) ?? [];
  return keys
    .sort()
    .flatMap(
      (key) => attempt(() => v.parse(BookmarkSchema, JSON.parse(localStorage.getItem(key) ?? ''))) ?? [],
    );
}

/** A bookmark for each lesson that has been begun, kept in the browser's storage. */
export class LessonProgress {
  private readonly openId: ReadonlySignal<string>;
  /** With storage blocked or full, this is the only copy. */
  private readonly all = signal<readonly Bookmark[]>(readStored());
  readonly bookmarks: ReadonlySignal<readonly Bookmark[]> = this.all;
  /** The lesson whose card is on the screen. */
  readonly openBookmark: ReadonlySignal<Bookmark | undefined> = computed(() =>
    this.all.value.find(({ project, isOpen }) => isOpen && project === this.openId.value),
  );

  constructor({ project: { openings }, session: { openId } }: Studio) {
    this.openId = openId;
    window.addEventListener('storage', ({ key }) => {
      if (key?.startsWith(PREFIX)) this.all.value = readStored();
    });
    // A project that two tabs have changed goes on here under a new id, and its lesson goes with it.
    let last = { id: openId.peek(), opening: openings.peek() };
    effect(() => {
      const now = { id: openId.value, opening: openings.value };
      const isFork = now.opening === last.opening && now.id !== last.id;
      const forked = isFork && this.all.peek().find(({ project }) => project === last.id);
      last = now;
      if (forked) this.keep({ ...forked, project: now.id });
    });
  }

  bookmarkOf(id: string): Bookmark | undefined {
    return this.all.value.find((each) => each.id === id);
  }

  keep(bookmark: Bookmark): void {
    const others = this.all.peek().filter(({ id }) => id !== bookmark.id);
    this.all.value = [...others, bookmark].sort((a, b) => (a.id < b.id ? -1 : 1));
    attempt(() => localStorage.setItem(PREFIX + bookmark.id, JSON.stringify(bookmark)));
  }

  drop(id: string): void {
    this.all.value = this.all.peek().filter((each) => each.id !== id);
    attempt(() => localStorage.removeItem(PREFIX + id));
  }
}
