import { isPassedOver } from '../../../../project/listings.ts';
import { MOST_ENTRIES } from './unzip.ts';

/** A file on the teacher's disk. */
export interface Given {
  /** With its folders, if it came in one. */
  readonly path: string;
  readonly file: File;
}

export function picked(files: Iterable<File>): Given[] {
  return [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** It must be called during the drop, since the browser empties the transfer afterwards. */
export async function dropped({ items }: DataTransfer): Promise<Given[]> {
  const tops = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const found: Given[] = [];
  let seen = 0;
  // What cannot be opened still gets its card, so that no pupil goes missing unnoticed.
  const visit = async (entry: FileSystemEntry): Promise<void> => {
    if (isPassedOver(entry.name) || ++seen > MOST_ENTRIES) return;
    if (entry.isDirectory) {
      for (const inner of await entriesIn(entry as FileSystemDirectoryEntry)) await visit(inner);
      return;
    }
    const file = await new Promise<File>((resolve) =>
      (entry as FileSystemFileEntry).file(resolve, () => resolve(new File([], entry.name))),
    );
    found.push({ path: entry.fullPath.slice(1), file });
  };
  for (const { entry, file } of tops) {
    if (entry?.isDirectory) await visit(entry);
    else if (file) found.push({ path: file.name, file });
  }
  return found;
}

async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const all: FileSystemEntry[] = [];
  while (all.length <= MOST_ENTRIES) {
    // They come a hundred at a time.
    const more = await new Promise<FileSystemEntry[]>((resolve) =>
      reader.readEntries(resolve, () => resolve([])),
    );
    if (more.length === 0) break;
    all.push(...more);
  }
  return all;
}
