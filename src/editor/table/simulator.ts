import { type Signal, signal } from '@preact/signals';
import { Room } from '../../cricket/room.ts';
import { Pacer } from './pacer.ts';

export const room = new Room();
export const pacer = new Pacer(room);

/** A test is being recorded. An input made in the middle of a millisecond could not be replayed, so nothing may pause. */
export const isRecording: Signal<boolean> = signal(false);

/** A scenario has one seed, so while one is recorded every switching on takes that. */
export const pinnedSeed: Signal<number | undefined> = signal(undefined);

export function freshSeed(): number {
  return pinnedSeed.peek() ?? crypto.getRandomValues(new Uint32Array(1))[0] ?? 1;
}
