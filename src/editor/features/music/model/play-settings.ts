import type { Program } from '../../../../language/program/program.ts';
import { patched } from '../../../../language/rewrite.ts';
import { contains, lineEndOf } from '../../../../language/span.ts';
import { type Comment, type Statement, withoutParentheses } from '../../../../language/tree.ts';
import { clamp, PERCENT } from '../../../../parts/shared/word.ts';
import { wrapSound } from '../../../../parts/soundbox/sounds.ts';
import type { Composition, Kind } from './score.ts';

/** How a composition is played. It is kept in a comment above the composition, which changes nothing that a program does. */
export interface PlaySettings {
  readonly instrument: number;
  readonly tempo: number;
}

export const USUAL_SETTINGS: PlaySettings = { instrument: 1, tempo: 50 };
const SETTINGS_COMMENT = /^;?\s*(?:setinstrument (\d+) )?settempo (\d+)\s*$/;

/** The commands that make a Cricket play with these settings, whatever it played before. */
export function commandsFor(kind: Kind, { instrument, tempo }: PlaySettings): string[] {
  return [...(kind === 'melody' ? [`setinstrument ${instrument}`] : []), `settempo ${tempo}`];
}

function commentOn({ items }: Program, composition: Composition): Comment | undefined {
  const item = items.find(({ span }) => contains(span, composition.span));
  return item?.comments?.find(({ text }) => SETTINGS_COMMENT.test(text));
}

function settingsFrom(instrument: number, tempo: number): PlaySettings {
  return { instrument: wrapSound(clamp(instrument, PERCENT)), tempo: clamp(tempo, PERCENT) };
}

/** What the blocks above the first one that plays the composition have set. */
function playSettingsOfUse(
  statements: readonly Statement[],
  key: string,
  before: PlaySettings,
): PlaySettings | undefined {
  let settings = before;
  for (const statement of statements) {
    if (statement.kind !== 'call') continue;
    const word = statement.name.key;
    if (word === key) return settings;
    const [input] = statement.inputs.map(withoutParentheses);
    if (input?.kind === 'number' && word === 'setinstrument')
      settings = settingsFrom(input.value, settings.tempo);
    if (input?.kind === 'number' && word === 'settempo')
      settings = settingsFrom(settings.instrument, input.value);
    for (const list of statement.lists) {
      const found = playSettingsOfUse(list, key, settings);
      if (found) return found;
    }
  }
  return undefined;
}

/** A composition that has no comment is played as the program plays it. */
export function playSettingsOf(program: Program, composition: Composition): PlaySettings {
  const [, instrument = USUAL_SETTINGS.instrument, tempo] =
    SETTINGS_COMMENT.exec(commentOn(program, composition)?.text ?? '') ?? [];
  if (tempo) return settingsFrom(Number(instrument), Number(tempo));
  const uses = program.items.map((item) =>
    'body' in item ? playSettingsOfUse(item.body, composition.key, USUAL_SETTINGS) : undefined,
  );
  return uses.find((settings) => settings) ?? USUAL_SETTINGS;
}

export function commentFor(kind: Kind, settings: PlaySettings): string {
  return `; ${commandsFor(kind, settings).join(' ')}`;
}

/** The source with new settings for one composition. */
export function withPlaySettings(program: Program, composition: Composition, settings: PlaySettings): string {
  const { source } = program;
  const text = commentFor(composition.score.kind, settings);
  const old = commentOn(program, composition);
  if (old) return patched(source, [{ span: old.span, text }]);
  const { start } = composition.span;
  const lineEnd = lineEndOf(source);
  // After other words on its line, the comment would belong to them.
  const opening = /(^|[\r\n])[^\S\r\n]*$/.test(source.slice(0, start)) ? '' : lineEnd + lineEnd;
  return patched(source, [{ span: { start, end: start }, text: opening + text + lineEnd }]);
}
