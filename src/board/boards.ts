import { MICROBIT } from './microbit/profile.ts';
import type { BoardProfile } from './profile.ts';
import { UNO } from './uno/profile.ts';

/** The first is the one that is meant when nothing says which. */
export const BOARDS: readonly [BoardProfile, ...BoardProfile[]] = [UNO];
/** Those that a link can talk to. */
export const KNOWN_BOARDS: readonly BoardProfile[] = [UNO, MICROBIT];
