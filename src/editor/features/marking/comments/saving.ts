import { strToU8, zipSync } from 'fflate';
import { fileNameFor } from '../../../../project/file-name.ts';
import { COMMENT_FORMAT } from '../../../model/given-comments.ts';
import { download } from '../../../studio/download.ts';
import type { Line } from '../class/results.ts';
import { fileNameIn } from '../files/found.ts';
import { writeComment } from './comment-file.ts';

type Commented = Omit<Line, 'mark'>;

export function hasComment({ note }: Pick<Line, 'note'>): boolean {
  return !!note?.comment.trim();
}

function nameOf({ label, card }: Commented): string {
  return [label, card.facts.task].filter(Boolean).join(' - ');
}

function textOf({ card: { facts, contents }, note }: Commented): string {
  return writeComment({
    to: facts.child,
    comment: note?.comment.trim() ?? '',
    file: fileNameIn(facts.path),
    work: 'cause' in contents ? undefined : contents.text,
  });
}

export function saveComment(line: Commented): void {
  download(nameOf(line), COMMENT_FORMAT, textOf(line));
}

export function zipOfComments(lines: readonly Commented[]): Uint8Array<ArrayBuffer> {
  const files: Record<string, Uint8Array> = {};
  // Names that differ only in case, or in what a file's name can't hold, would overwrite each other on a disk.
  const taken = new Set<string>();
  for (const line of lines.filter(hasComment)) {
    let name = fileNameFor(nameOf(line), COMMENT_FORMAT);
    for (let number = 2; taken.has(name.toLowerCase()); number++)
      name = fileNameFor(nameOf(line), `${number}.${COMMENT_FORMAT}`);
    taken.add(name.toLowerCase());
    files[name] = strToU8(textOf(line));
  }
  // A zip has no date before 1980, and a computer with a flat battery may.
  return zipSync(files, { mtime: Math.max(Date.now(), Date.UTC(2000, 0)) }) as Uint8Array<ArrayBuffer>;
}

export function saveComments(name: string, lines: readonly Commented[]): void {
  download(name, 'zip', zipOfComments(lines));
}
