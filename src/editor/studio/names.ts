import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Child } from '../../project/child.ts';
import { storeLocally } from '../browser/attempt.ts';
import { locale, t } from '../i18n/translate.ts';
import { NAMES_KEY, readNames } from '../model/names.ts';
import type { Studio } from './studio.ts';

/** Two names that a child could not tell apart have one key. Turkish has two letters i, each with its own capital. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase()
    .replace(/i\u0307|ı/g, 'i');
}

/** The names on this computer, and whether the page is asking who is making. */
export class Names {
  /** The removed ones too. */
  readonly all: Signal<readonly Child[]> = signal(readNames());
  /** In the order of the alphabet. */
  readonly present: ReadonlySignal<readonly Child[]> = computed(() => {
    const { compare } = new Intl.Collator(locale(), { numeric: true });
    return this.all.value.filter(({ isRemoved }) => !isRemoved).sort((a, b) => compare(a.name, b.name));
  });
  readonly current: ReadonlySignal<Child | undefined> = computed(() =>
    this.present.value.find(({ id }) => id === this.studio.session.child.value),
  );
  /** Links and files wait for the answer, so that they go to her. */
  readonly isAsking: Signal<boolean> = signal(false);
  readonly waitingFiles: Signal<readonly File[]> = signal([]);

  constructor(private readonly studio: Studio) {
    window.addEventListener('storage', ({ key }) => {
      if (key === NAMES_KEY) this.all.value = readNames();
    });
  }

  /** False, and says so, if the browser would not store the change. */
  change(edit: (names: readonly Child[]) => readonly Child[]): boolean {
    const names = edit(readNames());
    const isStored = storeLocally(NAMES_KEY, JSON.stringify(names));
    if (isStored) this.all.value = names;
    else this.studio.notices.showAlert(t('names.notStored'));
    return isStored;
  }
}
