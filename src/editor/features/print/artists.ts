import type { FunctionComponent } from 'preact';
import type { Invention, Piece, Polygon } from '../../../invention/invention.ts';
import type { CricketSetup } from '../../../project/project.ts';

/** The drawings that belong to other features. The app hands them over. */
export interface Artists {
  /** A piece with its decorations, in its own space. */
  readonly Face: FunctionComponent<{ readonly piece: Piece; readonly invention: Invention }>;
  /** All of it at its starting pose, in the mat's space. */
  readonly Whole: FunctionComponent<{ readonly invention: Invention }>;
  /** How to wire a Cricket's parts to a real board. */
  readonly Wiring: FunctionComponent<{ readonly cricket: CricketSetup }>;
  /** The pieces, with `toothed` set on each gear. */
  withTeeth(invention: Invention): Piece[];
  gearOutlineOf(radius: number): Polygon;
}
