import type { Greeting } from '../board-events.ts';
import type { BoardProfile } from '../profile.ts';
import { V1_VERSION } from '../protocol.ts';
import { FIRMWARE_VERSION } from './firmware-version.ts';
import { MICROBIT_HARDWARE } from './hardware.ts';

/** Its firmware is in `hex-file.ts`, which is large, and is needed only for installing. */
export const MICROBIT: BoardProfile = {
  ...MICROBIT_HARDWARE,
  firmwareVersion: FIRMWARE_VERSION,
  undescribedFirmware: [],
};

/** A V1 that has been given the firmware. It scrolls the same news. */
export function isV1(greeting: Greeting): boolean {
  return greeting.state === 'old' && greeting.version === V1_VERSION;
}
