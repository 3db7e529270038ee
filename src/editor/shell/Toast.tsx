import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Sentence } from './Sentence.tsx';

interface Message {
  readonly text: string;
  /** Makes the same words said twice a new message. */
  readonly number: number;
}

const toast: Signal<Message | undefined> = signal(undefined);
/** Kept apart, so that it cannot push a toast away unread. */
const announcement: Signal<Message | undefined> = signal(undefined);
let count = 0;

/** For news that is about no one block. It fades by itself. */
export function showToast(text: string): void {
  announcement.value = undefined;
  toast.value = { text, number: ++count };
}

/** For screen readers alone, where the screen already shows it. */
export function announce(text: string): void {
  announcement.value = { text, number: ++count };
}

export function clearToast(): void {
  toast.value = announcement.value = undefined;
}

export function Toast(): JSX.Element {
  const [shown, spoken] = [toast.value, announcement.value];
  return (
    <div role="status" aria-atomic="false">
      {shown && (
        <p key={shown.number} class="toast" onAnimationEnd={clearToast}>
          <Sentence text={shown.text} />
        </p>
      )}
      {spoken && (
        <p key={spoken.number} class="visually-hidden">
          <Sentence text={spoken.text} />
        </p>
      )}
    </div>
  );
}
