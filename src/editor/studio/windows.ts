import { type Signal, signal } from '@preact/signals';
import type { Notices } from '../model/notices.ts';

export class Windows {
  /** The window that covers the editor, if one does. */
  readonly shown: Signal<
    'examples' | 'projects' | 'share' | 'board' | 'marking' | 'print' | 'show' | undefined
  > = signal(undefined);

  constructor(private readonly notices: Notices) {}

  close(): void {
    this.shown.value = undefined;
  }

  /** The child closed it, and so has seen the news that it showed. */
  leave(): void {
    this.notices.dismissAlert();
    this.close();
  }

  openBoard(): void {
    this.shown.value = 'board';
  }
}
