import './choices.css';
import { type Signal, signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../../../i18n/translate.ts';
import { Choice, Menu } from '../../../../ui/popovers/Menu.tsx';
import { COLOURS } from './colours.ts';

/** The card that Draw and Shapes cut from. */
export class CardColour {
  readonly chosen: Signal<string> = signal('#3da35a');
  readonly pick = (colour: string): void => {
    this.chosen.value = colour;
  };
}

interface Face {
  readonly label: string;
  /** What a lesson finds it by. */
  readonly place?: string;
  /** Its picture. With none, the label shows. */
  readonly children?: ComponentChildren;
}

export function Pressable({
  label,
  place,
  isPressed,
  onPress,
  children,
}: Face & { isPressed: boolean; onPress(): void }): JSX.Element {
  return (
    <button
      type="button"
      class={children ? 'make-pick' : 'make-pick worded'}
      data-place={place}
      aria-label={label}
      title={label}
      aria-pressed={isPressed}
      onClick={onPress}
    >
      {children ?? label}
    </button>
  );
}

interface PickProps<Value> extends Face {
  readonly choice: Signal<Value>;
  readonly value: NoInfer<Value>;
}

/** One of several buttons that choose a signal's value. */
export function Pick<Value>({ choice, value, ...face }: PickProps<Value>): JSX.Element {
  const pick = (): void => {
    choice.value = value;
  };
  return <Pressable {...face} isPressed={choice.value === value} onPress={pick} />;
}

export function Divider(): JSX.Element {
  return <span class="make-divider" />;
}

function Swatch({ colour }: { colour: string }): JSX.Element {
  return <span class="make-swatch" style={{ background: colour }} />;
}

interface ColourProps {
  readonly value: string;
  onPick(colour: string): void;
}

export function ColourRow({ value, onPick }: ColourProps): JSX.Element {
  return (
    <span class="make-row">
      {Object.entries(COLOURS).map(([colour, name]) => (
        <Pressable key={colour} label={t(name)} isPressed={colour === value} onPress={() => onPick(colour)}>
          <Swatch colour={colour} />
        </Pressable>
      ))}
    </span>
  );
}

/** A strip that wrapped would hide much of a small mat, so there a menu takes the place of a row. */
export function RowOrMenu({ row, menu }: { row: ComponentChildren; menu: ComponentChildren }): JSX.Element {
  return (
    <>
      <span class="make-if-roomy">{row}</span>
      <span class="make-if-tight">{menu}</span>
    </>
  );
}

/** The colours behind one button. */
export function ColourMenu({ value, onPick }: ColourProps): JSX.Element {
  return (
    <Menu class="make-pick" label={t('make.colour')} face={<Swatch colour={value} />}>
      <div class="make-colours">
        {Object.entries(COLOURS).map(([colour, name]) => (
          <Choice key={colour} shape="tile" isChosen={colour === value} onChoose={() => onPick(colour)}>
            <Swatch colour={colour} />
            {t(name)}
          </Choice>
        ))}
      </div>
    </Menu>
  );
}
