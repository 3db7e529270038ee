import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Sentence } from './Sentence.tsx';

interface Message {
  readonly text: string;
  readonly isVisible: boolean;
  /** Makes the same words said twice a new message. */
  readonly number: number;
}

const message: Signal<Message | undefined> = signal(undefined);

function say(text: string, isVisible: boolean): void {
  message.value = { text, isVisible, number: (message.peek()?.number ?? 0) + 1 };
}

/** For news that is about no one block. It fades by itself. */
export function showToast(text: string): void {
  say(text, true);
}

/** For screen readers alone, where the screen already shows it. */
export function announce(text: string): void {
  say(text, false);
}

export function clearToast(): void {
  message.value = undefined;
}

export function Toast(): JSX.Element {
  const shown = message.value;
  return (
    <div role="status">
      {shown && (
        <p
          key={shown.number}
          class={shown.isVisible ? 'toast' : 'visually-hidden'}
          onAnimationEnd={clearToast}
        >
          <Sentence text={shown.text} />
        </p>
      )}
    </div>
  );
}
