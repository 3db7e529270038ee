import { type Excess, excessOf } from '../../../src/board/fit.ts';
import { MAX_LAG, STATUS_PERIOD } from '../../../src/board/protocol.ts';
import { UNO_HARDWARE } from '../../../src/board/uno/hardware.ts';
import type { Stimulus } from '../../../src/cricket/cricket.ts';
import { type CricketEvent, isOutput } from '../../../src/cricket/events.ts';
import type { Load } from '../../../src/scenario/prepare.ts';
import type { Finding, Script } from '../../../src/scenario/script.ts';
import { DEFAULT_DURATION, DEFAULT_SEED, findingOf } from '../../../src/scenario/simulation.ts';
import { traceLine } from '../../../src/scenario/trace.ts';
import { CYCLES_PER_MS } from '../emulator/clock.ts';
import { NEC_CYCLES } from './inputs.ts';
import { Kit } from './kit.ts';

const TCCR0B = 0x45;
/** An input comes this many cycles before the tick of the millisecond that is to see it. */
const LEAD = 0.2 * CYCLES_PER_MS;
/** Long enough for an infrared frame that is to arrive at time 0. */
const RUN_UP_MS = 80;

export interface BoardTrace {
  readonly trace: string[];
  readonly findings: Finding[];
  /** Milliseconds that the board's clock lost. Inputs come in real time, and so early after that. */
  readonly slipped: number;
  readonly kit: Kit;
}

export function excessOfLoad({ first, second }: Load, { limits } = UNO_HARDWARE): Excess | undefined {
  const images = second ? [first.image, second.image] : [first.image];
  return excessOf([...images, ...(first.image.whens ?? [])], limits);
}

/** Each finding is given once, where it first came. */
export function outcomeOf(
  events: readonly CricketEvent[],
  load: Load,
): Pick<BoardTrace, 'trace' | 'findings'> {
  const findings = new Map(
    events
      .flatMap((event) => findingOf(event, load) ?? [])
      .reverse()
      .map((finding) => [`${finding.source.name} ${finding.span.start} ${finding.problem.code}`, finding]),
  );
  return { trace: events.filter(isOutput).map(traceLine), findings: [...findings.values()].reverse() };
}

/** Runs a script on an emulated board, with its inputs on the pins, and gives what the firmware reported. */
export async function traceOnBoard(script: Script, load: Load): Promise<BoardTrace> {
  // Inputs must be under way before the program starts, and a rehearsal shows when that will be.
  const start = script.inputs?.length ? await new ScriptedRun(script, load).start() : undefined;
  const run = new ScriptedRun(script, load);
  await run.start(start);
  return run.finish();
}

class ScriptedRun {
  private readonly kit = new Kit({ wantsTrace: true });
  private readonly events: CricketEvent[] = [];
  /** The cycle at which the firmware started its clock, after the first power-on. */
  private bootCycles = 0;
  /** The cycle of the script's time 0, and what to add to the board's time to get the script's. */
  private origin = 0;
  private offset = 0;
  private offAt: number | undefined;

  constructor(
    private readonly script: Script,
    private readonly load: Load,
  ) {
    const { cpu } = this.kit.chip;
    const write = cpu.writeHooks[TCCR0B];
    cpu.writeHooks[TCCR0B] = (...parts) => {
      this.bootCycles = cpu.cycles;
      return write(...parts);
    };
  }

  /** Gives the millisecond of the board's in which the program started. */
  async start(expected?: number): Promise<number> {
    const { kit, script, load } = this;
    await kit.connect();
    this.listen();
    await kit.plug(load.ports, script.seed ?? DEFAULT_SEED);
    if (expected !== undefined) this.schedule(expected);
    await kit.clock.run(RUN_UP_MS);
    const { first, second } = load;
    const sending = second
      ? kit.link.sendBoth(first.image, second.image)
      : kit.link.send('first', first.image);
    await kit.clock.until(sending);
    await kit.clock.until(() => kit.heard('started').length > 0, 1000);
    const [{ time }] = kit.heard('started');
    this.origin = this.bootCycles + time * CYCLES_PER_MS;
    for (const [index, event] of this.events.entries())
      this.events[index] = { ...event, time: event.time - time };
    this.offset = -time;
    return time;
  }

  async finish(): Promise<BoardTrace> {
    const { kit, script, load } = this;
    const duration = script.duration ?? DEFAULT_DURATION;
    const lastInput = Math.max(0, ...(script.inputs ?? []).map(({ time }) => time));
    const slipped = () => kit.heard('slipped').reduce((sum, { ms }) => sum + ms, 0);
    const isPast = (time: number) =>
      (kit.clock.cycle - this.origin) / CYCLES_PER_MS - slipped() > time + MAX_LAG + 2 * STATUS_PERIOD;
    while (!isPast(duration) && !(isPast(lastInput) && kit.tracks.length === 0))
      await kit.clock.run(STATUS_PERIOD);

    const events = this.events.filter(({ time }) => time < duration);
    return { ...outcomeOf(events, load), slipped: slipped(), kit };
  }

  private listen() {
    this.kit.link.listen((event) =>
      this.events.push({ ...event, time: this.offAt ?? event.time + this.offset }),
    );
  }

  private schedule(start: number) {
    for (const { time, stimulus } of this.script.inputs ?? []) {
      const tick = this.bootCycles + (start + time) * CYCLES_PER_MS;
      const isPowerOn = stimulus.type === 'power' && stimulus.isOn;
      const lead = isPowerOn ? this.bootCycles : LEAD + (stimulus.type === 'infrared' ? NEC_CYCLES : 0);
      this.kit.clock.at(tick - lead, () => this.apply(stimulus, time));
    }
  }

  private apply(stimulus: Stimulus, time: number) {
    const { inputs, chip } = this.kit;
    if (stimulus.type === 'sensor') inputs.setSensor(stimulus);
    else if (stimulus.type === 'button') inputs.pressButton();
    else if (stimulus.type === 'infrared') inputs.beam(stimulus.value);
    else if (!stimulus.isOn && this.offAt === undefined) {
      // A board with no power reports nothing: the link shows its devices as off when the line goes.
      this.offAt = time;
      chip.powerOff();
    } else if (stimulus.isOn && this.offAt !== undefined) {
      this.offAt = undefined;
      this.offset = time;
      chip.powerOn();
      // It is told nothing, so the program, its ports and its seed all come from the EEPROM.
      void this.kit.attach().greet();
      this.listen();
    }
  }
}
