import { useSignal } from '@preact/signals';

interface TypingProps {
  readonly value: string;
  readonly autocomplete: 'off';
  onFocus(event: FocusEvent): void;
  onInput(event: Event): void;
  onBlur(): void;
  onKeyDown(event: KeyboardEvent): void;
}

/** Props for a box that shows `value`, and hands over what was typed at Enter or on leaving. Escape forgets it. */
export function useTyping(value: string, accept: (typed: string) => void): TypingProps {
  const typed = useSignal<string | undefined>(undefined);
  const finish = (): void => {
    const text = typed.peek();
    typed.value = undefined;
    if (text !== undefined) accept(text);
  };
  return {
    value: typed.value ?? value,
    autocomplete: 'off',
    onFocus: ({ target }) => target instanceof HTMLInputElement && target.select(),
    onInput: ({ target }) => (typed.value = target instanceof HTMLInputElement ? target.value : undefined),
    onBlur: finish,
    onKeyDown(event) {
      if (event.key === 'Enter') finish();
      if (event.key !== 'Escape' || typed.peek() === undefined) return;
      event.preventDefault();
      typed.value = undefined;
    },
  };
}
