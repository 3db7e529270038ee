// The File System Access API, which Chrome and Edge have on a computer. TypeScript's types lack its picker and permissions.
import { type IDBPDatabase, openDB } from 'idb';

const STORE = 'files';

interface FileHandle extends FileSystemFileHandle {
  requestPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
}

interface Picking {
  showSaveFilePicker?(options: {
    id: string;
    suggestedName: string;
    types: { accept: Record<string, string[]> }[];
  }): Promise<FileHandle>;
}

/** Where a project was handed in. */
export interface KeptFile {
  readonly handle: FileHandle;
  /** The name that was offered. Another child or task is another file. */
  readonly offered: string;
}

export type Trouble = 'cancelled' | 'notAllowed' | 'moved' | 'failed';

async function use<Result>(act: (database: IDBPDatabase) => Promise<Result>): Promise<Result | undefined> {
  try {
    const database = await openDB('katydid-hand-in', 1, {
      upgrade: (made) => void made.createObjectStore(STORE),
    });
    return await act(database).finally(() => database.close());
  } catch {
    // She is only asked for the place again.
    return undefined;
  }
}

export function keptFile(projectId: string): Promise<KeptFile | undefined> {
  return use((database) => database.get(STORE, projectId));
}

export async function keepFile(projectId: string, file: KeptFile): Promise<void> {
  await use((database) => database.put(STORE, file, projectId));
}

function nameOfError(error: unknown): string | undefined {
  return error instanceof DOMException ? error.name : undefined;
}

/** Gives nothing where the browser has no picker, or will not show it. */
export async function pickFile(offered: string): Promise<KeptFile | 'cancelled' | undefined> {
  try {
    const handle = await (window as Picking).showSaveFilePicker?.({
      id: 'hand-in',
      suggestedName: offered,
      types: [{ accept: { 'application/x-katydid': ['.katydid'] } }],
    });
    return handle && { handle, offered };
  } catch (error) {
    return nameOfError(error) === 'AbortError' ? 'cancelled' : undefined;
  }
}

/** The file changes only once all is written, so a failure leaves the last one whole. */
export async function writeFile(
  { handle }: KeptFile,
  text: () => Promise<string>,
): Promise<Trouble | undefined> {
  try {
    if ((await handle.requestPermission({ mode: 'readwrite' })) !== 'granted') return 'notAllowed';
    // Writing alone might make a new file where the moved one stood, and the teacher would keep the old one.
    await handle.getFile();
    const content = await text();
    const stream = await handle.createWritable();
    await stream.write(content);
    await stream.close();
    return undefined;
  } catch (error) {
    const name = nameOfError(error);
    if (name === 'NotFoundError') return 'moved';
    return name === 'NotAllowedError' || name === 'SecurityError' ? 'notAllowed' : 'failed';
  }
}
