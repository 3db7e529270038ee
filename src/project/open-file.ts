import { EMPTY_PORTS } from '../language/kit.ts';
import { MAX_SOURCE_BYTES } from '../language/limits.ts';
import { parseProgram } from '../language/program/program.ts';
import { readScript, scriptLinesIn } from '../scenario/script.ts';
import { decodeText } from './decode-text.ts';
import { type Contents, readContents } from './file-format.ts';
import { blankCricket } from './project.ts';
import { MAX_BACKUP_BYTES, MAX_PROJECT_BYTES, tooBig } from './refusal.ts';

/** Notepad adds `.txt` behind people's backs. */
export const KATYDID_ENDING = /\.(?:katydid|logo)(?:\.txt)?$/i;
const PROJECT_ENDING = /\.katydid(?:\.txt)?$/i;
const TEXT_ENDING = /\.(?:logo|txt)$|^[^.]*$/i;

/** No program starts with a brace, so a project is known whatever it has been renamed to. */
export function isProjectFile(name: string, text: string): boolean {
  return PROJECT_ENDING.test(name) || /^\s*\{\s*"/.test(text);
}

/** A lesson is known by its heading, which only notes may stand above. */
export function isLessonText(text: string): boolean {
  return /^\s*katydid\s+lesson\s+\d+\s*$/im.test(text.slice(0, 4096));
}

/** How much of a file is worth reading, going by its first bytes. */
export function sizeLimitOf(start: Uint8Array): number {
  const opening = String.fromCharCode(...start.subarray(0, 200)).replaceAll('\0', '');
  return opening.includes('"katydid-backup"') ? MAX_BACKUP_BYTES : MAX_PROJECT_BYTES;
}

/** What a file that a child opened or dropped holds. A `.logo` file becomes a project named after it. */
export function openFile(name: string, bytes: Uint8Array, cricketName: string): Contents {
  if (bytes.length > sizeLimitOf(bytes)) return tooBig(sizeLimitOf(bytes));
  const decoded = decodeText(bytes);
  if ('foreign' in decoded) return { cause: decoded.foreign };
  const { text } = decoded;
  if (text.trim() === '') return { cause: 'empty' };
  if (isProjectFile(name, text)) return readContents(text);
  if (!TEXT_ENDING.test(name)) return { cause: 'not-katydid' };
  if (parseProgram(text).limit?.problem.code === 'source-too-big') return tooBig(MAX_SOURCE_BYTES);

  const { body, ports = EMPTY_PORTS } = readScript(scriptLinesIn({ name, text })).script;
  const title = name.replace(KATYDID_ENDING, '').replace(/\.txt$/i, '');
  return {
    project: {
      name: title,
      crickets: [{ ...blankCricket(cricketName), source: text, ...(body && { body }), ports }],
    },
  };
}
