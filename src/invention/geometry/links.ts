// Which pieces hold on to which.
import type { Ends, Invention, Piece } from '../invention.ts';

/** For each piece's name, all the pieces in its group, in the invention's order. */
export type Groups = ReadonlyMap<string, readonly Piece[]>;

/** The ends of every joint and every shaft. */
export function linksOf({ joints, parts }: Invention): Ends[] {
  const shafts = parts.flatMap(({ turns, on = null }): Ends[] => (turns === undefined ? [] : [[turns, on]]));
  return [...joints.map(({ between }) => between), ...shafts];
}

function gluesOf({ joints }: Invention): Ends[] {
  return joints.filter(({ type }) => type === 'glue').map(({ between }) => between);
}

function groupsOf(pieces: readonly Piece[], links: readonly Ends[]): Groups {
  const groups = new Map(pieces.map((piece) => [piece.name, [piece]]));
  for (const [first, second] of links) {
    const [a, b] = [groups.get(first), second === null ? undefined : groups.get(second)];
    if (!a || !b || a === b) continue;
    const both = pieces.filter(({ name }) => groups.get(name) === a || groups.get(name) === b);
    for (const { name } of both) groups.set(name, both);
  }
  return groups;
}

/** Those that no chain of these links holds to the mat or to a fixed piece. */
function unheld(pieces: readonly Piece[], links: readonly Ends[]): Piece[] {
  const groups = groupsOf(pieces, links);
  const held = new Set([
    ...pieces.filter(({ fixed, goal }) => fixed || goal).map(({ name }) => groups.get(name)),
    ...links.filter(([, second]) => second === null).map(([first]) => groups.get(first)),
  ]);
  return pieces.filter(({ name }) => !held.has(groups.get(name)));
}

/** Pieces that move as one. */
export function gluedGroupsOf(invention: Invention): Groups {
  return groupsOf(invention.pieces, gluesOf(invention));
}

/** Pieces that are joined in any way, other than through the mat. */
export function machinesOf(invention: Invention): Groups {
  return groupsOf(invention.pieces, linksOf(invention));
}

/** Those that can move: neither fixed, nor glued to the mat or to a fixed piece. */
export function loosePiecesOf(invention: Invention): Piece[] {
  return unheld(invention.pieces, gluesOf(invention));
}

/** Those that are fixed to nothing, even by way of other pieces. In the side view they fall. */
export function freePiecesOf(invention: Invention): Piece[] {
  return unheld(invention.pieces, linksOf(invention));
}
