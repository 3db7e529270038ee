import type { Runtime } from '../../../runtime/runtime.ts';

/**
 * A challenge is checked on Crickets that have just been switched on. What an earlier run left behind, such as a
 * signal that was never read or a power of 0, would make a right answer look wrong on the table.
 */
export function switchOffAndOn({ liveCrickets, pacer, room }: Runtime): void {
  pacer.change(() => {
    room.clearAir();
    for (const { simulated, connectedBoard } of liveCrickets.peek()) {
      if (connectedBoard.peek() || !simulated.isOn) continue;
      simulated.switchOffAndOn();
    }
  });
}
