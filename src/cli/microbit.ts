import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SavedProgram } from '../board/microbit/hex-file.ts';
import { CallError } from './exit.ts';
import { say } from './output.ts';
import { checkOutputPath, writing } from './output-file.ts';

export interface HexOptions {
  /** Where to save the hex, in place of copying it to a micro:bit. */
  readonly hex?: string;
  readonly drive?: string;
}

export const V1 =
  'this is a micro:bit V1, which is too small to run Katydid. A V2 has notches along its gold edge.';
const PRICE =
  'It has no Bluetooth with this firmware, so iPads cannot reach it until a MakeCode hex is copied back.';

function foldersIn(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

const isMicrobit = (drive: string): boolean => existsSync(join(drive, 'MICROBIT.HTM'));

/** Where Windows, macOS, Linux and a Chromebook's Linux show a USB drive. */
export function findDrives(): string[] {
  if (process.platform === 'win32')
    return [...'DEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `${letter}:\\`).filter(isMicrobit);
  const user = process.env.USER ?? '';
  return [
    ...new Set([
      '/Volumes',
      '/media',
      join('/media', user),
      join('/run/media', user),
      '/mnt/chromeos/removable',
    ]),
  ]
    .flatMap(foldersIn)
    .filter((drive) => /MICROBIT[ \d]*$/.test(drive) && isMicrobit(drive));
}

/** The first four digits of its id tell the model. */
function isV1Drive(drive: string): boolean {
  const details = join(drive, 'DETAILS.TXT');
  return existsSync(details) && /^Unique ID: 990[01]/m.test(readFileSync(details, 'utf8'));
}

/** Copies the firmware, and any program, to the MICROBIT drive. With no drive, it saves them as `name`. */
export async function deliverHex(
  { hex, drive }: HexOptions,
  name: string,
  program?: SavedProgram,
): Promise<void> {
  if (hex !== undefined) checkOutputPath('--hex', hex, name, []);
  const drives = hex !== undefined ? [] : drive === undefined ? findDrives() : [drive];
  if (drives.length > 1)
    throw new CallError(`several micro:bits are plugged in: ${drives.join(', ')}. Choose one with --drive.`);
  const [found] = drives;
  if (found !== undefined && !isMicrobit(found))
    throw new CallError(`${found} is not a micro:bit's drive: it has no MICROBIT.HTM.`);
  if (found && isV1Drive(found)) throw new CallError(`${V1} Nothing was written.`);

  const { hexFile } = await import('../board/microbit/hex-file.ts');
  const path = found ? join(found, 'katydid.hex') : (hex ?? name);
  writing(path, () => writeFileSync(path, hexFile(program), { flush: !!found }));
  const what = program ? 'the firmware and the program' : 'the firmware';
  if (found)
    say(
      `Copied ${what} to ${found}. It is ready when its yellow light stops flashing. If FAIL.TXT appears there, copy it again.`,
    );
  else
    say(
      `${hex ? '' : 'No MICROBIT drive was found. '}Saved ${what} as ${path}. Copy that to the drive of a micro:bit V2.`,
    );
  say(PRICE);
}
