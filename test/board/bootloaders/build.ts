import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FOLDER = process.env.ARDUINO_BOOTLOADERS ?? '/usr/share/arduino/hardware/arduino/avr/bootloaders';

function installed(path: string) {
  if (existsSync(join(FOLDER, path))) return join(FOLDER, path);
  throw new Error(`${path} is not in ${FOLDER}. Install arduino-core-avr, or set ARDUINO_BOOTLOADERS.`);
}

export const oldNanoBootloader = () => readFileSync(installed('atmega/ATmegaBOOT_168_atmega328.hex'), 'utf8');

/** Debian's own build overflows the 512 bytes at 0x7E00 and never starts a program, so this one gets 1,024. */
export function optiboot() {
  const folder = mkdtempSync(join(tmpdir(), 'katydid-optiboot-'));
  try {
    const flags = [
      '-mmcu=atmega328p -Os -fno-inline-small-functions -fno-split-wide-types -nostartfiles -nostdlib',
      '-DF_CPU=16000000L -DBAUD_RATE=115200 -DLED_START_FLASHES=3',
      '-Wl,--section-start=.text=0x7c00,--section-start=.version=0x7ffe,--relax -o boot.elf',
    ].flatMap((group) => group.split(' '));
    execFileSync('avr-gcc', [...flags, installed('optiboot/optiboot.c')], { cwd: folder });
    execFileSync('avr-objcopy', ['-j', '.text', '-O', 'ihex', 'boot.elf', 'boot.hex'], { cwd: folder });
    return readFileSync(join(folder, 'boot.hex'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
