import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { imageOf } from '../../../../test/support/programs.ts';
import type { CricketEvent, Output } from '../../../cricket/events.ts';
import { scatter } from '../../../synth/generators/curves.ts';
import { render } from '../../../synth/testing/measure.ts';
import { MOST_TONES } from '../../../synth/tone.ts';
import { Speaker } from './speaker.ts';
import { FakeAudio } from './testing/fake-audio.ts';

const CHIRP: Output = { type: 'chirp' };
/** Short enough to be one buffer, so each source is one onset. */
const KNOCK: Output = { type: 'sound', port: 'a', sound: 14, volume: 80 };

function flute(ms: number, pitch = 50, volume = 80): Output {
  return { type: 'note', port: 'a', pitch, ms, instrument: 2, volume };
}

let audio: FakeAudio;
let speaker: Speaker;
let now: number;

beforeEach(() => {
  vi.useFakeTimers();
  audio = new FakeAudio();
  speaker = new Speaker(() => audio as unknown as AudioContext);
  now = 0;
});
afterEach(() => vi.useRealTimers());

function pass(ms: number): void {
  for (let left = ms; left > 0; left -= 20) {
    const step = Math.min(left, 20);
    now += step;
    audio.advance(step);
    vi.advanceTimersByTime(step);
  }
}

function hear(event: Output | { type: 'silence' }, late = 0): void {
  speaker.hear({ ...event, time: now - late }, now);
}

/** Knocks every 125 ms, reported and foreseen once a frame as the page does. */
function drum(ms: number, frameTime: (frame: number) => number = () => 16): void {
  const end = now + ms;
  for (let time = now, frame = 0; now < end; frame++) {
    pass(frameTime(frame));
    for (; time < Math.min(now, end); time += 125) hear(KNOCK, now - time);
    const coming = [time, time + 125].filter((each) => each < end);
    speaker.foresee(
      coming.map((each) => ({ event: { ...KNOCK, time: each } })),
      now,
    );
  }
}

/** Milliseconds from each onset to the next. */
function gaps(): number[] {
  const starts = [...audio.heard].map((source) => 1000 * source.startTime);
  return starts.slice(1).map((start, index) => start - (starts[index] ?? 0));
}

