import { type Signal, signal } from '@preact/signals-core';
import * as v from 'valibot';
import { type Facts, type Note, NoteSchema } from '../../project/comments.ts';
import { attempt } from '../browser/attempt.ts';

/** Local storage is written at once, so a reload loses no letter. A key to a note lets two tabs write. */
const PREFIX = 'katydid-note:';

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
  /** Counts the files that have brought some. */
  readonly restorings: Signal<number> = signal(0);

  constructor() {
    window.addEventListener('storage', ({ key }) => {
      if (!key?.startsWith(PREFIX)) return;
      const own = [...this.all.peek()].filter(([id]) => this.unsaved.peek().has(id));
      this.all.value = new Map([...readStored(), ...own]);
    });
  }

  /** Adds those that are missing. False if storage would not take them all. */
  restore(notes: readonly Note[]): boolean {
    const missing = notes.filter(({ id }) => !this.all.peek().has(id));
    for (const note of missing) this.write(note, note);
    this.restorings.value++;
    return !missing.some(({ id }) => this.unsaved.peek().has(id));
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
