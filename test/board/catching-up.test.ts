import { expect, test } from 'vitest';
import { SAVED_IMAGE } from '../../src/board/sent-images.ts';
import { imageOf } from '../support/programs.ts';
import { Kit } from './kit/kit.ts';
import { Probe } from './kit/probe.ts';

test('a Stop and new ports that a deaf board missed are told of, and reach it when it answers', async () => {
  const kit = await Kit.connected({ b: 'motor' });
  const motor = new Probe(kit.chip, 'A1');
  await kit.run('motoron wait 999', 10);
  kit.cable.toChip = kit.cable.fromChip = () => undefined;
  expect(await kit.clock.until(kit.link.stop())).toBe('switched-off');
  expect([motor.isHigh, kit.heard('stop-unheard').length]).toEqual([true, 1]);
  expect(await kit.plug({ b: 'motor', c: 'display' })).toBe('switched-off');

  kit.cable.toChip = kit.cable.fromChip = (byte) => byte;
  await kit.clock.until(() => kit.heard('stop-heard').length > 0, 2000);
  expect([motor.isHigh, kit.tracks]).toEqual([false, []]);
  await kit.run('display 7 wait 999', 100);
  expect([kit.heard('display').at(-1), kit.tracks]).toMatchObject([{ port: 'c', value: 7 }, ['first']]);
});

test.each(['saved', 'still saving'])('a program that is %s keeps its ports after a move', async (when) => {
  const kit = await Kit.connected({ b: 'motor' });
  const motor = new Probe(kit.chip, 'A1');
  await kit.run('motoron wait 999', 1);
  if (when === 'saved') await kit.saved();
  expect(kit.link.isSaved).toBe(when === 'saved');
  void kit.link.startAfresh();
  expect(await kit.plug({ a: 'light' })).toBe('delivered');
  kit.inputs.pressButton();
  await kit.clock.run(200);
  expect(kit.link.running().map(({ image }) => image)).toEqual([SAVED_IMAGE]);

  await kit.switchOffAndOn();
  kit.inputs.pressButton();
  await kit.clock.run(100);
  expect(motor.isHigh).toBe(true);
});

test('a program waits for a move to end, and does not start if it was stopped meanwhile', async () => {
  const kit = await Kit.connected();
  await kit.run('print 1', 1);
  void kit.link.startAfresh();
  const stopped = kit.link.send('first', imageOf('print 2'));
  void kit.link.stop();
  await kit.run('print 3', 10);
  await kit.clock.until(stopped);
  expect(kit.printed).toEqual([1, 3]);
});
