import './remote-keypad.css';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withPlainDigits } from '../i18n/digits.ts';
import { t } from '../i18n/translate.ts';
import { Pulse } from '../runtime/pulse.ts';
import { useCricket } from '../studio/cricket-context.ts';
import { Sentence } from '../ui/Sentence.tsx';

const KEYS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 0];
const LARGEST_BEAM = 255;
const LAMP_TIME = 500;

export function RemoteKeypad(): JSX.Element {
  const liveCricket = useCricket();
  const typed = useSignal('');
  const complaint = useSignal<string | undefined>(undefined);
  const [sending] = useState(() => new Pulse<number>());

  function send(value: number): void {
    complaint.value = liveCricket.simulated.isOn ? undefined : t('crickets.remote.isOff');
    sending.start(value, LAMP_TIME);
    liveCricket.feel({ type: 'infrared', value });
  }

  function sendTyped(event: Event): void {
    event.preventDefault();
    const digits = withPlainDigits(typed.value).trim();
    if (/^\d+$/.test(digits) && Number(digits) <= LARGEST_BEAM) send(Number(digits));
    else complaint.value = t('crickets.remote.outOfRange');
  }

  return (
    <div class="remote" data-repeats>
      <span class="remote-lamp" data-is-lit={sending.value !== undefined} aria-hidden="true">
        {sending.value}
      </span>
      <div class="remote-keys">
        {KEYS.map((key) => (
          <button
            key={key}
            type="button"
            aria-label={t('crickets.remote.key', { value: key })}
            onClick={() => send(key)}
          >
            {key}
          </button>
        ))}
      </div>
      <form onSubmit={sendTyped}>
        <input
          inputMode="numeric"
          aria-label={t('crickets.remote.number')}
          placeholder={`0–${LARGEST_BEAM}`}
          value={typed.value}
          onInput={(event) => (typed.value = event.currentTarget.value)}
        />
        <button type="submit">{t('crickets.remote.send')}</button>
      </form>
      <p role="status">
        <Sentence text={complaint.value ?? t('crickets.remote.help')} />
      </p>
    </div>
  );
}
