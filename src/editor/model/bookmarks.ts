import { signal } from '@preact/signals-core';
import * as v from 'valibot';
import { type Bookmark, BookmarkSchema } from '../../project/bookmark.ts';
import { NO_NAME } from '../../project/child.ts';
import { attempt, storeLocally } from '../browser/attempt.ts';

/** A key to a child and a lesson, so that two tabs with two lessons do not overwrite each other. */
const KEY = /^katydid-lesson(?:@(\w+))?:/;

function keyOf(child: string, lesson: string): string {
  return `katydid-lesson${child === NO_NAME ? '' : `@${child}`}:${lesson}`;
}

export interface ChildsBookmark {
  readonly child: string;
  readonly bookmark: Bookmark;
}

function readStored(): ChildsBookmark[] {
  const keys = attempt(() => Object.keys(localStorage).filter((key) => KEY.test(key))) ?? [];
  return keys.flatMap((key) => {
    const bookmark = attempt(() => v.parse(BookmarkSchema, JSON.parse(localStorage.getItem(key) ?? '')));
    return bookmark ? { child: KEY.exec(key)?.[1] ?? NO_NAME, bookmark } : [];
  });
}

/** Every child's bookmarks, kept in the browser's storage. */
export class Bookmarks {
  /** With storage blocked or full, this is the only copy. */
  readonly all = signal<readonly ChildsBookmark[]>(readStored());

  constructor() {
    window.addEventListener('storage', ({ key }) => {
      if (key && KEY.test(key)) this.all.value = readStored();
    });
  }

  of(child: string): Bookmark[] {
    return this.all.value
      .flatMap((each) => (each.child === child ? each.bookmark : []))
      .sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  /** False if it could not be stored. */
  keep(child: string, bookmark: Bookmark): boolean {
    this.all.value = [...this.without(child, bookmark.id), { child, bookmark }];
    return storeLocally(keyOf(child, bookmark.id), JSON.stringify(bookmark));
  }

  drop(child: string, lesson: string): void {
    this.all.value = this.without(child, lesson);
    attempt(() => localStorage.removeItem(keyOf(child, lesson)));
  }

  private without(child: string, lesson: string): ChildsBookmark[] {
    return this.all.peek().filter((each) => each.child !== child || each.bookmark.id !== lesson);
  }
}
