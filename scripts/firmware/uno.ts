import { UNO_HARDWARE } from '../../src/board/uno/hardware.ts';
import { hertzOfPitch } from '../../src/language/pitch.ts';
import { braces, upTo } from './header.ts';
import { BUILD, STRICT_C, sourcesFor, type Target, tool } from './toolchain.ts';

const TIMER_HERTZ = 2_000_000;
const ELF = `${BUILD}/katydid.elf`;
const HEX = `${BUILD}/katydid.hex`;
const FLAGS = [
  ...['-mmcu=atmega328p', '-DF_CPU=16000000UL', '-O2', '-mstrict-X', '-flto', '-mrelax', '-fshort-enums'],
  ...['-Wl,--gc-sections', '-Iavr'],
  // Such a table would be put in RAM.
  '-fno-tree-switch-conversion',
];

export const UNO_TARGET: Target = {
  hardware: UNO_HARDWARE,
  hexFile: 'firmware/katydid.hex',
  versionFile: 'src/board/uno/firmware-version.ts',
  // The flash is what the Nano's old bootloader leaves. The tests measure how much of the C stack is used.
  room: { flash: 30_720, flashToSpare: 2048, ram: 2048, cStack: 192 },
  constants: () => ({
    STORE_BYTES: 1024,
    CHECKS_AT_A_TIME: 8,
    HALF_PERIOD_TABLE: braces(
      upTo(100).map((pitch) => Math.round((256 * TIMER_HERTZ) / 2 / hertzOfPitch(pitch))),
    ),
  }),
  compile(version) {
    const sources = sourcesFor(UNO_HARDWARE, { folders: ['avr'], partFolders: ['avr/parts'] });
    tool('avr-gcc', [...FLAGS, ...STRICT_C, `-DFIRMWARE_VERSION=${version}UL`, ...sources, '-o', ELF]);
    tool('avr-objcopy', ['-O', 'ihex', '-j', '.text', '-j', '.data', ELF, HEX]);
    const [text = 0, data = 0, bss = 0] = (tool('avr-size', [ELF]).match(/\d+/g) ?? []).map(Number);
    return { hex: HEX, flash: text + data, ram: data + bss };
  },
};
