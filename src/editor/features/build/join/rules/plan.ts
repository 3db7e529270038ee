import type { Invention, Joint, Piece, Spot } from '../../../../../invention/invention.ts';
import type { NameIn } from '../../../../i18n/translate.ts';

/** What a gesture would do if it ended now. The preview shows it, and letting go carries it out. */
export interface Plan {
  /** What it does or, with no `result`, why it cannot. */
  readonly says: NameIn<'build.plans'> | 'more';
  readonly spot: Spot;
  /** The pieces that it speaks of. */
  readonly first?: Piece;
  readonly second?: Piece;
  readonly result?: Invention;
}

/** A click is a drag that ends where it began. A rule that needs a second spot says `more`. */
export type Rule = (invention: Invention, from: Spot, to: Spot, reach: number) => Plan;

export function joins({ between }: Joint, first: Piece, second: Piece | undefined): boolean {
  return between.includes(first.name) && between.includes(second?.name ?? null);
}
