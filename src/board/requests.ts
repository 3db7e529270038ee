import type { Image } from '../compiler/image.ts';
import { PORTS, type Ports } from '../language/kit.ts';
import { encodeFrames, littleEndian } from './frames.ts';
import { numberOfPart } from './parts.ts';
import { CHUNK_BYTES, RequestType } from './protocol.ts';

/** One or more messages, each a type and a body, that get one reply between them. */
export type Request = readonly (readonly [type: number, ...body: number[]])[];

export interface NumberedImage {
  readonly id: number;
  readonly image: Image;
}

export const STOP: Request = [[RequestType.stop]];
export const LOOK: Request = [[RequestType.look]];
export const GOODBYE: Request = [[RequestType.goodbye]];

export function encodeRequest(request: Request, sequence: number): Uint8Array {
  return encodeFrames(request.map(([type, ...body]) => [type, sequence, ...body]));
}

/** Always the same bytes, because a bootloader may be the one to hear them, and none of these means anything to it. */
export function encodeHello(wantsTrace: boolean): Uint8Array {
  return encodeRequest([[RequestType.hello, Number(wantsTrace)]], 0);
}

export function setUpRequest(ports: Ports, seed: number | undefined): Request {
  const kinds = PORTS.map((port) => numberOfPart(ports[port]));
  return [[RequestType.setUp, ...kinds, Number(seed !== undefined), ...littleEndian(seed ?? 0, 4)]];
}

export const pointsRequest = (first: number): Request => [[RequestType.points, ...littleEndian(first, 2)]];
export const erasePointsRequest = (count: number): Request => [
  [RequestType.erasePoints, ...littleEndian(count, 2)],
];

/** `whens` is the first of `whenCount` stacks, which share their bytes. */
export function loadRequest(
  track: number,
  first: NumberedImage,
  second?: NumberedImage,
  whens?: NumberedImage,
  whenCount = 0,
): Request {
  const images = whens ? [first, second, whens] : [first, second];
  const parts = images.flatMap((part) => [part?.id ?? 0, ...littleEndian(part?.image.bytes.length ?? 0, 2)]);
  const bytes = images.flatMap((part) => [...(part?.image.bytes ?? [])]);
  const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) }, (_, index) => {
    const offset = index * CHUNK_BYTES;
    return [
      RequestType.bytes,
      ...littleEndian(offset, 2),
      ...bytes.slice(offset, offset + CHUNK_BYTES),
    ] as const;
  });
  const body = [track, ...littleEndian(hashOf(first.image.layout), 4), ...parts];
  return [whens ? [RequestType.loadWhens, ...body, whenCount] : [RequestType.load, ...body], ...chunks];
}

/** FNV-1a, with a UTF-16 unit in place of a byte. */
export function hashOf(layout: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < layout.length; index++)
    hash = Math.imul(hash ^ layout.charCodeAt(index), 0x01000193);
  return hash;
}
