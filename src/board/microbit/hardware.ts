import type { DeviceKind } from '../../language/kit.ts';
import { MAX_CELLS, MAX_WHENS } from '../../language/limits.ts';
import type { Hardware } from '../profile.ts';

const BUILT_IN: readonly DeviceKind[] = [
  'display',
  'soundbox',
  'lightsensor',
  'soundsensor',
  'thermometer',
  'tiltsensor',
  'screen',
];

export const MICROBIT_HARDWARE: Hardware = {
  id: 2,
  name: 'BBC micro:bit V2',
  limits: {
    programBytes: 16_384,
    arenaBytes: 17_408,
    cells: MAX_CELLS,
    poolWords: 8192,
    whenStacks: MAX_WHENS,
    whenBytes: 0,
  },
  parts: ['light', 'motor', 'touch', 'resistance', 'servo', ...BUILT_IN],
  builtIn: BUILT_IN,
  keepsPoints: true,
  missingWords: [],
  portPins: { a: ['0'], b: ['1'], c: ['2'], d: ['16'] },
  extraPins: {},
  // Arm's, for its USB chip.
  usbVendorIds: [0x0d28],
};

/** The firmware, then slots for the saved program, then collected points. The first slot is within a V1's flash too. */
export const FLASH_MAP = {
  pageBytes: 4096,
  slotsAddress: 0x2_d000,
  slotBytes: 0x5000,
  slotCount: 8,
  logAddress: 0x5_5000,
  logPages: 43,
} as const;
