import { fingerprintOf } from '../../../../invention/format/fingerprint.ts';
import type { Facts } from '../../../../project/comments.ts';
import { decodeText } from '../../../../project/decode-text.ts';
import { isProjectFile, openFile } from '../../../../project/open-file.ts';
import type { Project } from '../../../../project/project.ts';
import { attempt } from '../../../browser/attempt.ts';
import { t } from '../../../i18n/translate.ts';
import { type Found, fileNameIn, type Trouble, troubleOf } from './found.ts';
import { MOST_UNPACKED } from './unzip.ts';
import { whoseAre } from './whose.ts';

/** A file that could be opened. */
export interface Opened {
  readonly name: string;
  readonly text: string;
  readonly project: Project;
}

export interface Work {
  readonly facts: Facts;
  readonly contents: Opened | Trouble;
}

export function open(name: string, bytes: Uint8Array | Trouble): Opened | Trouble {
  if ('cause' in bytes) return bytes;
  const contents = attempt(() => openFile(name, bytes, t('shell.cricketName', { number: 1 })));
  if (!contents) return troubleOf('brokeDown');
  if ('cause' in contents) return contents;
  const decoded = decodeText(bytes);
  return 'project' in contents && 'text' in decoded
    ? { name, text: decoded.text, project: contents.project }
    : { cause: 'backup' };
}

/** A name is shown in one line, and must not turn the words beside it round. */
function tidy(name: string | undefined): string | undefined {
  return (
    name
      ?.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ')
      .trim()
      .normalize() || undefined
  );
}

export async function readWork(found: readonly Found[]): Promise<Work[]> {
  const whose = whoseAre(found.map(({ path }) => path));
  const all: Work[] = [];
  // Many zips together could hold what one may not.
  let room = MOST_UNPACKED;
  for (const [at, { path, read }] of found.entries()) {
    const contents = room > 0 ? open(fileNameIn(path), await read()) : troubleOf('noRoom');
    const opened = 'cause' in contents ? undefined : contents;
    room -= opened?.text.length ?? 0;
    const project = opened && isProjectFile(opened.name, opened.text) ? opened.project : undefined;
    const { child, folder, task } = whose[at] ?? {};
    const by = tidy(project?.handIn?.by);
    const facts = {
      path,
      folder,
      child: by ?? tidy(child) ?? path,
      task: tidy(project?.handIn?.task) ?? tidy(task) ?? tidy(project?.name) ?? '',
      isSigned: by !== undefined,
      projectId: project?.handIn?.project,
      fingerprint: fingerprintOf(opened?.text ?? JSON.stringify(contents)),
    };
    all.push({ facts, contents });
  }
  return all;
}
