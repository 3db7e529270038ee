import { expect, test } from 'vitest';
import { imageOf, runRoom } from '../../test/support/programs.ts';
import type { CricketEvent } from './events.ts';
import { Room } from './room.ts';

const LISTENER = 'waituntil [newir?] print ir print newir?';

test('infrared reaches every other Cricket as the beam ends, and they take turns in order', () => {
  expect(runRoom({ one: LISTENER, two: 'beamir 300 print newir?', three: LISTENER }).trace).toEqual([
    '0.000 two: beam 255',
    '0.100 one: print 255',
    '0.100 one: print 0',
    '0.100 two: print 0',
    '0.100 three: print 255',
    '0.100 three: print 0',
  ]);
});

test('a beam is lost if its sender is switched off first', () => {
  expect(runRoom({ one: 'beamir 1\n;; at 0.05 power off', two: LISTENER }).trace).toEqual([
    '0.000 one: beam 1',
  ]);
});

test('an input may name another Cricket, and the longest `for` holds', () => {
  const { trace } = runRoom({
    Left: 'waituntil [touch?] chirp\n;; for 1',
    right: 'waituntil [touch?] chirp\n;; at 2 left: touch 1\n;; for 3',
  });
  expect(trace).toEqual(['2.000 Left: chirp']);
});

test('the size of the steps that drive the clock changes nothing', () => {
  const eventsWithSteps = (step: number): CricketEvent[] => {
    const room = new Room();
    const cricket = room.addCricket(() => 3);
    const events: CricketEvent[] = [];
    cricket.listen((event) => events.push(event));
    cricket.start('first', imageOf('launch [forever [print timer]] forever [note random 1 99 1]'));
    while (room.now < 1020) room.runUntil(room.now + step);
    return events;
  };
  const atOnce = eventsWithSteps(1020);
  expect(atOnce).toHaveLength(1020 + 11);
  expect(eventsWithSteps(17)).toEqual(atOnce);
  expect(eventsWithSteps(1)).toEqual(atOnce);
});

test('a Cricket that is turned away neither sends to the others nor hears them, until it turns back', () => {
  const echo = 'forever [if newir? [print ir]]';
  const { trace } = runRoom({
    one: `beamir 1 wait 9 beamir 3\n;; second ${echo}\n;; for 2`,
    shy: `wait 2 beamir 2 wait 10 beamir 4\n;; second ${echo}\n;; at 0 turn away\n;; at 0.5 turn back`,
    two: echo,
  });
  expect(trace.filter((line) => line.includes('print'))).toEqual([
    '0.100 two: print 1',
    '1.100 shy: print 3',
    '1.100 two: print 3',
    '1.400 one: print 4',
    '1.400 two: print 4',
  ]);
});
