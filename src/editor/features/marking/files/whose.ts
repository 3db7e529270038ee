// What the paths of a class's files say about them. Teams keeps work in
// `Submitted files/Child/Assignment/Version 1/`, and Google Classroom keeps it all in one folder.
import { KATYDID_ENDING } from '../../../../project/open-file.ts';
import { fileNameIn } from './found.ts';

const VERSION = /^(?:versi\p{L}+|versão|wersja|sürüm|версия|バージョン|版本|버전)\s*(\d+)$/iu;
const TEAMS_FOLDER = /^(?:Submitted|Working) files$/i;
const DASH = ' - ';

export interface Whose {
  readonly child: string;
  /** The child's own folder, or else the one that the file lies in. */
  readonly folder?: string;
  /** The assignment's folder, in Teams. */
  readonly task?: string;
}

/** `version` is 0 for a file that is in no version's folder. */
function placeOf(path: string): { folders: string[]; version: number } {
  const folders = path.split('/').slice(0, -1);
  const at = folders.findLastIndex((folder) => VERSION.test(folder));
  if (at < 0) return { folders, version: 0 };
  return { folders: folders.slice(0, at), version: Number(VERSION.exec(folders[at] ?? '')?.[1]) };
}

/** The files that Teams also has a later version of. A working copy comes before all that were submitted. */
export function outdatedAmong(paths: readonly string[]): Set<string> {
  const latest = new Map<string, number>();
  const all = paths.map((path) => {
    const { folders, version } = placeOf(path);
    const key = folders.map((folder) => folder.replace(TEAMS_FOLDER, '')).join('/');
    const isWorking = folders.some((folder) => /^Working files$/i.test(folder));
    const rank = isWorking ? -1 : version;
    latest.set(key, Math.max(rank, latest.get(key) ?? rank));
    return { path, key, rank };
  });
  return new Set(
    all.filter(({ key, rank }) => rank !== 0 && rank !== latest.get(key)).map(({ path }) => path),
  );
}

/** For each folder, how many of the files each of its own folders holds. */
function countsIn(places: readonly (readonly string[])[]): Map<string, Map<string, number>> {
  const counts = new Map<string, Map<string, number>>();
  for (const folders of places)
    folders.forEach((folder, depth) => {
      const parent = folders.slice(0, depth).join('/');
      const inner = counts.get(parent) ?? new Map<string, number>();
      counts.set(parent, inner.set(folder, (inner.get(folder) ?? 0) + 1));
    });
  return counts;
}

function partsOf(path: string): string[] {
  const name = fileNameIn(path);
  const parts = (name.replace(KATYDID_ENDING, '') || name).split(DASH);
  // Drive numbers the second file of a name, and that is no part of the task.
  return parts.length > 1 ? parts.map((part) => part.replace(/ ?\(\d+\)$/, '')) : parts;
}

/** For files that do not say who handed them in. A path makes sense only beside the others that came with it. */
export function whoseAre(paths: readonly string[]): Whose[] {
  const places = paths.map(placeOf);
  const counts = countsIn(places.map(({ folders }) => folders));
  // Folders side by side are the children's if most of them hold one piece of work.
  const classFolders = new Set(
    [...counts]
      .filter(
        ([, inner]) =>
          inner.size > 1 && 2 * [...inner.values()].filter((count) => count === 1).length > inner.size,
      )
      .map(([parent]) => parent),
  );
  const uses = new Map<string, number>();
  for (const part of paths.flatMap(partsOf)) uses.set(part, (uses.get(part) ?? 0) + 1);

  return paths.map((path) => {
    const { folders, version } = placeOf(path);
    const parentAt = (depth: number): string => folders.slice(0, depth).join('/');
    const last = folders.length - 1;
    let depth = folders.findLastIndex((folder) => TEAMS_FOLDER.test(folder)) + 1;
    const isTeams = depth > 0 || version > 0;
    if (!isTeams) depth = folders.findIndex((_, at) => classFolders.has(parentAt(at)));
    else if (depth === 0) {
      // With no folder for the assignment, the one above the child's holds the whole class.
      const holdsAll = counts.get(parentAt(last - 1))?.size === 1 && counts.get(parentAt(last))?.size !== 1;
      depth = last < 1 || holdsAll || /\.zip$/i.test(folders[last - 1] ?? '') ? last : last - 1;
    }
    const folder = folders[depth];
    if (folder)
      return { child: folder.replace(/\.zip$/i, ''), folder, task: isTeams ? folders[depth + 1] : undefined };

    // In "Ada - Night light" and "Night light - Ada", the task is the part that most of the class has.
    const parts = partsOf(path);
    const own = parts.filter((part) => (uses.get(part) ?? 0) <= Math.max(1, paths.length / 2));
    return {
      child: (own.length > 0 ? own : parts).join(DASH),
      folder: folders.findLast((each) => !/\.zip$/i.test(each)),
    };
  });
}
