import { type Signal, signal } from '@preact/signals-core';
import * as v from 'valibot';
import { type GivenComment, GivenSchema } from '../../project/comments.ts';
import { attempt } from '../browser/attempt.ts';

/** Also the ending of a comment's file. */
export const COMMENT_FORMAT = 'katydid-comment';

/** The comments that children have opened, by their projects' ids. None is in a project, so no link gives one away. */
export class GivenComments {
  /** With storage blocked or full, this is the only copy. */
  private readonly changed: Signal<ReadonlyMap<string, GivenComment | undefined>> = signal(new Map());

  about(project: string): GivenComment | undefined {
    const changed = this.changed.value;
    if (changed.has(project)) return changed.get(project);
    return attempt(() =>
      v.parse(GivenSchema, JSON.parse(localStorage.getItem(`${COMMENT_FORMAT}:${project}`) ?? '')),
    );
  }

  set(project: string, comment: GivenComment | undefined): void {
    this.changed.value = new Map(this.changed.peek()).set(project, comment);
    const key = `${COMMENT_FORMAT}:${project}`;
    attempt(() =>
      comment ? localStorage.setItem(key, JSON.stringify(comment)) : localStorage.removeItem(key),
    );
  }
}
