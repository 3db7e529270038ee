/// <reference path="../raw-hex.d.ts" />
import firmware from '../../../firmware/microbit.hex?raw';
import type { Image } from '../../compiler/image.ts';
import { PORTS, type Ports } from '../../language/kit.ts';
import { excessOf } from '../fit.ts';
import { checksumOf, littleEndian } from '../frames.ts';
import { addToHex } from '../hex.ts';
import { numberOfPart } from '../parts.ts';
import { STORE_SEAL } from '../protocol.ts';
import { hashOf } from '../requests.ts';
import { FLASH_MAP, MICROBIT_HARDWARE } from './hardware.ts';

export interface SavedProgram {
  readonly first: Image;
  /** It starts with the first. */
  readonly second?: Image;
  readonly ports: Ports;
  readonly seed?: number;
}

/** As `firmware/vm/memory.c` saves it. */
function savedBytes({ first, second, ports, seed }: SavedProgram): number[] {
  const whens = (second ?? first).whens ?? [];
  const images = [first, second, whens[0]];
  if (excessOf([first, ...(second ? [second] : []), ...whens], MICROBIT_HARDWARE.limits))
    throw new RangeError('The program is too big for a micro:bit.');
  const [layouts, lengths] = [
    images.map((image) => littleEndian(image ? hashOf(image.layout) : 0, 4)),
    images.map((image) => littleEndian(image?.bytes.length ?? 0, 2)),
  ];
  const bytes = [
    ...[layouts[0], layouts[1], lengths[0], lengths[1], littleEndian(seed ?? 0, 4)],
    [Number(seed !== undefined), Number(second !== undefined) | (whens.length << 1)],
    PORTS.map((port) => numberOfPart(ports[port])),
    ...(whens.length > 0 ? [lengths[2], layouts[2]] : []),
    ...images.map((image) => image?.bytes),
  ].flatMap((piece) => [...(piece ?? [])]);
  return [STORE_SEAL, ...bytes, ...littleEndian(checksumOf(bytes), 2)];
}

/** The file to copy to the MICROBIT drive: the firmware, and a program that starts at once. It must fit. */
export function hexFile(program?: SavedProgram): string {
  if (!program) return firmware;
  const bytes = savedBytes(program);
  // The first slot of `firmware/nrf52/store.c`: its number, that number's opposite, and its length.
  const slot = [0, ~0, bytes.length].flatMap((word) => littleEndian(word, 4));
  return addToHex(firmware, FLASH_MAP.slotsAddress, [...slot, ...bytes]);
}
