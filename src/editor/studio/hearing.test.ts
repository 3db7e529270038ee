import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { imageOf } from '../../../test/support/programs.ts';
import { Room } from '../../cricket/room.ts';
import { Pacer } from '../runtime/pacer.ts';
import { Speaker } from '../runtime/sound/speaker.ts';
import { FakeAudio } from '../runtime/sound/testing/fake-audio.ts';
import { playCricket } from './hearing.ts';

/** Each sound here is short enough to be one buffer, so each source is one onset. */
const NOTES = 'forever [note 50 1 note 52 1]';
const TUNE = 'melody tune [c5 d5 e5]\nsettempo 100 forever [tune]';
const BEAT = 'rhythm beat [woodblock [x]]\nsettempo 100 forever [beat]';
const RAGGED = [16, 100, 17, 440, 33, 8];

let now: number;
let nextFrame: (() => void) | undefined;
let audio: FakeAudio;
let speaker: Speaker;
let room: Room;
let pacer: Pacer;

beforeEach(() => {
  now = 0;
  nextFrame = undefined;
  vi.useFakeTimers({ toFake: ['setTimeout', 'Date'] });
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  vi.stubGlobal('document', Object.assign(new EventTarget(), { hidden: false }));
  vi.stubGlobal('requestAnimationFrame', (draw: () => void) => (nextFrame = draw));
  vi.stubGlobal('cancelAnimationFrame', () => (nextFrame = undefined));
  audio = new FakeAudio();
  speaker = new Speaker(() => audio as unknown as AudioContext);
  speaker.wake();
  room = new Room();
  pacer = new Pacer(room);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

function addCricket(text: string) {
  const cricket = room.addCricket(() => 1);
  cricket.plug({ a: 'soundbox', b: 'lightsensor', c: null, d: null });
  playCricket(cricket, pacer, speaker);
  pacer.change(() => cricket.start('first', imageOf(text)));
  return cricket;
}

/** The page does nothing meanwhile. */
function stall(ms: number): void {
  for (let passed = 0; passed < ms; passed++) {
    now++;
    audio.advance(1);
  }
}

function frames(...lengths: number[]): void {
  for (const ms of lengths) {
    stall(ms);
    nextFrame?.();
  }
}

const onsets = (): number[] =>
  [...audio.heard].map(({ startTime }) => Math.round(1000 * startTime)).sort((a, b) => a - b);
const beats = (count: number, apart: number, first = 30): number[] =>
  Array.from({ length: count }, (_, beat) => first + beat * apart);

test.each([
  [NOTES, 100, 12],
  [TUNE, 125, 10],
  [BEAT, 125, 10],
  ['forever [note brightness 1]', 100, 12],
  ['launch [forever [display brightness]] forever [note random 30 70 1]', 100, 12],
])('each note is 30 ms behind the Cricket, however slow the frames: %s', (text, apart, count) => {
  addCricket(text);
  frames(...RAGGED, ...RAGGED);
  expect(onsets()).toEqual(beats(count, apart));
});

test.each([
  ['every note takes 15 ms to show after a slow frame', () => 15],
  ['one note takes 60 ms to show', (time: number) => (time === 100 ? 60 : 0)],
])('it keeps time when %s', (_, cost) => {
  addCricket(NOTES).listen(({ time }) => stall(cost(time)));
  frames(150, 100, 100, 100, 100);
  expect(onsets().slice(0, 6)).toEqual(beats(6, 100));
});

test('a program that is too heavy for the page is slowed, and owes no time', () => {
  addCricket('forever [print 1]').listen(() => stall(2));
  frames(...Array(20).fill(16));
  expect(room.now).toBeLessThan(200);
  expect(pacer.now).toBe(room.now);
});

test('two wands and two Crickets stay in step', () => {
  const first = addCricket('wait 1');
  const second = addCricket('wait 1');
  pacer.change(() => {
    first.restart({ first: imageOf(TUNE), second: imageOf(BEAT) });
    second.restart({ first: imageOf(BEAT) });
  });
  frames(...RAGGED);
  expect(onsets()).toEqual(beats(5, 125, 32).flatMap((time) => [time, time, time]));
});

test('it keeps time at four times the speed', () => {
  pacer.setSpeed(4);
  addCricket('forever [note 50 4]');
  frames(...RAGGED);
  expect(onsets()).toEqual(beats(6, 100));
});

test.each([
  ['Stop', (cricket) => pacer.change(() => cricket.stopAll())],
  ['Mute', () => (speaker.isMuted.value = true)],
  ['another stack', (cricket) => pacer.change(() => cricket.start('first', imageOf('wait 50')))],
  ['a pause', () => pacer.halt()],
])('%s takes back the notes that were to come', (_, act) => {
  const cricket = addCricket(NOTES);
  frames(150);
  act(cricket);
  frames(240, 240);
  expect(onsets()).toEqual([30, 130]);
  expect(audio.connected).toEqual([]);
});

test('a sensor that changes takes back its note', () => {
  const cricket = addCricket('forever [ifelse dark? [wait 1] [note 50 1]]');
  frames(190);
  pacer.change(() => cricket.feel({ type: 'sensor', sensor: 'lightsensor', reading: 0 }));
  frames(240, 240);
  expect(onsets()).toEqual([30, 130]);
});

test('a note that is taken back has not cut off the one on the beeper', () => {
  const cricket = addCricket('setinstrument 0 note 50 2');
  pacer.change(() => cricket.start('second', imageOf('wait 1 note 60 1')));
  frames(50);
  pacer.change(() => cricket.start('second', imageOf('wait 50')));
  frames(240, 240);
  expect([...audio.heard].map(({ endTime }) => endTime >= 0.23)).toEqual([true]);
});

test('a note that could not be foreseen is in time at an ordinary frame', () => {
  const cricket = addCricket('note 50 1 waituntil [newir?] note 50 1');
  room.schedule(161, cricket, { type: 'infrared', value: 1 });
  frames(...Array(16).fill(16));
  expect(onsets()).toEqual([30, 191]);
});

test('after a stall that the Cricket does not make up, no note is heard twice', () => {
  addCricket('repeat 8 [note 50 1]');
  frames(1000, ...Array(40).fill(16));
  expect(onsets()).toEqual([...beats(6, 100), ...beats(2, 100, 1129)]);
});
