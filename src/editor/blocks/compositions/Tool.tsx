import type { LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';

interface ToolProps {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly isPressed?: boolean;
  /** It stays focusable, so that the keyboard is not left nowhere when a button runs out. */
  readonly isSpent?: boolean;
  /** It is meant to be clicked quickly, so both halves of a double click count. */
  readonly repeats?: boolean;
  act(): void;
}

/** A button with its name under its picture. */
export function Tool({ icon: Icon, label, isPressed, isSpent, repeats, act }: ToolProps): JSX.Element {
  return (
    <button
      type="button"
      class="composition-tool"
      aria-pressed={isPressed}
      aria-disabled={isSpent}
      data-repeats={repeats}
      onClick={act}
    >
      <Icon size={22} aria-hidden />
      {label}
    </button>
  );
}
