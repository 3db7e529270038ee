import type { ReadonlySignal } from '@preact/signals';
import { useLive } from '../../paper/scene.tsx';

/** The transform of what is on a part's shaft. */
export function useTurn(index: number): ReadonlySignal<string> {
  return useLive(({ watch }) => `rotate(${(watch()?.partAt(index)?.turned ?? 0).toFixed(1)})`, [index]);
}
