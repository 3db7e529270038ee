// Holds a trace against what the pins did, so that firmware which only reports the right things fails.
import type { CricketEvent } from '../../../src/cricket/events.ts';
import { BEAM_TIME } from '../../../src/cricket/timing.ts';
import { PORTS, type Ports } from '../../../src/language/kit.ts';
import { hertzOfPitch } from '../../../src/language/pitch.ts';
import { rgbColor } from '../../../src/parts/light/rainbow.ts';
import { CHARACTER_TIME, DARK, DIGITS, type Lights, readLights } from '../../../src/parts/screen/lights.ts';
import { scrollerOf } from '../../../src/parts/screen/scroll.ts';
import { MODELS } from '../../../src/synth/sounds/index.ts';
import { toneOf } from '../../../src/synth/tone.ts';
import type { Board } from './board.ts';
import * as pins from './pins.ts';
import type { Stretch } from './trace.ts';

/** In milliseconds: how long after a line of the trace each may take to show it. */
const DELAYS = { servo: 24, pixel: 8, screen: 4, speaker: 24, radio: 2 };
/** Those whose lowest tone is strong enough to be found, where a sample can carry it. */
const TUNED = ['beeper', 'piano', 'flute', 'vibes'];

/** What the trace's line asks of a port's pin. */
function askedOf(event: CricketEvent): number | string | undefined {
  if (event.type === 'servo') return 600 + 10 * event.angle;
  if (event.type === 'motor' && 'power' in event)
    return event.power && 1500 + (event.state === 'thisway' ? 5 : -5) * event.power;
  if (event.type === 'motor') return event.state === 'brake' ? 1500 : 0;
  if (event.type !== 'light') return undefined;
  if (event.state === 'off') return '0,0,0';
  return rgbColor(event.color)
    .map((level) => Math.ceil((Math.round(255 * (level / 255) ** 2.2) * event.power) / 100))
    .join();
}

/** What the screen shows at each millisecond, by the page's own scrolling. */
function screenOver(events: readonly CricketEvent[], end: number): Lights[] {
  const frames: Lights[] = [];
  let [lightsAt, since, until] = [(_: number) => DARK, 0, 0];
  let number: number | undefined;
  const show = (lights: Lights) => ([lightsAt, until] = [() => lights, 0]);
  const say = (text: string, time: number) =>
    ([lightsAt, since, until] = [scrollerOf(text), time, time + [...text].length * CHARACTER_TIME]);
  const showNumber = (time: number) =>
    number < 10 ? show(readLights(DIGITS[number])) : say(String(number), time);
  const waiting = events.filter(({ type }) => type === 'screen' || type === 'display').reverse();
  for (let time = 0; time <= end; time++) {
    if (number !== undefined && time === until) showNumber(time);
    while (waiting.at(-1)?.time <= time) {
      const event = waiting.pop();
      const isGoingBy = number !== undefined && time < until;
      number = 'value' in event ? event.value : undefined;
      if ('says' in event) say(event.says, time);
      else if (number === undefined) show('picture' in event ? readLights(event.picture) : DARK);
      else if (!isGoingBy) showNumber(time);
    }
    frames.push(lightsAt(time - since));
  }
  return frames;
}

function* portFaults(
  name: string,
  asked: pins.Seen<unknown>[],
  seen: pins.Seen<unknown>[],
  delay: number,
  end: number,
) {
  const spans = asked.map((each, place) => ({ ...each, until: asked[place + 1]?.time ?? end }));
  const fits = (span: (typeof spans)[0], { time, value }: pins.Seen<unknown>) =>
    value === span.value && time >= span.time - 1 && time <= span.until + delay;
  for (const each of seen)
    if (!spans.some((span) => fits(span, each))) yield `${name} did ${each.value} at ${each.time}, unasked`;
  // A pulse is known only once its period is over.
  for (const span of spans.slice(1))
    if (
      span.until - span.time > 2 * delay &&
      !seen.some((each) => fits(span, each) && each.time <= span.time + delay)
    )
      yield `${name} did not do ${span.value} at ${span.time}`;
}

function* screenFaults(board: Board, events: readonly CricketEvent[], origin: number, end: number) {
  const frames = screenOver(events, end);
  const glimpses = board.matrix.glimpses.filter(({ time }) => time >= origin && time < origin + end);
  for (const { time, among, lit } of glimpses) {
    const ms = Math.floor(time - origin);
    const lately = [
      ...(ms < DELAYS.screen ? [DARK] : []),
      ...frames.slice(Math.max(0, ms - DELAYS.screen), ms + 2),
    ];
    if (!lately.some((lights) => (lights & among) === lit)) yield `the screen was wrong at ${ms}`;
  }
  if (glimpses.length < 5 * Math.floor(end / 20) - 5) yield 'the screen missed some of its rows';
}

