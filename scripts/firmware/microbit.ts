import { readFileSync, writeFileSync } from 'node:fs';
import { addToHex } from '../../src/board/hex.ts';
import { FLASH_MAP, MICROBIT_HARDWARE } from '../../src/board/microbit/hardware.ts';
import { glyphOf } from '../../src/parts/screen/font.ts';
import { CHARACTER_TIME, DIGITS, IN_FONT, readLights, SIDE } from '../../src/parts/screen/lights.ts';
import { SENSE as TEMPERATURE } from '../../src/parts/thermometer/part.ts';
import { SHAKE_TIME } from '../../src/parts/tiltsensor/tilt-sensor.ts';
import { braces, type Constants, upTo } from './header.ts';
import { sampleConstants } from './samples.ts';
import { BUILD, pathOf, STRICT_C, sourcesFor, type Target, tool } from './toolchain.ts';

const [ELF, BINARY, HEX] = [`${BUILD}/microbit.elf`, `${BUILD}/microbit.bin`, `${BUILD}/microbit.hex`];
const FLAGS = [
  // A V2's Cortex-M4 runs an M0's instructions. So do a V1, which has to say that it is one, and the tests' processor.
  ...['-mcpu=cortex-m0', '-mthumb', '-O2', '-flto', '-ffreestanding', '-nostdlib'],
  ...['-Inrf52', '-Tnrf52/link.ld', '-Wl,--gc-sections'],
];

function fontConstants(): Constants {
  const known = upTo(0xffff).filter((code) => IN_FONT.test(String.fromCharCode(code)));
  const glyphs = [...known, 0].map((code) => glyphOf(String.fromCharCode(code)));
  return {
    SCREEN_SIDE: SIDE,
    CHARACTER_TIME,
    DIGIT_TABLE: braces(DIGITS.map(readLights)),
    FONT_CHARACTER_TABLE: braces(known),
    FONT_GLYPH_TABLE: braces(glyphs.map(({ lights, width }) => lights | (width << (SIDE * SIDE)))),
  };
}

export const MICROBIT_TARGET: Target = {
  hardware: MICROBIT_HARDWARE,
  hexFile: 'firmware/microbit.hex',
  versionFile: 'src/board/microbit/firmware-version.ts',
  // The linker has counted the C stack already.
  room: { flash: FLASH_MAP.slotsAddress, flashToSpare: 2048, ram: 128 * 1024, cStack: 0 },
  constants: () => ({
    STORE_BYTES: MICROBIT_HARDWARE.limits.programBytes + 32,
    STORE_IS_A_COPY: 1,
    CHECKS_AT_A_TIME: 64,
    PAGE_BYTES: FLASH_MAP.pageBytes,
    SLOTS_ADDRESS: FLASH_MAP.slotsAddress,
    SLOT_BYTES: FLASH_MAP.slotBytes,
    SLOT_COUNT: FLASH_MAP.slotCount,
    LOG_ADDRESS: FLASH_MAP.logAddress,
    LOG_PAGES: FLASH_MAP.logPages,
    COLDEST: TEMPERATURE.range[0],
    HOTTEST: TEMPERATURE.range[1],
    SHAKE_TIME,
    HALF_DEGREE_SINE_TABLE: braces(
      upTo(89).map((degrees) => Math.round(32_768 * Math.sin(((degrees + 0.5) * Math.PI) / 180))),
    ),
    ...fontConstants(),
    ...sampleConstants(),
  }),
  compile(version) {
    const sources = sourcesFor(MICROBIT_HARDWARE, { folders: ['nrf52'] });
    tool('arm-none-eabi-gcc', [
      ...FLAGS,
      ...STRICT_C,
      `-DFIRMWARE_VERSION=${version}UL`,
      ...sources,
      '-lgcc',
      '-o',
      ELF,
    ]);
    // Not objcopy's own hex, which has segment records, where a micro:bit's usual files have linear ones.
    tool('arm-none-eabi-objcopy', ['-O', 'binary', ELF, BINARY]);
    writeFileSync(pathOf(HEX), addToHex('', 0, [...readFileSync(pathOf(BINARY))]));
    const [text = 0, data = 0, bss = 0] = (tool('arm-none-eabi-size', [ELF]).match(/\d+/g) ?? []).map(Number);
    return { hex: HEX, flash: text + data, ram: data + bss };
  },
};
