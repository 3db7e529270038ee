import { type ReadonlySignal, signal } from '@preact/signals-core';
import { localeOf, type Translate } from '../../messages/translate.ts';
import { runsRightToLeft, withDirections } from './direction.ts';

export type { NameIn } from '../../messages/translate.ts';

const code = signal('en');
let translate: Translate = (id) => id;

/** As in `<html lang>`. Whatever keeps a message that it has drawn must follow this. */
export const languageCode: ReadonlySignal<string> = code;

/** More messages of the same language redraw nothing. */
export function speak(language: string, messages: Translate): void {
  translate = withDirections(language, messages);
  code.value = language;
}

/** A message in the page's language. A component or an effect that asks for one runs again when that changes. */
export const t: Translate = (id, values) => {
  code.value;
  return translate(id, values);
};

/** For `Intl`. */
export function locale(): string {
  return localeOf(code.value);
}

export function isMirrored(): boolean {
  return runsRightToLeft(code.value);
}