describe('with working audio', () => {
  beforeEach(() => speaker.wake());

  test.each([0.9997, 1, 1.0003])(
    'keeps time for ten minutes of ragged frames, at audio speed %d',
    (speed) => {
      audio.speed = speed;
      drum(600_000, (frame) => (frame % 7 === 6 ? 100 : 16 + Math.round(4 * scatter(frame))));
      pass(500);
      expect(audio.heard.size).toBe(4800);
      expect(Math.max(...gaps().map((gap) => Math.abs(gap - 125)))).toBeLessThan(0.26);
      expect(speaker.trouble.value).toBeUndefined();
    },
  );

  test.each([80, 5000])('finds the beat again after the Cricket stood still for %d ms', (ms) => {
    drum(1000);
    audio.advance(ms);
    drum(1000);
    pass(500);
    audio.heard.clear();
    drum(2000, (frame) => (frame === 0 ? 16 : 100));
    pass(500);
    expect(gaps().map(Math.round)).toEqual(new Array(15).fill(125));
  });

  test('drops the stale notes of a tab that was hidden', () => {
    pass(5000);
    for (let late = 5000; late >= 0; late -= 250) hear(KNOCK, late);
    pass(500);
    expect(audio.heard.size).toBe(1);
  });

  test('streams a long note without seams, a second at most ahead', () => {
    hear(flute(6000));
    for (let count = 0; count < 70; count++) {
      expect(audio.live.size).toBeLessThanOrEqual(5);
      pass(100);
    }
    expect(new Set(gaps().map((gap) => gap.toFixed(6)))).toEqual(new Set(['250.000000']));
    const played = [...audio.heard].flatMap((source) => [...source.buffer.samples]);
    const expected = render('flute', 50, 6000, audio.sampleRate);
    expect(expected.findIndex((sample, index) => sample !== played[index])).toBe(-1);
  });

  test('silence stops what sounds, and what is scheduled never starts', () => {
    hear(flute(3_600_000));
    pass(200);
    hear(KNOCK);
    hear({ type: 'silence' });
    pass(30);
    expect(audio.connected).toEqual([]);
    pass(1000);
    expect(audio.heard.size).toBe(1);
  });

  test("a replaced stack's note lasts until that moment, and the other stack's plays on", () => {
    speaker.hear({ ...flute(200), time: now }, now, undefined, 'first');
    speaker.hear({ ...flute(200, 60), time: now }, now, undefined, 'second');
    pass(50);
    const stack = { track: 'first', image: imageOf('chirp'), address: 0 } as const;
    speaker.hear({ type: 'silence', stack, time: now }, now);
    pass(500);
    const lengths = [...audio.heard].map((source) => Math.round(1000 * (source.endTime - source.startTime)));
    expect(lengths).toEqual([58, expect.closeTo(240, -1)]);
  });

  test('on the beeper the newest note wins, and the Sound Box plays on', () => {
    hear({ type: 'note', port: 'beeper', pitch: 50, ms: 200 });
    hear(flute(200));
    pass(50);
    hear(CHIRP);
    pass(500);
    const lengths = [...audio.heard].map((source) => Math.round(1000 * (source.endTime - source.startTime)));
    expect(lengths).toEqual([58, expect.closeTo(240, -1), 160]);
  });

  test('a preview starts at once and replaces the one before, but not the Cricket', () => {
    hear(flute(5000));
    speaker.preview(flute(5000, 60, 10));
    pass(20);
    expect(audio.heard.size).toBe(1);
    speaker.preview(flute(5000, 62, 100));
    pass(40);
    const gains = new Set(audio.connected.map((source) => source.target?.gain.value.toFixed(2)));
    expect(gains).toEqual(new Set(['0.69', '1.00']));
  });

  test('an audition has its own clock and its own silence', () => {
    const audition = speaker.audition();
    const at = (event: Output | { type: 'silence' }): CricketEvent => ({ ...event, time: now + 90_000 });
    hear(KNOCK);
    audition.hear(at(CHIRP), now + 90_000);
    expect(new Set(audio.connected.map((source) => source.startTime)).size).toBe(1);
    audition.hear(at({ type: 'silence' }), now + 90_000);
    expect(audio.connected).toHaveLength(1);
    audition.hear(at(CHIRP), now + 90_000);
    hear({ type: 'silence' });
    expect(audio.connected).toHaveLength(1);
  });

  test('muting stops everything until it is undone', () => {
    hear(flute(5000));
    pass(200);
    speaker.isMuted.value = true;
    hear(KNOCK);
    speaker.preview(CHIRP);
    pass(30);
    expect(audio.connected).toEqual([]);
    speaker.isMuted.value = false;
    hear(KNOCK);
    expect(audio.connected).toHaveLength(1);
  });

  test('renders a note once for any volume, and forgets it after many others', () => {
    const rendersFor = (output: Output): number => {
      const before = audio.buffersMade;
      speaker.preview(output);
      return audio.buffersMade - before;
    };
    expect(rendersFor(flute(100))).toBe(1);
    expect(rendersFor(flute(100, 50, 30))).toBe(0);
    for (let count = 0; count < 150; count++) rendersFor(flute(4000 + count));
    expect(rendersFor(flute(100))).toBe(1);
  });

  test('a flood of notes is bounded', () => {
    for (let count = 0; count < 2000; count++) hear(KNOCK);
    expect(audio.connected).toHaveLength(MOST_TONES);
  });

  test('a flood of long notes leaves room for other sounds', () => {
    for (let count = 0; count < 2000; count++) hear(flute(60_000));
    const before = audio.connected.length;
    hear(KNOCK);
    expect(before).toBeLessThan(50);
    expect(audio.connected).toHaveLength(before + 1);
  });

  test('keeps no timer and no node once all is quiet', () => {
    expect(vi.getTimerCount()).toBe(0);
    hear(flute(1000));
    pass(2500);
    expect([vi.getTimerCount(), audio.live.size]).toEqual([0, 0]);
  });

  test('notes scheduled before an interruption do not come out after it', () => {
    hear(KNOCK);
    audio.become('suspended');
    pass(5000);
    speaker.wake();
    pass(500);
    expect(audio.heard.size).toBe(0);
  });

  test('a closed context is replaced', () => {
    audio.become('closed');
    audio = new FakeAudio();
    speaker.wake();
    hear(KNOCK);
    expect(audio.connected).toHaveLength(1);
  });

  test('a frozen clock is reported, piles nothing up, and is forgiven when it moves', () => {
    audio.speed = 0;
    drum(10_000);
    speaker.wake();
    expect(speaker.trouble.value).toBe('frozen');
    expect(audio.connected).toEqual([]);
    audio.speed = 1;
    drum(1000);
    pass(500);
    expect(speaker.trouble.value).toBeUndefined();
    expect(gaps().map(Math.round)).toEqual(new Array(7).fill(125));
  });

  test('a short freeze brings no burst', () => {
    drum(1000);
    audio.speed = 0;
    drum(625);
    audio.speed = 1;
    drum(1000);
    expect(Math.min(...gaps())).toBeGreaterThan(60);
  });
});

test('the first note comes as soon as audio starts, and the next is on time', () => {
  hear(KNOCK);
  pass(70);
  audio.become('running');
  pass(180);
  hear(KNOCK);
  pass(500);
  expect([...audio.heard].map(({ startTime }) => 70 + Math.round(1000 * startTime))).toEqual([80, 280]);
  expect(speaker.trouble.value).toBeUndefined();
});

test('blocked audio is reported only when something should be heard, and a tap brings no burst', () => {
  audio.isAllowed = false;
  speaker.wake();
  hear({ type: 'print', value: 1 });
  hear(flute(500, 50, 0));
  pass(2000);
  expect(speaker.trouble.value).toBeUndefined();
  drum(10_000);
  expect(speaker.trouble.value).toBe('blocked');
  expect(audio.buffersMade).toBe(0);
  audio.isAllowed = true;
  speaker.wake();
  pass(2000);
  expect(speaker.trouble.value).toBeUndefined();
  expect(audio.heard.size).toBeLessThanOrEqual(1);
  expect(vi.getTimerCount()).toBe(0);
});

test('without Web Audio nothing throws, and the reason is given at the first sound that is not muted', () => {
  speaker = new Speaker();
  speaker.wake();
  speaker.isMuted.value = true;
  hear(CHIRP);
  expect(speaker.trouble.value).toBeUndefined();
  speaker.isMuted.value = false;
  hear(CHIRP);
  expect(speaker.trouble.value).toBe('unsupported');
  expect(vi.getTimerCount()).toBe(0);
});
