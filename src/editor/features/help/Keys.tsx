import './keys.css';
import { Keyboard } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../i18n/translate.ts';

const KEYS = [
  ['category', '1–8'],
  ['back', 'Esc'],
  ['walk', '↑ ↓ ← →'],
  ['take', '↵'],
  ['move', 'M'],
  ['run', 'R'],
] as const;

export function Keys(): JSX.Element {
  return (
    <details class="help-keys">
      <summary>
        <Keyboard size={20} aria-hidden />
        {t('tools.keys.title')}
      </summary>
      <dl>
        {KEYS.map(([name, key]) => (
          <div key={name}>
            <dt>
              <kbd dir="ltr">{key}</kbd>
            </dt>
            <dd>{t(`tools.keys.${name}`)}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
