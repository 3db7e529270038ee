import { distanceBetween } from '../../../../invention/geometry/space.ts';
import type { Invention } from '../../../../invention/invention.ts';
import type { CricketSetup } from '../../../../project/project.ts';
import { assemblyOf } from '../edits/attached.ts';
import { movePiece } from '../edits/placing.ts';
import { pieceNamed } from '../edits/things.ts';
import { kindOf } from '../parts/devices.ts';
import { takeOnWheels } from '../parts/fitting.ts';
import { lookOf } from '../parts/looks.ts';
import { fixToShaft, shaftUnder } from '../parts/placing.ts';
import { settleGear } from './rules/gears.ts';

/** A piece that is put down on a free shaft is fixed to it, and a gear meshes with what it touches. */
export function settlePiece(
  before: Invention,
  name: string,
  reach: number,
  crickets: readonly CricketSetup[],
): Invention {
  const piece = pieceNamed(before, name);
  if (piece?.goal) return before;
  const invention = piece ? takeOnWheels(before, piece, reach) : before;
  const shafts = invention.parts.filter((part) => lookOf(kindOf(crickets, part), part).mount === 'shaft');
  const shaft = piece && shaftUnder(invention, shafts, piece);
  if (!shaft) return settleGear(invention, name, reach);
  // A disc that is well off its centre is a cam, but a gear has to run true.
  const wantsCentre = piece.toothed || (piece.radius && distanceBetween(piece, shaft) <= reach);
  const isCarrierAlong = assemblyOf(invention, name).some((each) => each.name === shaft.on);
  const moved =
    wantsCentre && !isCarrierAlong
      ? movePiece(invention, piece, { x: shaft.x - piece.x, y: shaft.y - piece.y })
      : invention;
  return settleGear(fixToShaft(moved, invention.parts.indexOf(shaft), shaft, piece), name, 0);
}
