import type { InventionFault } from '../invention/format/faults.ts';
import type { ForeignFormat } from './decode-text.ts';

export const MAX_PROJECT_BYTES = 32 * 1024 * 1024;
export const MAX_BACKUP_BYTES = 64 * 1024 * 1024;

/** Why a file, a link or a stored record is not a project that can be opened. */
export type Refusal =
  | InventionFault
  | { readonly cause: ForeignFormat | 'empty' | 'cut-off' | 'not-katydid' | 'link-cut-off' | 'link-damaged' }
  | { readonly cause: 'too-big'; readonly megabytes: number }
  | { readonly cause: 'newer'; readonly version: number }
  /** `where` is a path such as `crickets.0.ports`. Without one, the punctuation is broken. */
  | { readonly cause: 'damaged'; readonly where?: string };

export function tooBig(limit: number): Extract<Refusal, { cause: 'too-big' }> {
  return { cause: 'too-big', megabytes: limit / 1024 / 1024 };
}
