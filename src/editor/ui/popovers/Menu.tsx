import './popovers.css';
import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isMirrored } from '../../i18n/translate.ts';
import { placeBeside } from './place.ts';

const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

const CloseMenu = createContext(() => {});

interface MenuProps {
  /** The opening button's class, name and content. */
  class: string;
  label: string;
  face: ComponentChildren;
  /** The card's, where that is not the label. */
  title?: string;
  /** Selects something around the button that the card must not cover. */
  clearOf?: string;
  /** The name by which a lesson points at the button. */
  place?: string;
  children: ComponentChildren;
}

/** A button that opens a card of choices. */
export function Menu(props: MenuProps): JSX.Element {
  const { class: look, label, face, title = label, clearOf, place, children } = props;
  const id = useId();
  const opener = useRef<HTMLButtonElement>(null);
  const card = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  const choices = (): HTMLElement[] => [...(card.current?.querySelectorAll('button') ?? [])];

  useLayoutEffect(() => {
    if (!isOpen) return undefined;
    const place = (): void => {
      if (!card.current || !opener.current) return;
      const spared = clearOf && opener.current.closest(clearOf);
      if (spared) placeBeside(card.current, spared, isMirrored() ? 'right' : 'left');
      else placeBeside(card.current, opener.current);
    };
    place();
    (card.current?.querySelector<HTMLElement>('[aria-pressed="true"]') ?? choices()[0])?.focus();
    // A phone may be turned, or the page zoomed, while it is open.
    addEventListener('resize', place);
    return () => removeEventListener('resize', place);
  }, [isOpen]);

  /** Opened by hand, so that the card is already showing when its content is rendered and measured. */
  function open(event: MouseEvent): void {
    if (isOpen) return;
    event.preventDefault();
    card.current?.showPopover();
  }

  function toggle({ newState }: ToggleEvent): void {
    // The choices are about to go, and would take the focus with them.
    if (card.current?.contains(document.activeElement)) opener.current?.focus();
    setOpen(newState === 'open');
  }

  function step(event: KeyboardEvent): void {
    const by = (STEPS[event.key] ?? 0) * (isMirrored() && /Left|Right/.test(event.key) ? -1 : 1);
    if (!by || (event.target as Element).matches('input, select')) return;
    event.preventDefault();
    const all = choices();
    all.at((all.indexOf(event.target as HTMLElement) + by) % all.length)?.focus();
  }

  function closeOnLeaving({ relatedTarget: next }: FocusEvent): void {
    if (next instanceof Node && next !== opener.current && !card.current?.contains(next))
      card.current?.hidePopover();
  }

  function close(): void {
    card.current?.hidePopover();
    opener.current?.focus();
  }

  return (
    <>
      <button
        ref={opener}
        type="button"
        class={look}
        data-place={place}
        aria-label={label}
        title={label}
        aria-haspopup="dialog"
        popovertarget={id}
        onClick={open}
      >
        {face}
      </button>
      <div
        ref={card}
        id={id}
        class="table-card"
        popover="auto"
        role="dialog"
        aria-label={title}
        onBeforeToggle={toggle}
        onKeyDown={step}
        onFocusOut={closeOnLeaving}
        onPointerDown={(event) => event.stopPropagation()}
      >
        {isOpen && (
          <CloseMenu.Provider value={close}>
            <p class="table-card-title">{title}</p>
            {children}
          </CloseMenu.Provider>
        )}
      </div>
    </>
  );
}

interface ChoiceProps {
  /** A tile has a picture above its name; a row has it in front. */
  shape: 'tile' | 'row';
  isChosen?: boolean;
  onChoose(): void;
  children: ComponentChildren;
}

export function Choice({ shape, isChosen, onChoose, children }: ChoiceProps): JSX.Element {
  const close = useContext(CloseMenu);
  const choose = (): void => {
    close();
    onChoose();
  };
  return (
    <button type="button" class={`choice-${shape}`} aria-pressed={isChosen} onClick={choose}>
      {children}
    </button>
  );
}
