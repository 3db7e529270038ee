import type { DeviceKind } from '../../language/kit.ts';
import { findOperator } from '../../language/operators.ts';
import { WORD_BY_NAME } from '../../language/words/index.ts';
import { partOf } from '../../parts/index.ts';
import type { Category } from '../../parts/shared/word.ts';
import type { Shape } from './shape.ts';

/** Each is dark enough for white text to meet WCAG AA. */
export const CATEGORY_COLOURS: Readonly<Record<Category, string>> = {
  light: '#1565c6',
  sound: '#b02a8f',
  action: '#1e7f3c',
  sensors: '#6a45c7',
  flow: '#b45400',
  numbers: '#0d737f',
  mine: '#b3303c',
  more: '#55606e',
};

/** The kinds that are plugged in. */
export type Plugged = readonly (DeviceKind | null)[];

/** To keep the palette small, the blocks of a part that the first kit lacked are under More until it is plugged in. */
export function waitsUnderMore(kind: DeviceKind | undefined, plugged: Plugged): boolean {
  return kind !== undefined && partOf(kind).since !== undefined && !plugged.includes(kind);
}

export function categoryOf(shape: Shape): Category {
  switch (shape.kind) {
    case 'word':
      return WORD_BY_NAME[shape.name === 'resistancerange' ? 'resistance' : shape.name].category;
    case 'operator':
      return findOperator(shape.name)?.category ?? 'numbers';
    case 'number':
      return 'numbers';
    case 'use':
      if (shape.of === 'column') return 'more';
      return shape.of === 'melody' || shape.of === 'rhythm' ? 'sound' : 'mine';
    case 'declaration':
      return shape.keyword === 'global' ? 'mine' : 'more';
    case 'procedure':
    case 'local':
      return 'mine';
    default:
      return 'more';
  }
}
