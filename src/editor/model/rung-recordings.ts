import type { Invention, Piece } from '../../invention/invention.ts';
import { parseProgram } from '../../language/program/program.ts';
import { printCut, recordedOf, recordingsIn } from '../../language/recordings.ts';
import { keyOf } from '../../language/spelling.ts';
import type { Recording } from '../../language/tree.ts';
import type { Recorded } from '../../parts/soundbox/recorded.ts';

/** What has become of the recording that a piece plays. One that has a slip in it for the moment has no key. */
function successorOf(
  rings: Recorded,
  before: readonly Recording[],
  after: readonly Recording[],
): Recording | undefined {
  const hasName = ({ name }: Recording): boolean => name.key === keyOf(rings.name);
  const was = before.find(hasName);
  if (!was || (was.cut.key && was.cut.key !== rings.key)) return undefined;
  const isRenamed = ({ name, cut }: Recording): boolean =>
    printCut(cut) === printCut(rings) && !before.some((each) => each.name.key === name.key);
  const now = after.find(hasName) ?? after.find(isRenamed);
  return now?.cut.key && now.name.key ? now : undefined;
}

/** A piece holds its own copy of a recording, so it outlives the block. This keeps it up with one edit of a program. */
export function followRecordings(invention: Invention, before: string, after: string): Invention {
  if (before === after || !invention.pieces.some(({ rings }) => typeof rings === 'object')) return invention;
  const [was = [], now = []] = [before, after].map((source) => recordingsIn(parseProgram(source).items));
  const pieces = invention.pieces.map((piece): Piece => {
    const { rings } = piece;
    if (typeof rings !== 'object') return piece;
    const next = successorOf(rings, was, now);
    const isSame = !next || (next.name.text === rings.name && printCut(next.cut) === printCut(rings));
    return isSame ? piece : { ...piece, rings: recordedOf(next) };
  });
  return pieces.every((piece, at) => piece === invention.pieces[at]) ? invention : { ...invention, pieces };
}
