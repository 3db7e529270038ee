import { Check, Speech } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { ReadAloud } from './read-aloud.ts';

export function ReadAloudSwitch(): JSX.Element {
  const reading = useStudio().get(ReadAloud);
  const toggle = (button: HTMLButtonElement): void => {
    reading.toggle();
    if (reading.isOn.peek()) reading.introduce(button);
  };
  return (
    <div class="read-aloud">
      <button
        type="button"
        aria-pressed={reading.isOn.value}
        onClick={(event) => toggle(event.currentTarget)}
      >
        <Speech size={28} aria-hidden />
        {t('reading.title')}
        <Check class="tick" size={18} aria-hidden />
      </button>
      <p class="settings-aside" role="status">
        {reading.isOn.value && (reading.lacksVoice.value ? t('reading.noVoice') : t('reading.how'))}
      </p>
    </div>
  );
}
