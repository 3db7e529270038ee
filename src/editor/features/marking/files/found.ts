import { ENOUGH_BYTES } from '../../../../project/listings.ts';
import type { Refusal } from '../../../../project/refusal.ts';
import { explainRefusal } from '../../../../project/refusal-messages.ts';
import { type NameIn, t } from '../../../i18n/translate.ts';

/** Why a file is not a pupil's work that can be shown. */
export type Trouble =
  | Refusal
  | { readonly cause: 'unreadable' | 'backup' }
  | { readonly cause: 'class'; readonly why: NameIn<'marking.troubles'> };

/** A file that was dropped or chosen, or that lay in a folder or a zip that was. */
export interface Found {
  /** With its folders, if it came in any. A zip counts as one. */
  readonly path: string;
  read(): Promise<Uint8Array | Trouble>;
}

export interface LeftOut {
  readonly path: string;
  readonly trouble: Trouble;
}

export function troubleOf(why: NameIn<'marking.troubles'>): Trouble {
  return { cause: 'class', why };
}

export function fileNameIn(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Call it in the page. In katydid.html, WebKit lets no worker read a file. */
export function readFile(file: Blob): Promise<Uint8Array | Trouble> {
  return file
    .slice(0, ENOUGH_BYTES)
    .arrayBuffer()
    .then(
      (buffer) => new Uint8Array(buffer),
      () => ({ cause: 'unreadable' }),
    );
}

export function explainTrouble(name: string, trouble: Trouble): string {
  switch (trouble.cause) {
    case 'unreadable':
      return t('projects.unreadableFile', { name });
    case 'backup':
      return t('marking.isBackup', { name });
    case 'class':
      return t(`marking.troubles.${trouble.why}`, { name });
    default:
      return t('marking.refused', { name, reason: explainRefusal(trouble as Refusal, t) });
  }
}
