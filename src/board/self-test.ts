/// <reference path="./raw-hex.d.ts" />
import text from '../../firmware/self-test.logo?raw';
import { prepare } from '../scenario/prepare.ts';
import { hexFile } from './microbit/hex-file.ts';

export { hexFile };

/** The micro:bit's firmware, with the program by which an owner checks each of its parts. */
export function selfTestHex(): string {
  const { load } = prepare({ name: 'self-test.logo', text });
  if (!load) throw new Error('The self-test has an error.');
  return hexFile({ first: load.first.image, ports: load.ports });
}
