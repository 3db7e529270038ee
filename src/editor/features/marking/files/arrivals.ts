import type { Facts } from '../../../../project/comments.ts';
import { fileNameIn } from './found.ts';

type Likeness = (a: Facts, b: Facts) => boolean;

const isSameFile: Likeness = (a, b) => a.fingerprint === b.fingerprint && a.path === b.path;
const hasSameName: Likeness = (a, b) => fileNameIn(a.path) === fileNameIn(b.path);

/** Nothing shows them to be two children's. A folder may have been downloaded again under another. */
const mayBeOne: Likeness = (a, b) => {
  const isIn = ({ folder }: Facts, { path }: Facts): boolean => !folder || path.split('/').includes(folder);
  if (a.projectId && b.projectId && a.projectId !== b.projectId) return false;
  if (a.isSigned && b.isSigned && a.child !== b.child) return false;
  return isIn(a, b) || isIn(b, a);
};

/** The signs that a file is the same child's, and has not changed. */
export const SAME_WORK: readonly Likeness[] = [
  isSameFile,
  (a, b) => a.fingerprint === b.fingerprint && (a.child === b.child || hasSameName(a, b)) && mayBeOne(a, b),
];

/** The signs that a file is the same child's work on the same task, the surest first. */
export const SAME_TASK: readonly Likeness[] = [
  ...SAME_WORK,
  (a, b) => !!a.projectId && a.projectId === b.projectId && a.child === b.child && a.task === b.task,
  (a, b) => a.task === b.task && hasSameName(a, b) && mayBeOne(a, b),
  (a, b) => a.task === b.task && a.child === b.child && mayBeOne(a, b),
];

/** On the list, a file also corrects one of its name that was damaged, or whose project has been renamed since. */
export const SAME_CARD: readonly Likeness[] = [...SAME_TASK, (a, b) => hasSameName(a, b) && mayBeOne(a, b)];

/**
 * For each arrival that has come before, what it came as. Half a class may have called their project the same,
 * so two are paired only if each is the other's one match.
 */
export function pair<New extends { facts: Facts }, Old extends { facts: Facts }>(
  arrivals: readonly New[],
  known: readonly Old[],
  signs: readonly Likeness[],
): Map<New, Old> {
  const pairs = new Map<New, Old>();
  const free = new Set(known);
  for (const isLike of signs) {
    const olds = [...free];
    const matches = arrivals
      .filter((each) => !pairs.has(each))
      .map((each) => ({ each, like: olds.filter((old) => isLike(each.facts, old.facts)) }));
    const claims = new Map<Old, number>();
    for (const old of matches.flatMap(({ like }) => like)) claims.set(old, (claims.get(old) ?? 0) + 1);
    for (const { each, like } of matches) {
      const [only] = like;
      if (only && like.length === 1 && claims.get(only) === 1 && free.delete(only)) pairs.set(each, only);
    }
  }
  return pairs;
}

/** Leaves out a file that is given twice at once. One that holds its project's id is the same wherever it lies. */
export function distinct<New extends { facts: Facts }>(arrivals: readonly New[]): New[] {
  const keyOf = ({ fingerprint, projectId, path }: Facts): string => `${fingerprint} ${projectId ?? path}`;
  return [...new Map(arrivals.map((each) => [keyOf(each.facts), each])).values()];
}
