import { type Signal, signal } from '@preact/signals';
import * as v from 'valibot';
import { attempt } from '../../../browser/attempt.ts';
import { type Facts, FactsSchema } from '../files/work.ts';

/** Local storage is written at once, so a reload loses no letter. A key to a note lets two tabs write. */
const PREFIX = 'katydid-note:';

const NoteSchema = v.object({
  id: v.string(),
  /** Of the file that she was looking at. */
  facts: FactsSchema,
  comment: v.string(),
  /** Her own mark, in place of the test's. */
  mark: v.optional(v.picklist(['passed', 'failed'])),
});

/** What the teacher has said about one piece of work. It has the id of that work's card. */
export type Note = Readonly<v.InferOutput<typeof NoteSchema>>;

function readStored(): Map<string, Note> {
  const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))) ?? [];
  const notes = keys.flatMap(
    (key) => attempt(() => v.parse(NoteSchema, JSON.parse(localStorage.getItem(key) ?? ''))) ?? [],
  );
  return new Map(notes.map((note) => [note.id, note]));
}

/** They outlast the list, to be there when the same work is dropped in again. */
export class Notes {
  readonly all: Signal<ReadonlyMap<string, Note>> = signal(readStored());
  /** The ids of those that storage would not take. */
  readonly unsaved: Signal<ReadonlySet<string>> = signal(new Set());

  constructor() {
    window.addEventListener('storage', ({ key }) => {
      if (!key?.startsWith(PREFIX)) return;
      const own = [...this.all.peek()].filter(([id]) => this.unsaved.peek().has(id));
      this.all.value = new Map([...readStored(), ...own]);
    });
  }

  write({ id, facts }: { id: string; facts: Facts }, change: Partial<Pick<Note, 'comment' | 'mark'>>): void {
    const note = { comment: '', ...this.all.peek().get(id), ...change, id, facts };
    const [all, unsaved] = [new Map(this.all.peek()), new Set(this.unsaved.peek())];
    const isEmpty = note.comment === '' && !note.mark;
    if (isEmpty) all.delete(id);
    else all.set(id, note);
    try {
      if (isEmpty) localStorage.removeItem(PREFIX + id);
      else localStorage.setItem(PREFIX + id, JSON.stringify(note));
      unsaved.delete(id);
    } catch {
      unsaved.add(id);
    }
    this.all.value = all;
    this.unsaved.value = unsaved;
  }
}

/** The child has handed in something else since it was written. */
export function isAboutEarlier(note: Note | undefined, { facts }: { facts: Facts }): boolean {
  return !!note && note.facts.fingerprint !== facts.fingerprint;
}
