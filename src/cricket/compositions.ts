import { ByteReader } from '../compiler/image.ts';
import { DARK, type Lights, SIDE } from '../parts/screen/lights.ts';
import { MOST_SHIFT, type Recorded } from '../parts/soundbox/recorded.ts';
import type { Stack } from './stack.ts';

function dataOf({ image, routines }: Stack, routine: number): Uint8Array {
  return image.bytes.subarray(routines[routine]?.start, routines[routine]?.end);
}

export function pictureIn(stack: Stack, routine: number): Lights {
  return dataOf(stack, routine).reduce((lights, row, y) => lights | (row << (y * SIDE)), DARK);
}

function charactersLeftIn(reader: ByteReader): string[] {
  const characters: string[] = [];
  while (reader.address < reader.bytes.length) characters.push(String.fromCodePoint(reader.varint()));
  return characters;
}

export function messageIn(stack: Stack, routine: number): string[] {
  return charactersLeftIn(new ByteReader(dataOf(stack, routine)));
}

export function recordingIn(stack: Stack, routine: number): Recorded {
  const reader = new ByteReader(dataOf(stack, routine));
  const [start, end, shift] = [reader.varint(), reader.varint(), reader.varint() - MOST_SHIFT];
  const isBackwards = reader.varint() === 1;
  const [key = '', name = ''] = charactersLeftIn(reader).join('').split(' ');
  return { name, key, start, end, shift, isBackwards };
}