function* speakerFaults(board: Board, events: readonly CricketEvent[], origin: number, end: number) {
  const tones = events.flatMap((event, place) => {
    const tone = toneOf(event);
    if (!tone) return [];
    const stopped = events.slice(place).find(({ type }) => type === 'silence')?.time ?? end;
    const until = Math.min(stopped, event.time + tone.ms);
    return {
      ...tone,
      time: event.time,
      until,
      tail: Math.min(stopped, until + 1000 * MODELS[tone.model].release),
    };
  });
  for (const time of pins.speakerTimes(board).map((each) => each - origin))
    if (
      time >= 0 &&
      time < end &&
      !tones.some((tone) => time >= tone.time && time < tone.tail + 2 * DELAYS.speaker)
    )
      yield `the speaker was on at ${time}, unasked`;
  for (const tone of tones.filter(({ time, until }) => until - time >= 100)) {
    const samples = pins.speakerSamples(board, origin + tone.time + 15, origin + tone.time + 95);
    if (Math.max(...samples) === Math.min(...samples)) yield `the speaker was silent at ${tone.time}`;
    const isAlone = !tones.some(
      (other) => other.pitch !== tone.pitch && other.time < tone.time + 95 && other.until > tone.time,
    );
    if (!isAlone || !TUNED.includes(tone.model) || tone.pitch < 30 || tone.pitch > 80) continue;
    const [flat, right, sharp] = [-1, 0, 1].map((off) =>
      pins.strengthAt(samples, hertzOfPitch(tone.pitch + off)),
    );
    if (right <= Math.max(flat, sharp)) yield `the note at ${tone.time} was out of tune`;
  }
}

function* stretchFaults(board: Board, ports: Ports, { from, to, origin, events: all }: Stretch) {
  const end = to - from;
  const events = all
    .map((event) => ({ ...event, time: event.time - from }))
    .filter(({ time }) => time >= 0 && time < end);
  const within = <Value>(seen: pins.Seen<Value>[]) =>
    seen
      .map(({ time, value }) => ({ time: time - origin, value }))
      .filter(({ time }) => time >= 0 && time < end);
  for (const [place, port] of PORTS.entries()) {
    const asked = events.flatMap((event) =>
      'port' in event && event.port === port && askedOf(event) !== undefined
        ? { time: event.time, value: askedOf(event) }
        : [],
    );
    const isLight = ports[port] === 'light';
    const seen = within<unknown>([...pins.pixelColors(board, place), ...pins.servoPulses(board, place)]);
    yield* portFaults(
      `port ${port}`,
      [{ time: 0, value: isLight ? '0,0,0' : 0 }, ...asked],
      seen,
      isLight ? DELAYS.pixel : DELAYS.servo,
      end,
    );
  }
  yield* screenFaults(board, events, origin, end);
  yield* speakerFaults(board, events, origin, end);
  const sent = events.flatMap((event) =>
    event.type === 'beam' ? { time: event.time + BEAM_TIME, value: event.value } : [],
  );
  const heard = within(pins.beams(board));
  const isIn = (list: pins.Seen<number>[], one: pins.Seen<number>) =>
    list.some(({ time, value }) => value === one.value && Math.abs(time - one.time) < DELAYS.radio);
  for (const beam of sent)
    if (beam.time < end - DELAYS.radio && !isIn(heard, beam)) yield `the radio did not send ${beam.value}`;
  for (const beam of heard) if (!isIn(sent, beam)) yield `the radio sent ${beam.value}, unasked`;
}

/** Each way in which the pins and the flash did otherwise than the events say. */
export function pinFaults(board: Board, ports: Ports, stretches: readonly Stretch[]): string[] {
  const faults = stretches.flatMap((stretch) => [...stretchFaults(board, ports, stretch)]);
  const events = stretches.flatMap((stretch) => stretch.events);
  const collected = events
    .slice(events.findLastIndex(({ type }) => type === 'erasedata') + 1)
    .flatMap((event) => (event.type === 'collect' ? event.value : []));
  // A program that is still collecting is ahead of its reports.
  const kept = pins.pointsInFlash(board);
  if (collected.some((value, place) => kept[place] !== value)) faults.push('the flash has other points');
  return faults.slice(0, 5);
}
