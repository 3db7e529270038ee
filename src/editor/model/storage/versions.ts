import * as v from 'valibot';
import { type BackedUp, readUnchecked } from '../../../project/project-text.ts';
import { differenceOf } from '../difference.ts';

/** Taking away this much of a program keeps the old one, however recent the last version is. */
const BIG_LOSS = { share: 0.3, letters: 16 };
/** No word is shorter, so wiping out less is only a slip of the keys. */
const SHORTEST_PROGRAM = 5;

export type Version = Pick<BackedUp, 'savedAt' | 'text'>;

export interface Erasable extends Version {
  /** Where a run of saves that only took text away began. A held Backspace takes little between two saves. */
  readonly beforeErasing?: Version;
}

const Pieces = v.object({ pieces: v.array(v.object({ name: v.string() })) });

/** Each Cricket's program, before and after. The names of an invention's pieces count as one more. */
function programsOf(before: string, after: string): [string, string][] {
  const [old = [], now = []] = [before, after].map((text) => {
    const project = readUnchecked(text);
    if ('cause' in project) return [];
    const pieces = v.is(Pieces, project.invention) ? project.invention.pieces : [];
    return [
      pieces.map(({ name }) => `piece ${name}\n`).join(''),
      ...project.crickets.map(({ source }) => source),
    ];
  });
  return old.map((source, index) => [source, now[index] ?? '']);
}

function losesMuch([before, after]: [string, string]): boolean {
  if (after.trim() === '') return before.trim().length >= SHORTEST_PROGRAM;
  const { from, to } = differenceOf(before, after);
  return to - from >= Math.max(BIG_LOSS.letters, before.length * BIG_LOSS.share);
}

/** What to keep as versions, oldest first, when `text` replaces `old`; and what to remember for next time. */
export function planVersions(
  old: Erasable,
  text: string,
  isDue: boolean,
): { keep: Version[]; beforeErasing?: Version } {
  const last: Version = { text: old.text, savedAt: old.savedAt };
  const changed = programsOf(old.text, text).filter(([before, after]) => before !== after);
  const isErasing = changed.every(([before, after]) => differenceOf(before, after).insert === '');
  const start = isErasing ? (old.beforeErasing ?? last) : last;
  const keep = new Set<Version>();
  if (programsOf(start.text, text).some(losesMuch)) keep.add(start);
  if (isDue) keep.add(last);
  const remembered = isDue ? last : start;
  const goesOn = isErasing && (changed.length > 0 || remembered !== last);
  return { keep: [...keep], beforeErasing: goesOn ? remembered : undefined };
}
