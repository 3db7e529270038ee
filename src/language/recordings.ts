import type { Cut, Recorded, Sounds } from '../parts/soundbox/recorded.ts';
import type { Diagnostic } from './problems.ts';
import { contains } from './span.ts';
import type { Item, Recording } from './tree.ts';

export function recordingsIn(items: readonly Item[]): Recording[] {
  return items.filter((item) => item.kind === 'recording');
}

export function recordedOf({ name, cut }: Recording): Recorded {
  return { name: name.text, ...cut };
}

/** What stands between a recording's brackets. */
export function printCut({ key, start, end, shift, isBackwards }: Cut): string {
  if (!key) return '';
  const pitch = shift === 0 ? [] : [shift > 0 ? 'higher' : 'lower', Math.abs(shift)];
  return [key, start, end, ...pitch, ...(isBackwards ? ['backwards'] : [])].join(' ');
}

/** A warning, if there is nothing for it to play. Text alone cannot tell. */
export function whySilent({ name, cut }: Recording, sounds: Sounds = {}): Diagnostic | undefined {
  const code = cut.key ? 'missing-recording' : 'empty-recording';
  return sounds[cut.key] ? undefined : { problem: { code, word: name.text }, span: name.span };
}

/** One with a slip in it has been reported already. */
export function silentRecordings(
  { items, diagnostics }: { items: readonly Item[]; diagnostics: readonly Diagnostic[] },
  sounds: Sounds | undefined,
): Diagnostic[] {
  return recordingsIn(items).flatMap((recording) =>
    diagnostics.some(({ span }) => contains(recording.span, span))
      ? []
      : (whySilent(recording, sounds) ?? []),
  );
}
