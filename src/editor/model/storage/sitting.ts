import type { BackedUp } from '../../../project/project-text.ts';
import { currentChild } from '../names.ts';

/** One tab's time with one project, from opening it to leaving it. */
export interface Sitting {
  readonly token: string;
  readonly id: string;
  /** The revisions whose work it began from. */
  readonly seen?: readonly string[];
  /** The text that it began from. The first release's drafts have this in place of `seen`. */
  readonly base?: string;
}

/** A state of a project that is waiting to be stored. */
export interface Draft extends BackedUp {
  readonly sitting: Sitting;
  /** Counts up within a sitting. */
  readonly number: number;
  /** It holds no new work, only such things as what the wands last sent. It gives way to another tab's work. */
  readonly isIncidental?: boolean;
}

export interface Stored extends BackedUp {
  readonly id: string;
  /** The revisions whose work it holds. */
  readonly seen: readonly string[];
}

/** `randomUUID` is missing on a school's plain http server. */
export function randomName(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');
}

/** A new project is `child`'s. So is one that is split off, since its id comes from the token. */
export function beginSitting(from?: Stored, child = currentChild()): Sitting {
  const hers = (): string => (child && `${child}~`) + randomName();
  return { token: hers(), id: from?.id ?? hers(), seen: from?.seen };
}

export function revisionOf({ sitting, number }: Draft): string {
  return `${sitting.token}:${number}`;
}

export function tokenOf(revision: string): string {
  return revision.split(':')[0] ?? '';
}

/** A revision holds the work of all the earlier ones of its sitting. */
export function holds(seen: readonly string[], revision: string): boolean {
  const numberOf = (each: string): number => Number(each.split(':')[1] ?? 0);
  return seen.some((each) => tokenOf(each) === tokenOf(revision) && numberOf(each) >= numberOf(revision));
}

/** A draft as the list of projects shows it. */
export function entryOf(draft: Draft): Stored {
  const { text, savedAt, isBinned, sitting } = draft;
  return { text, savedAt, isBinned, id: sitting.id, seen: [...(sitting.seen ?? []), revisionOf(draft)] };
}
