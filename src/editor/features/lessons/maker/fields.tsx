import '../../../ui/writing-box.css';
import { TriangleAlert, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { t } from '../../../i18n/translate.ts';
import { IconButton } from '../../../ui/buttons.tsx';
import { Words } from '../card/Words.tsx';
import { excessOf } from './finishing.ts';

interface WordsFieldProps {
  readonly label: string;
  readonly value: string;
  readonly rows: number;
  readonly most?: number;
  readonly placeholder?: string;
  /** The gesture is the same until the box is left. */
  onType(typed: string, gesture: object): void;
}

/** Too many letters are counted and never cut off, so that nothing pasted is lost. */
export function WordsField({ label, value, rows, most, placeholder, onType }: WordsFieldProps): JSX.Element {
  const [id, gesture] = [useId(), useRef({})];
  const count = excessOf(value, most);
  return (
    <div class="maker-field">
      <label for={id}>{label}</label>
      <textarea
        class="writing-box"
        id={id}
        dir="auto"
        {...{ rows, value, placeholder }}
        aria-invalid={count > 0}
        onFocus={() => (gesture.current = {})}
        onInput={({ currentTarget }) => onType(currentTarget.value, gesture.current)}
        // A card shows its words as one paragraph.
        onKeyDown={(event) => event.key === 'Enter' && !event.isComposing && event.preventDefault()}
      />
      {count > 0 && <Warning text={t('maker.tooLong', { count })} />}
    </div>
  );
}

export function Warning({ text, children }: { text: string; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="maker-warning">
      <TriangleAlert size={20} aria-hidden />
      <div>
        <p>
          <Words text={text} />
        </p>
        {children}
      </div>
    </div>
  );
}

interface RemovableProps {
  /** What it is, for the button's name. */
  readonly name: string;
  readonly children: ComponentChildren;
  onRemove(): void;
}

export function Removable({ name, children, onRemove }: RemovableProps): JSX.Element {
  const label = t('maker.remove', { name });
  const remove = ({ currentTarget }: MouseEvent): void => {
    // The button goes, and the keyboard would be left nowhere.
    if (currentTarget instanceof Element)
      currentTarget.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
    onRemove();
  };
  return (
    <div class="maker-removable">
      <div>{children}</div>
      <IconButton icon={X} iconSize={18} label={label} title={label} onClick={remove} />
    </div>
  );
}

export function Part({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="maker-part" tabIndex={-1}>
      <h3>{title}</h3>
      {children}
    </div>
  );
}
