import { describe } from 'vitest';
import type { Link } from '../../src/cricket/link.ts';
import { testLinkContract } from '../support/link-contract.ts';
import { Kit } from './kit/kit.ts';

describe('the contract of every Link', () => {
  testLinkContract(async (ports) => {
    const { link, clock, chip, inputs } = await Kit.connected(ports);
    // Nothing is delivered unless the chip's time passes meanwhile.
    const patient: Link = {
      send: (track, image) => clock.until(link.send(track, image)),
      sendBoth: (first, second) => clock.until(link.sendBoth(first, second)),
      stop: () => clock.until(link.stop()),
      readSensors: () => clock.until(link.readSensors()),
      running: () => link.running(),
      listen: (listener) => link.listen(listener),
    };
    return {
      link: patient,
      pass: (ms) => clock.run(ms),
      async apply(stimulus) {
        if (stimulus.type === 'sensor') inputs.setSensor(stimulus);
        if (stimulus.type === 'button') inputs.pressButton();
        if (stimulus.type !== 'power') return;
        // The line stays open, as when the USB chip has power and the processor is held in reset.
        chip.pressReset();
        if (!stimulus.isOn) chip.hold(60_000);
        await clock.run(20);
      },
    };
  });
});
