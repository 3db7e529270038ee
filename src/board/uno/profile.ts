/// <reference path="../raw-hex.d.ts" />
import hex from '../../../firmware/katydid.hex?raw';
import { readHex } from '../hex.ts';
import type { Abilities, BoardProfile } from '../profile.ts';
import { FIRMWARE_VERSION } from './firmware-version.ts';
import { flash } from './flasher.ts';
import { UNO_HARDWARE } from './hardware.ts';

const span = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Written out, because boards that are already in use do not gain what is added later. */
const FIRST_ABILITIES: Abilities = {
  limits: { programBytes: 768, arenaBytes: 832, cells: 64, poolWords: 176, whenStacks: 0, whenBytes: 0 },
  partNumbers: span(1, 8),
  opcodes: [
    ...[...span(0x00, 0x15), ...span(0x20, 0x2c), ...span(0x30, 0x33), ...span(0x38, 0x3d)],
    ...[...span(0x40, 0x47), ...span(0x50, 0x5e), ...span(0x60, 0x62), ...span(0x68, 0x69)],
  ],
};

export const UNO: BoardProfile = {
  ...UNO_HARDWARE,
  firmwareVersion: FIRMWARE_VERSION,
  undescribedFirmware: [{ version: 0x8f590b99, abilities: FIRST_ABILITIES, isFirstRelease: true }],
  flash: (line, timer, progress) => flash(line, timer, readHex(hex), progress),
};
