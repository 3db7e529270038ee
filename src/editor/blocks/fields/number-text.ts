import { LARGEST_NUMBER, SMALLEST_NUMBER } from '../../../language/limits.ts';
import { explain } from '../../../language/messages.ts';
import { noteOfPitch } from '../../../language/pitch.ts';
import { keyOf, readLiteral } from '../../../language/spelling.ts';
import { colorName } from '../../../parts/light/rainbow.ts';
import { clamp, type InputRole, PERCENT } from '../../../parts/shared/word.ts';
import { SOUND_NAMES, wrapSound } from '../../../parts/soundbox/sounds.ts';
import { withPlainDigits } from '../../i18n/digits.ts';
import { t } from '../../i18n/translate.ts';

/** `dog`, `red` or `c5`, typed where a sound, a colour or a pitch goes. */
export function numberNamed(typed: string, role: InputRole | undefined): number | undefined {
  // A capital I is the dotless ı in Turkish.
  const squeezed = (text: string | undefined): string =>
    keyOf(text ?? '')
      .replace(/\s|\u0307/g, '')
      .replaceAll('ı', 'i');
  const wanted = squeezed(typed);
  for (let value = 0; wanted && value <= PERCENT[1]; value += role === 'color' ? 10 : 1) {
    if (squeezed(nameOfValue(value, role)) === wanted) return value;
  }
  return undefined;
}

/** A Japanese keyboard's minus key gives a long-vowel mark. */
export function asWord(typed: string): string {
  return keyOf(withPlainDigits(typed.trim())).replace(/^ー/, '-');
}

export function numberIn(typed: string): number | undefined {
  const literal = readLiteral(asWord(typed));
  return literal?.kind === 'whole' ? literal.value : undefined;
}

/** Why a slot cannot hold this. An empty slot is allowed, since it is only unfinished. */
export function objectionTo(typed: string): string | undefined {
  const word = asWord(typed);
  const literal = readLiteral(word);
  if (word === '') return undefined;
  if (!literal) return t('blocks.notANumber', { typed: typed.trim() });
  if (literal.kind === 'decimal') return explain({ code: 'not-whole', word }, t);
  const fits = literal.value >= SMALLEST_NUMBER && literal.value <= LARGEST_NUMBER;
  return fits ? undefined : explain({ code: 'number-out-of-range', word }, t);
}

/** What a number means in its slot, such as "red" or "kitten". */
export function nameOfValue(value: number, role: InputRole | undefined): string | undefined {
  const clamped = clamp(value, PERCENT);
  switch (role) {
    case 'color':
      return t(`table.colors.${colorName(clamped)}`);
    case 'pitch':
      return noteOfPitch(clamped);
    case 'sound':
    case 'instrument': {
      const name = SOUND_NAMES[wrapSound(clamped) - 1];
      return name ? t(`blocks.sounds.${name}`) : t(`blocks.soundZero.${role}`);
    }
    default:
      return undefined;
  }
}
