import type { FunctionComponent } from 'preact';
import type { PlacedPart } from '../../../../../invention/invention.ts';

/** What it has beside its place: a shaft for a piece, a direction, or a second clip. */
export type Mount = 'shaft' | 'aim' | 'clips';

export interface PartProps {
  readonly part: PlacedPart;
  /** Its place in the invention's `parts`. */
  readonly index: number;
}

/** How a kind of part is put on the mat, and drawn there in millimetres. A kind with no file here looks as it does on the table. */
export interface PartLook {
  readonly mount?: Mount;
  /** What it becomes when it is put on a robot. A bumper goes to the edge, or it would never be pressed. */
  readonly onRobot?: 'wheel' | 'bumper' | 'floor-reader';
  /** How far from its spot it can be picked up. */
  readonly radius: number;
  /** How far below its spot it reaches, if that is further. Labels keep clear of it. */
  readonly depth?: number;
  /** Around the origin, and carried to its place. */
  readonly Art?: FunctionComponent<PartProps>;
  /** The same, but behind the piece on its shaft. */
  readonly Casing?: FunctionComponent;
  /** What reaches out from it, in the mat's own space and under all the parts. */
  readonly Effect?: FunctionComponent<PartProps>;
}
