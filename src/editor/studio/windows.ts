import { type Signal, signal } from '@preact/signals';
import type { Notices } from '../model/notices.ts';

export type TeachersPage = 'make' | 'handOut' | 'names' | 'work';

export class Windows {
  /** The window that covers the editor, if one does. */
  readonly shown: Signal<
    'examples' | 'projects' | 'share' | 'hand-in' | 'board' | 'teachers' | 'print' | 'show' | undefined
  > = signal(undefined);
  /** Where the teachers' window is open. `about` is the id of what the page was opened for, such as a lesson. */
  readonly teachers: Signal<{ readonly page?: TeachersPage; readonly about?: string }> = signal({});

  constructor(private readonly notices: Notices) {}

  close(): void {
    this.shown.value = undefined;
  }

  /** The child closed it, and so has seen the news that it showed. */
  leave(): void {
    this.notices.dismissAlert();
    this.close();
  }

  /** With no page, it offers them all. */
  openTeachers(page?: TeachersPage, about?: string): void {
    this.teachers.value = { page, about };
    this.shown.value = 'teachers';
  }

  openBoard(): void {
    this.shown.value = 'board';
  }
}
