import { I18n, type Messages } from '@lingui/core';
import type English from '../../locales/en.json';

export type MessageId = keyof typeof English;

/** The last parts of a group's ids: `NameIn<'dock.tabs'>` is `'data' | 'timeline' | …`. */
export type NameIn<Group extends string, Id = MessageId> = Id extends `${Group}.${infer Name}` ? Name : never;

/** A list is joined as the language does it: "a, b and c". */
export type Value = string | number | boolean | readonly string[] | undefined;
export type Values = Readonly<Record<string, Value>>;

/** Gives a message in some language, with its placeholders filled in. Code in it stands between backticks. */
export type Translate = (id: MessageId, values?: Values) => string;

/** Some of one language's messages, compiled. */
export interface Catalogue {
  readonly code: string;
  readonly messages: Messages;
}

/** For `Intl`. Our English is British, and our Arabic has the digits that a program has. */
export function localeOf(code: string): string {
  return { en: 'en-GB', ar: 'ar-u-nu-latn' }[code] ?? code;
}

function prepare(value: Value, locale: string): Value {
  const plain = typeof value === 'object' ? new Intl.ListFormat(locale).format(value) : value;
  // Lingui decodes `\u0041` wherever it finds it, users' text included. Adding 0 turns -0 into 0.
  if (typeof plain === 'string') return plain.replaceAll('\\', '\\u005c');
  return typeof plain === 'number' ? plain + 0 : plain;
}

/** Each message comes from the first catalogue that has it, and follows that language's rules for plurals. */
export function translator(catalogues: readonly Catalogue[]): Translate {
  const speakers = catalogues.map(({ code, messages }) => {
    const locale = localeOf(code);
    return new I18n({ locale, messages: { [locale]: messages } });
  });
  return (id, values = {}) => {
    const speaker = speakers.find(({ messages }) => id in messages);
    if (!speaker) return id;
    const prepared = Object.entries(values).map(([name, value]) => [name, prepare(value, speaker.locale)]);
    return speaker._(id, Object.fromEntries(prepared));
  };
}
