import type { JSX } from 'preact';
import { SOUND_NAMES, wrapSound } from '../../../language/kit.ts';
import { clamp, type InputRole, PERCENT } from '../../../language/words/word.ts';
import { messages } from '../../messages/index.ts';
import { nameOfValue } from './number-text.ts';

interface Props {
  readonly role: InputRole;
  readonly value: number | undefined;
  onChange(value: number): void;
}

const NUMBERS = Array.from({ length: SOUND_NAMES.length + 1 }, (_, number) => number);

/** Sounds have no order that a child could slide along, so all their names are shown. */
export function SoundChoices({ role, value = 0, onChange }: Props): JSX.Element {
  const chosen = wrapSound(clamp(value, PERCENT));
  return (
    <fieldset class="sound-choices" aria-label={messages.blocks.inputs[role]}>
      {NUMBERS.map((number) => (
        <button
          key={number}
          type="button"
          aria-pressed={number === chosen}
          // Keeps the typing cursor in the number.
          onPointerDown={(event) => event.preventDefault()}
          onClick={() => onChange(number)}
        >
          {nameOfValue(number, role)}
        </button>
      ))}
    </fieldset>
  );
}
