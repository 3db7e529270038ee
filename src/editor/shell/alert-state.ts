import { type Signal, signal } from '@preact/signals';
import type { Fix } from '../notes/notes.ts';

/** News about the project as a whole. It stays until it is dismissed. */
export const alert: Signal<string | undefined> = signal(undefined);
/** The way on from that news, if a click can take it. */
export const alertFix: Signal<Fix | undefined> = signal(undefined);
export const hasCrashed: Signal<boolean> = signal(false);

export function showAlert(text: string, fix?: Fix): void {
  alertFix.value = fix;
  alert.value = text;
}

export function dismissAlert(): void {
  alert.value = undefined;
}

export function watchForCrashes(): void {
  const crash = (): void => {
    hasCrashed.value = true;
  };
  // An event without an error is only a browser's remark, such as one about resizing.
  window.addEventListener('error', (event) => event.error && crash());
  window.addEventListener('unhandledrejection', crash);
}
