import type { PlacedPart } from '../../../../invention/invention.ts';
import type { Placeable } from '../../../../language/body.ts';
import { isWheel } from '../edits/wheels.ts';
import type { PartLook } from './kinds/look.ts';
import { WHEEL_LOOK } from './wheel.tsx';

const FOUND = import.meta.glob<PartLook>('./kinds/*.tsx', { eager: true, import: 'look' });
const AS_ON_THE_TABLE: PartLook = { radius: 15 };

export function lookOf(kind: Placeable | undefined, part?: Pick<PlacedPart, 'wheel' | 'turns'>): PartLook {
  if (part && isWheel(part)) return WHEEL_LOOK;
  return FOUND[`./kinds/${kind}.tsx`] ?? AS_ON_THE_TABLE;
}
