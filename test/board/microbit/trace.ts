import { MAX_LAG, STATUS_PERIOD } from '../../../src/board/protocol.ts';
import { SAVED_IMAGE } from '../../../src/board/sent-images.ts';
import type { CricketEvent } from '../../../src/cricket/events.ts';
import type { Load } from '../../../src/scenario/prepare.ts';
import type { Script } from '../../../src/scenario/script.ts';
import { DEFAULT_DURATION, DEFAULT_SEED } from '../../../src/scenario/simulation.ts';
import { CYCLES_PER_MS } from '../emulator/clock.ts';
import { outcomeOf } from '../kit/trace.ts';
import { BYTE_TIME } from './chip/uarte.ts';
import { aheadOf, LONGEST_LEAD, play } from './inputs.ts';
import { MicrobitKit } from './kit.ts';

/** Of the chip's timer. The slow sensors give a new reading each frame, and a saved program starts with one. */
const FRAME_MS = 20;
const SAVED_START_MS = 100;

/** One time with the power on. `from` and `to` are the script's milliseconds, and `origin` is the clock's at `from`. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly origin: number;
  readonly events: readonly CricketEvent[];
}

/** The times at which the board has power. Reset ends one and begins the next. */
function timesOn({ inputs = [], duration = DEFAULT_DURATION }: Script): { from: number; to: number }[] {
  const times = [{ from: 0, to: Infinity }];
  for (const { time, stimulus } of inputs.filter((input) => input.time < duration)) {
    const last = times.at(-1);
    const isOn = last.to === Infinity;
    const [ends, begins] =
      stimulus.type === 'power'
        ? [isOn && !stimulus.isOn, !isOn && stimulus.isOn]
        : [0, 1].map(() => isOn && stimulus.type === 'button');
    if (ends) last.to = time;
    if (begins) times.push({ from: time, to: Infinity });
  }
  return times;
}

/** A link knows nothing of a program that was saved before it came. That is taken to be the first stack. */
function withOwnImage(event: CricketEvent, { first }: Load): CricketEvent {
  const isOfSaved = 'origin' in event && event.origin.image === SAVED_IMAGE;
  return isOfSaved ? { ...event, origin: { ...event.origin, image: first.image } } : event;
}

/** Runs a script on an emulated micro:bit, with its inputs on the pins and sensors, and gives what the firmware reported. */
export async function traceOnMicrobit(script: Script, load: Load) {
  const kit = new MicrobitKit({ wantsTrace: true });
  const { board, clock } = kit;
  const duration = script.duration ?? DEFAULT_DURATION;
  const slipped = () => kit.heard('slipped').reduce((sum, { ms }) => sum + ms, 0);
  const stretches: Stretch[] = [];
  let waiting = [...(script.inputs ?? [])];

  /** Gives the millisecond of the chip's timer in which the program will start. */
  async function send(): Promise<number> {
    await kit.connect();
    await kit.plug(load.ports, script.seed ?? DEFAULT_SEED);
    const { first, second } = load;
    const images = [first.image, second?.image, first.image.whens?.[0]];
    const bytes = images.reduce((sum, image) => sum + (image?.bytes.length ?? 0), 0);
    const { startedAt } = board.chip.timers[0];
    const soonest = (clock.cycle - startedAt + 1.3 * bytes * BYTE_TIME) / CYCLES_PER_MS + LONGEST_LEAD;
    const start = Math.ceil(soonest / FRAME_MS) * FRAME_MS;
    // The last byte is held back, so that the program starts in step with the sensors.
    kit.cable.lastArrival = (earliest) => Math.max(earliest, startedAt + (start - 0.5) * CYCLES_PER_MS);
    void (second ? kit.link.sendBoth(first.image, second.image) : kit.link.send('first', first.image));
    return start;
  }

  /** It is told nothing, so the program, its ports and its seed all come from the flash. */
  async function switchOn(): Promise<number> {
    board.powerOn();
    await clock.run(SAVED_START_MS - LONGEST_LEAD - 5);
    void kit.attach().greet();
    return SAVED_START_MS;
  }

  for (const { from, to } of timesOn(script)) {
    const start = await (stretches.length === 0 ? send() : switchOn());
    const cycleOf = (time: number) => board.chip.timers[0].startedAt + (start + time - from) * CYCLES_PER_MS;
    const origin = cycleOf(from) / CYCLES_PER_MS;
    const inputs = waiting.filter(({ time }) => time < to);
    waiting = waiting.slice(inputs.length);
    for (const { time, stimulus } of inputs)
      if (time >= from || stimulus.type === 'sensor')
        play(board, load.ports, stimulus, aheadOf(board, cycleOf(Math.max(time, from))));

    const events: CricketEvent[] = [];
    // The board's own count begins 1 ms before a saved program starts.
    let stamp = (time: number) => time - (start - SAVED_START_MS + 1) + from;
    kit.link.listen((event) => events.push({ ...withOwnImage(event, load), time: stamp(event.time) }));
    const now = () => clock.now() - origin + from;
    if (to < Infinity) {
      await clock.run(to - now() - 0.2);
      // A board with no power reports nothing: the link shows its devices as off when the line goes.
      stamp = () => to;
      board.powerOff();
      kit.cable.unplug();
    } else {
      const isPast = (time: number) => now() - slipped() > time + MAX_LAG + 2 * STATUS_PERIOD;
      const lastInput = inputs.at(-1)?.time ?? from;
      while (!isPast(duration) && !(isPast(lastInput) && kit.link.running().length === 0))
        await clock.run(STATUS_PERIOD);
      await clock.run(STATUS_PERIOD);
    }
    stretches.push({ from, to: Math.min(to, now()), origin, events });
  }
  const events = stretches.flatMap((stretch) => stretch.events).filter(({ time }) => time < duration);
  return { ...outcomeOf(events, load), slipped: slipped(), kit, stretches };
}
