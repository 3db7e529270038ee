// Whose each project is, on a computer that several children share. With no names, all is under NO_NAME.
import * as v from 'valibot';
import { type Child, ChildSchema, NO_NAME } from '../../project/child.ts';
import { attempt } from '../browser/attempt.ts';

export const NAMES_KEY = 'katydid-names';
/** In the tab's own storage, so that two tabs can be two children. */
export const CHILD_KEY = 'katydid-child';
/** Before the id of a project that has been given to someone. */
export const GIVEN_PREFIX = 'katydid-given:';

/** The removed ones too. */
export function readNames(): Child[] {
  const stored = attempt(() =>
    v.parse(v.array(v.unknown()), JSON.parse(localStorage.getItem(NAMES_KEY) ?? '')),
  );
  return stored?.filter((each) => v.is(ChildSchema, each)) ?? [];
}

export function currentChild(): string {
  return attempt(() => sessionStorage.getItem(CHILD_KEY)) ?? NO_NAME;
}

/** An id starts with its maker's, so neither full storage nor a tab of an older Katydid can part the two. */
export function ownerOf(projectId: string): string {
  return (
    attempt(() => localStorage.getItem(GIVEN_PREFIX + projectId)) ??
    /^\w+(?=~)/.exec(projectId)?.[0] ??
    NO_NAME
  );
}

/** The work of a name that has been removed shows under no name, so nothing is ever out of reach. */
export function shownToCurrentChild<Entry extends { readonly id: string }>(
  entries: readonly Entry[],
): Entry[] {
  const [child, names] = [currentChild(), readNames()];
  return entries.filter((entry) => {
    const owner = ownerOf(entry.id);
    return child === NO_NAME
      ? !names.some(({ id, isRemoved }) => id === owner && !isRemoved)
      : owner === child;
  });
}
