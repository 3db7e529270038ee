// Rebuilds firmware/katydid.hex. With --check it writes nothing, and fails if the shipped hex is not what the source gives.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD, fail, pathOf, ROOT, STRICT_C, sourcesIn, tool, writeHeader } from './toolchain.ts';

/** What the Nano's old bootloader leaves. */
const FLASH_BYTES = 30_720;
const RAM_BYTES = 2048;
const FLASH_HEADROOM = 4096;
/** For the C stack. The tests measure how much of it is used. */
const RAM_HEADROOM = 192;

const ELF = `${BUILD}/katydid.elf`;
const FLAGS = [
  ...['-mmcu=atmega328p', '-DF_CPU=16000000UL', '-O2', '-flto', '-mrelax', '-fshort-enums', '-Wl,--gc-sections'],
  // Such a table would be put in RAM.
  '-fno-tree-switch-conversion',
];

function compile(version: number): string {
  tool('avr-gcc', [...FLAGS, ...STRICT_C, `-DFIRMWARE_VERSION=${version}UL`, ...sourcesIn('vm', 'avr'), '-o', ELF]);
  tool('avr-objcopy', ['-O', 'ihex', '-j', '.text', '-j', '.data', ELF, `${BUILD}/katydid.hex`]);
  return readFileSync(pathOf(`${BUILD}/katydid.hex`), 'utf8').replaceAll('\r', '');
}

writeHeader();
// The version is a fingerprint of the code, so nobody can forget to change it.
const version = createHash('sha256').update(compile(0)).digest().readUInt32BE();
const products = {
  'firmware/katydid.hex': compile(version),
  'src/board/firmware-version.ts': `/** What the shipped firmware says when it is greeted. Written by \`npm run firmware\`. */
export const FIRMWARE_VERSION = 0x${version.toString(16).padStart(8, '0')};
`,
};

const [text = 0, data = 0, bss = 0] = (tool('avr-size', [ELF]).match(/\d+/g) ?? []).map(Number);
console.log(`Firmware: ${text + data} of ${FLASH_BYTES} bytes of flash, ${data + bss} of ${RAM_BYTES} bytes of RAM.`);
if (text + data > FLASH_BYTES - FLASH_HEADROOM) fail(`That leaves less than ${FLASH_HEADROOM} bytes of flash free.`);
if (data + bss > RAM_BYTES - RAM_HEADROOM) fail(`That leaves less than ${RAM_HEADROOM} bytes for the C stack.`);

for (const [name, contents] of Object.entries(products)) {
  const path = join(ROOT, name);
  if (!process.argv.includes('--check')) writeFileSync(path, contents);
  else if (readFileSync(path, 'utf8') !== contents) fail(`${name} is not what the source gives. Run npm run firmware.`);
}
