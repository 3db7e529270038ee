// Rebuilds each board's hex. With --check it writes nothing, and fails if a shipped hex is not what the source gives.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MICROBIT_TARGET } from './microbit.ts';
import { fail, pathOf, ROOT, type Target, writeHeader } from './toolchain.ts';
import { UNO_TARGET } from './uno.ts';

const read = (hex: string): string => readFileSync(pathOf(hex), 'utf8').replaceAll('\r', '');

function build(target: Target): void {
  const { hardware, room } = target;
  writeHeader(target);
  // The version is a fingerprint of the code, so nobody can forget to change it.
  const version = createHash('sha256')
    .update(read(target.compile(0).hex))
    .digest()
    .readUInt32BE();
  const { hex, flash, ram } = target.compile(version);
  console.log(
    `${hardware.name}: ${flash} of ${room.flash} bytes of flash, ${ram} of ${room.ram} bytes of RAM.`,
  );
  if (flash > room.flash - room.flashToSpare)
    fail(`That leaves less than ${room.flashToSpare} bytes of flash free.`);
  if (ram > room.ram - room.cStack) fail(`That leaves less than ${room.cStack} bytes for the C stack.`);

  const products = {
    [target.hexFile]: read(hex),
    [target.versionFile]: `/** What the shipped firmware says when it is greeted. Written by \`npm run firmware\`. */
export const FIRMWARE_VERSION = 0x${version.toString(16).padStart(8, '0')};
`,
  };
  for (const [name, contents] of Object.entries(products)) {
    const path = join(ROOT, name);
    if (!process.argv.includes('--check')) writeFileSync(path, contents);
    else if (readFileSync(path, 'utf8') !== contents)
      fail(`${name} is not what the source gives. Run npm run firmware.`);
  }
}

for (const target of [UNO_TARGET, MICROBIT_TARGET]) build(target);
