import { ByteReader } from '../compiler/image.ts';
import { DARK, type Lights, SIDE } from '../parts/screen/lights.ts';
import type { Stack } from './stack.ts';

function dataOf({ image, routines }: Stack, routine: number): Uint8Array {
  return image.bytes.subarray(routines[routine]?.start, routines[routine]?.end);
}

export function pictureIn(stack: Stack, routine: number): Lights {
  return dataOf(stack, routine).reduce((lights, row, y) => lights | (row << (y * SIDE)), DARK);
}

export function messageIn(stack: Stack, routine: number): string[] {
  const reader = new ByteReader(dataOf(stack, routine));
  const characters: string[] = [];
  while (reader.address < reader.bytes.length) characters.push(String.fromCodePoint(reader.varint()));
  return characters;
}
