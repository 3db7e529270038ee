import { type Signal, signal } from '@preact/signals';
import { clamp, PERCENT } from '../../../../parts/shared/word.ts';
import type { Project } from '../../../../project/project.ts';
import { t } from '../../../i18n/translate.ts';
import { previewNote } from '../../../studio/preview.ts';
import type { Studio } from '../../../studio/studio.ts';
import { nameOfPitch } from '../looks.ts';
import {
  endOf,
  erase,
  type Note,
  noteAt,
  notesOf,
  place,
  placeRest,
  replace,
  type Steps,
} from '../model/melody.ts';
import { MIDDLE_C, OCTAVE, semitoneOf } from '../model/piano.ts';
import { MOST_STEPS } from '../model/score.ts';
import type { OpenMusic } from '../open-music.ts';

const LOWEST_C = MIDDLE_C - 3 * OCTAVE;
const HIGHEST_C = MIDDLE_C + 4 * OCTAVE;

export interface Cursor {
  /** One past the last step is allowed: a note there makes the melody longer. */
  readonly step: number;
  readonly pitch: number;
  /** What has to scroll into view. Keys that are being played must not slide away under the finger. */
  readonly reveals?: 'step' | 'square';
}

/** Writes a melody at a cursor, for the piano keys, the computer's keys and the buttons alike. */
export class Pen {
  readonly cursor: Signal<Cursor>;
  /** The C that the computer's keys start from. */
  readonly homeC: Signal<number>;
  readonly keysWrite: Signal<boolean> = signal(true);
  /** A new object for each sounding, so that the same key can light up twice. */
  readonly heard: Signal<{ readonly pitch: number } | undefined> = signal(undefined);

  private readonly cursorIn = new WeakMap<Project, Cursor>();

  constructor(
    private readonly studio: Studio,
    readonly openComposition: OpenMusic,
  ) {
    const notes = notesOf(this.steps);
    const last = notes.at(-1);
    const first = notes[0]?.pitch ?? MIDDLE_C;
    this.homeC = signal(clamp(first - semitoneOf(first), [LOWEST_C, HIGHEST_C]));
    // After the last note, so that playing the keys spoils nothing.
    this.cursor = signal({ step: last ? endOf(last) : 0, pitch: last?.pitch ?? MIDDLE_C });
  }

  get steps(): Steps {
    const score = this.openComposition.score.value;
    return score.kind === 'melody' ? score.steps : [];
  }

  /** The cursor's step, which Undo or a shorter length may have left beyond the end. */
  get step(): number {
    return Math.min(this.cursor.value.step, this.steps.length);
  }

  /** Undo takes the cursor back too, so that the next note replaces the wrong one. Returns the way to stop. */
  followHistory(): () => void {
    return this.studio.project.history.present.subscribe((project) => {
      this.cursor.value = this.cursorIn.get(project) ?? this.cursor.peek();
    });
  }

  hear(pitch: number): void {
    previewNote(this.studio, pitch, this.openComposition.settings.peek().instrument);
    this.heard.value = { pitch };
  }

  write(steps: Steps, cursor: Cursor, about: Note | undefined): void {
    if (steps.length > Math.max(MOST_STEPS.melody, this.steps.length)) {
      this.openComposition.news.value = t('music.stepRange', { most: MOST_STEPS.melody });
      return;
    }
    this.cursorIn.set(this.studio.project.history.present.peek(), this.cursor.peek());
    this.openComposition.write({ kind: 'melody', steps });
    this.cursorIn.set(this.studio.project.history.present.peek(), cursor);
    this.cursor.value = cursor;
    this.openComposition.spoken.value = about
      ? describe(about)
      : `${describePlace(cursor)} ${t('music.roll.empty')}`;
  }

  goTo(step: number, pitch: number, reveals: Cursor['reveals'] = 'square'): void {
    const cursor = { step: clamp(step, [0, this.steps.length]), pitch: clamp(pitch, PERCENT), reveals };
    if (cursor.pitch !== this.cursor.peek().pitch) this.hear(cursor.pitch);
    this.cursor.value = cursor;
    const note = noteAt(this.steps, cursor.step);
    this.openComposition.spoken.value = `${describePlace(cursor)} ${note ? describe(note) : t('music.roll.empty')}`;
  }

  shiftOctave(octaves: number): void {
    const homeC = clamp(this.homeC.peek() + octaves * OCTAVE, [LOWEST_C, HIGHEST_C]);
    const pitch = clamp(this.cursor.peek().pitch + homeC - this.homeC.peek(), PERCENT);
    this.homeC.value = homeC;
    this.cursor.value = { step: this.step, pitch };
    this.openComposition.spoken.value = describePlace(this.cursor.peek());
  }

  playKey(pitch: number, reveals: Cursor['reveals']): void {
    if (pitch !== clamp(pitch, PERCENT)) return;
    this.hear(pitch);
    const note = { start: this.step, length: 1, pitch };
    if (this.keysWrite.peek())
      this.write(place(this.steps, note), { step: endOf(note), pitch, reveals }, note);
  }

  /** Makes a note under the cursor, or rubs out the one that is there. */
  toggle(): void {
    const { steps, step } = this;
    const { pitch } = this.cursor.peek();
    const old = noteAt(steps, step);
    const cursor = { step, pitch, reveals: 'square' } as const;
    if (old?.pitch === pitch) {
      this.write(erase(steps, old), cursor, undefined);
      return;
    }
    const note = { start: step, length: 1, pitch };
    this.hear(pitch);
    this.write(place(steps, note), cursor, note);
  }

  rest(): void {
    this.write(placeRest(this.steps, this.step), this.cursorAt(this.step + 1), undefined);
  }

  /** Like the two keys of a typewriter: it takes the note under the cursor, or goes back for the one before. */
  rubOut(direction: 'here' | 'back'): void {
    const step = Math.max(0, direction === 'back' ? this.step - 1 : this.step);
    const note = noteAt(this.steps, step);
    if (note) this.write(erase(this.steps, note), this.cursorAt(note.start), undefined);
    else this.goTo(step, this.cursor.peek().pitch, 'step');
  }

  stretch(steps: number): void {
    this.alter((note) => ({ ...note, length: Math.max(1, note.length + steps) }));
  }

  move(steps: number, semitones: number): void {
    this.alter((note) => ({
      ...note,
      start: clamp(note.start + steps, [0, this.steps.length - note.length]),
      pitch: clamp(note.pitch + semitones, PERCENT),
    }));
  }

  private cursorAt(step: number): Cursor {
    return { step, pitch: this.cursor.peek().pitch, reveals: 'step' };
  }

  /** Changes the note that the cursor is on, or has just written. The cursor goes along with it. */
  private alter(change: (note: Note) => Note): void {
    const { steps, step } = this;
    const near = [noteAt(steps, step), noteAt(steps, step - 1)];
    const old = near.find((note) => note?.pitch === this.cursor.peek().pitch) ?? near[0] ?? near[1];
    if (!old) {
      this.openComposition.news.value = t('music.roll.noNote');
      return;
    }
    const note = change(old);
    if (note.pitch !== old.pitch) this.hear(note.pitch);
    const cursor = { step: step < endOf(old) ? note.start : endOf(note), pitch: note.pitch };
    this.write(replace(steps, old, note), { ...cursor, reveals: 'square' }, note);
  }
}

function describePlace({ step, pitch }: Cursor): string {
  return t('music.roll.place', { pitch: nameOfPitch(pitch), step: step + 1 });
}

function describe({ start, length, pitch }: Note): string {
  return t('music.roll.note', { pitch: nameOfPitch(pitch), step: start + 1, length });
}
