import { expect, test } from 'vitest';
import { imageOf } from '../../support/programs.ts';
import { CYCLES_PER_MS } from '../emulator/clock.ts';
import { beamPacket } from './inputs.ts';
import { MicrobitKit } from './kit.ts';

async function twoBoards() {
  const one = await MicrobitKit.connected();
  return [one, await MicrobitKit.connected({}, { clock: one.clock, air: one.board.air })];
}

const received = (kit: MicrobitKit) => kit.heard('received').map(({ value }) => value);

test('two boards talk: each number arrives once, as beamir ends, and a board does not hear itself', async () => {
  const [asker, answerer] = await twoBoards();
  await answerer.run('forever [waituntil [newir?] beamir ir + 1]', 0);
  await asker.run('repeat 3 [beamir 10 resettimer waituntil [newir?] print ir print timer]', 700);
  expect(asker.printed).toEqual([11, 10, 11, 10, 11, 10]);
  expect([received(asker), received(answerer)]).toEqual([
    [11, 11, 11],
    [10, 10, 10],
  ]);
});

test('only a board on the same channel hears', async () => {
  const [sender, hearer] = await twoBoards();
  await hearer.run('setchannel 200', 0);
  await sender.run('beamir 1 setchannel 200 beamir 2 setchannel 201 beamir 3', 350);
  expect(received(hearer)).toEqual([2]);
});

test('boards that beam in the same millisecond, from two stacks each, still hear each other', async () => {
  const kits = await twoBoards();
  for (const { link } of kits)
    void link.sendBoth(imageOf('repeat 8 [beamir 5]'), imageOf('repeat 8 [beamir 6]'));
  await kits[0].clock.run(900);
  const { air } = kits[0].board;
  expect(
    air.packets.some((one) =>
      air.packets.some((other) => one !== other && Math.abs(one.start - other.start) < 0.3 * CYCLES_PER_MS),
    ),
  ).toBe(true);
  for (const kit of kits)
    expect(received(kit).sort()).toEqual([...new Array(8).fill(5), ...new Array(8).fill(6)]);
});

test("MakeCode's packets, short ones and spoilt ones are passed over", async () => {
  const kit = await MicrobitKit.connected();
  const makeCode = beamPacket(1, 5).fill(1, 3, 4);
  for (const packets of [
    [makeCode],
    [Uint8Array.of(0)],
    [beamPacket(2, 5), beamPacket(3, 5)],
    [beamPacket(4, 5)],
  ]) {
    for (const packet of packets) kit.board.air.send(0, packet, kit.clock.cycle);
    await kit.clock.run(15);
  }
  expect(received(kit)).toEqual([4]);
});
