import { keyOf, nameFault } from '../../language/spelling.ts';
import { loosePiecesOf } from '../geometry/links.ts';
import { areaOf, crossesItself } from '../geometry/polygon.ts';
import { type Invention, LIMITS, matSizeOf, type Piece } from '../invention.ts';

type Limit = keyof typeof LIMITS;

/** Why an invention that has the right fields still makes no sense. */
export type InventionFault =
  | { readonly cause: `past-${Limit}`; readonly most: number; readonly piece?: string }
  | { readonly cause: 'placed-twice'; readonly port: string }
  | {
      readonly cause:
        | 'bad-piece-name'
        | 'piece-named-twice'
        | 'no-shape'
        | 'crossed-outline'
        | 'no-such-picture'
        | 'no-such-piece'
        | 'joined-to-itself'
        | 'not-two-discs';
      readonly piece: string;
    };

function past(limit: Limit, count: number, piece?: string): InventionFault | undefined {
  return count > LIMITS[limit] ? { cause: `past-${limit}`, most: LIMITS[limit], piece } : undefined;
}

function firstOf<Item>(
  items: readonly Item[],
  faultOf: (item: Item, index: number) => InventionFault | undefined,
): InventionFault | undefined {
  for (const [index, item] of items.entries()) {
    const fault = faultOf(item, index);
    if (fault) return fault;
  }
  return undefined;
}

function faultInPiece(
  { name: piece, radius, outline, holes = [], decorations = [] }: Piece,
  { pictures = {} }: Invention,
): InventionFault | undefined {
  if (nameFault(keyOf(piece)) || /\s/.test(piece)) return { cause: 'bad-piece-name', piece };
  if ((radius === undefined) === (outline === undefined)) return { cause: 'no-shape', piece };
  if (decorations.some((each) => each.type === 'picture' && !Object.hasOwn(pictures, each.id)))
    return { cause: 'no-such-picture', piece };
  return (
    firstOf(
      outline ? [outline, ...holes] : holes,
      (polygon) =>
        past('outlinePoints', polygon.length, piece) ??
        (crossesItself(polygon) ? { cause: 'crossed-outline', piece } : undefined),
    ) ?? (outline && areaOf(outline) === 0 ? { cause: 'no-shape', piece } : undefined)
  );
}

function faultInReferences({ pieces, joints, parts }: Invention): InventionFault | undefined {
  const byName = new Map(pieces.map((piece) => [piece.name, piece]));
  const named = [
    ...joints.flatMap(({ between }) => between),
    ...parts.flatMap(({ on, on2, turns }) => [on, on2, turns]),
  ];
  const missing = named.find((name) => typeof name === 'string' && !byName.has(name));
  if (typeof missing === 'string') return { cause: 'no-such-piece', piece: missing };
  const isDisc = (name: string | null): boolean => name !== null && byName.get(name)?.radius !== undefined;
  return (
    firstOf(joints, ({ type, between: [piece, other] }) => {
      if (piece === other) return { cause: 'joined-to-itself', piece };
      if ((type !== 'gear' && type !== 'belt') || (isDisc(piece) && isDisc(other))) return undefined;
      return { cause: 'not-two-discs', piece: isDisc(piece) ? (other ?? piece) : piece };
    }) ??
    firstOf(parts, ({ on, turns }) =>
      on !== undefined && on === turns ? { cause: 'joined-to-itself', piece: on } : undefined,
    )
  );
}

/** A file with a fault is refused, so the editor must never make one. A part whose device or Cricket has gone is none. */
export function faultIn(invention: Invention, firstCricket: string): InventionFault | undefined {
  const { pieces, joints, parts } = invention;
  const seen = new Set<string>();
  const isRepeat = (key: string): boolean => seen.has(key) || !seen.add(key);
  return (
    past('pieces', pieces.length) ??
    past('joints', joints.length) ??
    past('matSize', Math.max(...matSizeOf(invention))) ??
    firstOf(pieces, (piece) =>
      isRepeat(keyOf(piece.name))
        ? { cause: 'piece-named-twice', piece: piece.name }
        : faultInPiece(piece, invention),
    ) ??
    faultInReferences(invention) ??
    firstOf(parts, ({ cricket = firstCricket, port }) =>
      isRepeat(`${keyOf(cricket)}: ${port}`) ? { cause: 'placed-twice', port } : undefined,
    ) ??
    past('loosePieces', loosePiecesOf(invention).length)
  );
}
