import { ENOUGH_BYTES, sourceOf } from '../../project/listings.ts';
import type { Refusal } from '../../project/refusal.ts';
import type { Source } from '../../scenario/script.ts';

export interface Unreadable {
  readonly cause: 'unreadable';
}

export async function sourceIn(file: File): Promise<Source | Refusal | Unreadable> {
  const bytes = await file
    .slice(0, ENOUGH_BYTES)
    .arrayBuffer()
    .catch(() => undefined);
  return bytes ? sourceOf(file.name, new Uint8Array(bytes)) : { cause: 'unreadable' };
}
