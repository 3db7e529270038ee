import type { Placeable } from '../../../../language/body.ts';
import type { PartLook } from './kinds/look.ts';

const FOUND = import.meta.glob<PartLook>('./kinds/*.tsx', { eager: true, import: 'look' });
const AS_ON_THE_TABLE: PartLook = { radius: 15 };

export function lookOf(kind: Placeable | undefined): PartLook {
  return FOUND[`./kinds/${kind}.tsx`] ?? AS_ON_THE_TABLE;
}
