import type { Kit } from './kit.ts';
import { Probe } from './probe.ts';

/** A receiver's output stays low through this many microseconds without the carrier. */
const HOLD = 60;

/** Lets every board's receiver see every board's LED, its own included. They must share a clock. */
export function shareAir(...kits: Kit[]) {
  const leds = kits.map(({ chip }) => new Probe(chip, 'D3'));
  let wasLit = false;
  kits[0].clock.add({
    runTo(cycle) {
      const isLit = leds.some(({ edges }) => cycle / 16 - (edges.at(-1)?.time ?? -HOLD) < HOLD);
      if (isLit !== wasLit) for (const { inputs } of kits) inputs.setInfrared(isLit);
      wasLit = isLit;
    },
  });
  return leds;
}
