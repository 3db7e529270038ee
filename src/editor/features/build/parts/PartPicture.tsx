import type { ComponentChildren, JSX } from 'preact';
import type { PlacedPart } from '../../../../invention/invention.ts';
import type { Placeable } from '../../../../language/body.ts';
import { DevicePicture } from '../../../parts/DevicePicture.tsx';
import { transformOf } from '../paper/scene.tsx';
import { lookOf } from './looks.ts';

/** A drawing from the table, in millimetres around the origin. */
export function FromTable({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <g transform="scale(1 -1)">
      <svg x="-27" y="-26" width="54" height="45" overflow="visible" aria-hidden="true">
        {children}
      </svg>
    </g>
  );
}

/** A part that is not on the mat yet. */
export function PartPicture({ kind, part }: { kind: Placeable; part: PlacedPart }): JSX.Element {
  const { Art, Casing } = lookOf(kind, part);
  return (
    <g class="build-ghost" transform={transformOf({ ...part, angle: part.angle ?? 0 })} opacity="0.85">
      {Casing && <Casing />}
      {Art ? (
        <Art part={part} index={-1} />
      ) : (
        <FromTable>
          <DevicePicture kind={kind} />
        </FromTable>
      )}
    </g>
  );
}
