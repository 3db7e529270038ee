import { MICROBIT } from './microbit/profile.ts';
import type { BoardProfile } from './profile.ts';
import { UNO } from './uno/profile.ts';

/** If several are plugged in and nothing says which is meant, the first is. */
export const BOARDS: readonly BoardProfile[] = [UNO, MICROBIT];
