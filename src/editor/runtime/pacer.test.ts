import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { imageOf } from '../../../test/support/programs.ts';
import { Room } from '../../cricket/room.ts';
import { Pacer } from './pacer.ts';

const MINUTE = 60_000;
const page = Object.assign(new EventTarget(), { hidden: false });
let realTime = 0;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  vi.spyOn(performance, 'now').mockImplementation(() => realTime);
  vi.stubGlobal('document', page);
  vi.stubGlobal('requestAnimationFrame', (draw: () => void) => setTimeout(() => page.hidden || draw(), 20));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  vi.stubGlobal(
    'MessageChannel',
    class {
      port1 = { onmessage: () => {}, close() {} };
      port2 = { postMessage: () => this.port1.onmessage() };
    },
  );
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** Timers fire once in each `stride`, as a browser that slows them has it. */
function pass(ms: number, stride: number, isCounted = true) {
  for (let passed = 0; passed < ms; passed += stride) {
    const date = Date.now() + stride;
    if (isCounted) realTime += stride;
    vi.setSystemTime(date - (page.hidden ? 1000 : 20));
    vi.runOnlyPendingTimers();
    vi.setSystemTime(date);
  }
}

function hide(hidden: boolean) {
  page.hidden = hidden;
  page.dispatchEvent(new Event('visibilitychange'));
}

function logger(text = 'forever [collect 1 wait 100]') {
  page.hidden = false;
  const room = new Room();
  const pacer = new Pacer(room);
  const cricket = room.addCricket(() => 1);
  const [times, sleeps] = [[], []];
  cricket.listen((event) => event.type === 'collect' && times.push(event.time));
  pacer.listenForSleep((ms) => sleeps.push(ms));
  pacer.change(() => cricket.start('first', imageOf(text)));
  return { room, pacer, times, sleeps, stop: () => pacer.change(() => cricket.stopAll()) };
}

test.each([1000, MINUTE])('a hidden page that is woken every %d ms keeps up', (stride) => {
  const { room, times, sleeps, stop } = logger();
  hide(true);
  pass(60 * MINUTE, stride);
  realTime += 500;
  hide(false);
  expect([room.now, times.length, sleeps]).toEqual([60 * MINUTE + 500, 361, []]);
  stop();
});

test.each([
  { isHidden: true, isCounted: true },
  { isHidden: true, isCounted: false },
  { isHidden: false, isCounted: true },
  { isHidden: false, isCounted: false },
])('a sleep is told of, and nothing is run for it: %j', ({ isHidden, isCounted }) => {
  const { times, sleeps, stop } = logger();
  hide(isHidden);
  pass(30 * MINUTE, 30 * MINUTE, isCounted);
  expect([times, sleeps]).toEqual([[0], [30 * MINUTE]]);
  pass(11_000, isHidden ? 1000 : 20);
  expect([times, sleeps.length]).toEqual([[0, 10_000], 1]);
  stop();
});

test('a hidden page has no timer while it is paused or nothing runs, and a long pause is no sleep', () => {
  const { pacer, sleeps } = logger('wait 50');
  hide(true);
  pacer.halt();
  pass(1000, 1000);
  expect(vi.getTimerCount()).toBe(0);
  pass(30 * MINUTE, 30 * MINUTE);
  pacer.resume();
  pass(1000, 1000);
  expect(vi.getTimerCount()).toBe(1);
  pass(5000, 1000);
  expect([vi.getTimerCount(), sleeps]).toEqual([0, []]);
});

test('while it must share the page, it runs at every other frame and loses no time', () => {
  const { room, pacer, stop } = logger();
  const beatsIn = (ms: number) => {
    const before = pacer.beat.peek();
    pass(ms, 20);
    return pacer.beat.peek() - before;
  };
  expect(beatsIn(400)).toBe(20);
  pacer.mustShare = () => true;
  expect([beatsIn(400), room.now]).toEqual([10, 800]);
  stop();
});
