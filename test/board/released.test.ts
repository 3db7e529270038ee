import { expect, test } from 'vitest';
import { BoardLink } from '../../src/board/board-link.ts';
import { install } from '../../src/board/install.ts';
import { UNO_HARDWARE } from '../../src/board/uno/hardware.ts';
import { UNO } from '../../src/board/uno/profile.ts';
import { imageOf } from '../support/programs.ts';
import { Clock } from './emulator/clock.ts';
import { shareAir } from './kit/air.ts';
import { Kit, RELEASED_FIRMWARE, SECOND_RELEASE_FIRMWARE } from './kit/kit.ts';
import { Probe } from './kit/probe.ts';

test.each([
  ['the released firmware', RELEASED_FIRMWARE, true],
  ['that of the second release', SECOND_RELEASE_FIRMWARE, false],
])(
  'a board with %s is an Uno that runs and saves programs, and an update keeps what it saved',
  async (_, firmware, isFirstRelease) => {
    const kit = await Kit.connected({ b: 'motor' }, { firmware, mockBootloader: {} });
    const motor = new Probe(kit.chip, 'A1');
    expect(kit.link.isOutdated).toBe(true);
    expect(kit.link.board).toMatchObject({ profile: { id: UNO_HARDWARE.id }, isFirstRelease });
    expect(await kit.clock.until(kit.link.send('first', imageOf('print 42 motoron'), 'paired'))).toBe(
      'delivered',
    );
    await kit.saved();
    expect(kit.printed).toEqual([42]);

    const link = await kit.clock.until(install(kit.chip.open(), kit.clock, UNO));
    expect(link instanceof BoardLink && !link.isOutdated).toBe(true);
    expect(motor.isHigh).toBe(false);
    kit.inputs.pressButton();
    await kit.clock.run(50);
    expect(motor.isHigh).toBe(true);
  },
);

test("the second release is still sent a load's flags", async () => {
  const kit = await Kit.connected({}, { firmware: SECOND_RELEASE_FIRMWARE });
  await kit.run('print 1', 10);
  await kit.clock.until(kit.link.send('first', imageOf('print 2'), 'trial'));
  await kit.clock.run(10);
  kit.inputs.pressButton();
  await kit.clock.run(70);
  expect(kit.printed).toEqual([1, 2, 1]);
});

test('boards with the released firmware and with this one hear each other', async () => {
  const clock = new Clock();
  const kits = [new Kit({ clock }), new Kit({ clock, firmware: RELEASED_FIRMWARE })];
  shareAir(...kits);
  for (const kit of kits) await kit.connect();
  await kits[1].send('waituntil [newir?] beamir ir + 1');
  await kits[0].run('beamir 41 waituntil [newir?] print ir', 250);
  expect(kits[0].printed).toEqual([42]);
});

test('a beam reaches only boards on its channel, where released firmware is on 0, and a remote reaches all', async () => {
  const clock = new Clock();
  const kits = [{}, {}, {}, { firmware: SECOND_RELEASE_FIRMWARE }].map(
    (options) => new Kit({ clock, ...options }),
  );
  shareAir(...kits);
  for (const kit of kits) await kit.connect();
  await kits[1].send('setchannel 255');
  await kits[2].send('setchannel 33');
  await kits[0].run(
    'setchannel 255 beamir 1 setchannel 33 beamir 2 setchannel 0 beamir 3 setchannel 9 beamir 4',
    450,
  );
  for (const kit of kits) kit.inputs.beam(5);
  await kits[3].run('wait 1 beamir 6', 250);
  const heard = kits.map((kit) => kit.heard('received').map(({ value }) => value));
  expect(heard).toEqual([[5], [1, 5], [2, 5], [3, 5]]);
  const [sent, received] = [kits[0].heard('beam')[0], kits[1].heard('received')[0]];
  expect(Math.abs(received.time - sent.time - 100)).toBeLessThanOrEqual(1);
});
