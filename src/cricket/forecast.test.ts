import { expect, test } from 'vitest';
import { compileToStart } from '../compiler/compile.ts';
import { parseProgram } from '../language/program/program.ts';
import { isOutput } from './events.ts';
import { forecast } from './forecast.ts';
import { Room } from './room.ts';

function running(text: string) {
  const room = new Room();
  const cricket = room.addCricket(() => 7);
  cricket.plug({ a: 'soundbox', b: 'lightsensor', c: 'light', d: null });
  cricket.feel({ type: 'sensor', sensor: 'lightsensor', reading: 12 });
  const events = [];
  cricket.listen((event, cause) => isOutput(event) && events.push({ event, track: cause?.track }));
  const program = parseProgram(text);
  cricket.start('first', compileToStart(program.items, program).image);
  return { room, cricket, events };
}

const isSound = ({ event }) => ['note', 'sound', 'chirp'].includes(event.type);

test.each([
  'melody tune [c5 d5 . e5]\nsetinstrument 3 setvolume 40 settempo 90 forever [tune]',
  'rhythm beat [woodblock [x . x] cowbell [x x .]]\nlaunch [forever [beat]] forever [chirp]',
  'forever [setlightcolor random 0 100 note random 30 70 1]',
  'forever [storeinbox1 box1 + 1 note box1 + brightness 1 if timer > 90 [resettimer chirp]]',
  'to up :n\nif :n > 0 [note 40 + :n 1 up :n - 1 note 60 1]\nend\nsettempo 37 repeat 3 [up 4]',
  'when [timer > 50] [resettimer note 70 1]\nforever [display brightness]',
])('foresees every sound, and changes nothing: %s', (text) => {
  const left = running(text);
  left.room.runUntil(3250);
  const sounds = left.events.filter(isSound);
  expect(sounds.length).toBeGreaterThan(4);

  const { room, cricket, events } = running(text);
  for (let now = 0; now < 3000; now += 37) {
    room.runUntil(now);
    const coming = sounds.filter(({ event }) => event.time >= now && event.time < now + 250);
    expect(forecast(cricket, 250).filter(isSound)).toEqual(coming);
  }
  room.runUntil(3250);
  expect(events).toEqual(left.events);
});

test('it ends where a sound is cut off', () => {
  const { cricket } = running('forever [launch [note 60 10] wait 1]');
  expect(forecast(cricket, 250).filter(isSound)).toHaveLength(1);
});

test('a program with no sounds is not run, and a very busy one is not run far', () => {
  expect(forecast(running('forever [print 1]').cricket, 250)).toEqual([]);
  const busy = running(`forever [${'storeinbox1 box1 + 1 '.repeat(200)} print 1] chirp`);
  expect(forecast(busy.cricket, 250)).toHaveLength(30);
});
