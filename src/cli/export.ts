import { basename } from 'node:path';
import { english } from '../messages/english.ts';
import { openFile } from '../project/open-file.ts';
import { personalMediaIn } from '../project/personal-media.ts';
import { playablePage } from '../project/playable-page.ts';
import { MOST_CRICKETS } from '../project/project.ts';
import { CallError, Exit } from './exit.ts';
import { readSource, refused } from './files.ts';
import { say } from './output.ts';
import { checkOutputPath, reserveFile } from './output-file.ts';

export interface ExportOptions {
  readonly kiosk?: boolean;
}

export async function exportPage(file: string, out: string, { kiosk = false }: ExportOptions): Promise<Exit> {
  if (!/\.html?$/i.test(out))
    throw new CallError(`the page needs a name that ends in .html, such as my-page.html, not "${out}".`);
  checkOutputPath('export', out, 'my-page.html', [file]);
  const { name, text } = await readSource(file);
  const title = file === '-' ? basename(out).replace(/\.html?$/i, '.logo') : basename(name);
  const contents = openFile(title, Buffer.from(text), english('shell.cricketName', { number: 1 }));
  if ('cause' in contents) throw refused(name, contents);
  if ('backup' in contents) throw refused(name, { cause: 'backup' });
  const { project } = contents;
  if (project.crickets.length > MOST_CRICKETS)
    throw new CallError(
      `${name} has ${project.crickets.length} Crickets, and a page holds ${MOST_CRICKETS}.`,
    );

  const { default: emptyPage } = await import('virtual:playable-page');
  reserveFile(out)(playablePage(emptyPage, project, kiosk));
  const media = personalMediaIn(project);
  if (media) say(english(`share.holds.${media}`));
  return Exit.fine;
}
