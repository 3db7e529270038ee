import { pause, type Timer } from './line.ts';

/** Time for the capacitor between DTR and the reset pin to empty. */
const RELEASE_MS = 100;

/** An Arduino resets as DTR or RTS comes on. `assert` sets both. */
export async function pulseReset(timer: Timer, assert: (isOn: boolean) => Promise<unknown>): Promise<void> {
  try {
    await assert(false);
    await pause(timer, RELEASE_MS);
    await assert(true);
  } catch {
    // Some ports have no such lines. The board's own reset button still works, and a port that has gone shows in its reads.
  }
}
