// The File System Access API, which Chrome and Edge have on a computer. TypeScript's types lack its picker and permissions.
import { Database } from '../../model/storage/database.ts';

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

/** By project. If storage fails, she is only asked for the place again. */
export class KeptFiles {
  private readonly database = new Database('katydid-hand-in', [STORE]);

  of(projectId: string): Promise<KeptFile | undefined> {
    return this.database.use((connection) => connection.get(STORE, projectId)).catch(() => undefined);
  }

  async keep(projectId: string, file: KeptFile): Promise<void> {
    await this.database.use((connection) => connection.put(STORE, file, projectId)).catch(() => undefined);
  }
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
