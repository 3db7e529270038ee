import {
  batch,
  computed,
  effect,
  type ReadonlySignal,
  type Signal,
  signal,
  untracked,
} from '@preact/signals';
import type { Stimulus } from '../../../cricket/cricket.ts';
import { type CricketEvent, isOutput } from '../../../cricket/events.ts';
import type { World } from '../../../invention/world/world.ts';
import { PORTS } from '../../../language/kit.ts';
import { isErrorCode } from '../../../language/problems.ts';
import { SENSES } from '../../../parts/index.ts';
import { readingsOf } from '../../../parts/shared/sensor.ts';
import { goalsOf } from '../../../scenario/goals.ts';
import { labelsFor, type PlayedInput, type RecordedRun } from '../../../scenario/recorded-run.ts';
import type { TraceEvent } from '../../../scenario/trace.ts';
import { numberText } from '../../i18n/formats.ts';
import { type NameIn, t } from '../../i18n/translate.ts';
import type { LiveCricket } from '../../runtime/live-cricket.ts';
import { restartCrickets } from '../restart.ts';
import type { Studio } from '../studio.ts';
import { InventionRecorder } from './invention-recorder.ts';

const MOST_LINES = 10_000;
const LONGEST = 300_000;

export type Ending = NameIn<'marking.ended'>;

export interface Recording {
  readonly run: RecordedRun;
  readonly ending: Ending;
  readonly projectName: string;
  /** The moments that the teacher has ticked, once they differ from those suggested. */
  readonly ticks: Signal<ReadonlySet<string> | undefined>;
}

export function inSeconds(ms: number, decimals?: number): string {
  return t('marking.duration', { seconds: numberText(ms / 1000, decimals) });
}

export function endingWords({ ending, run }: Recording): string {
  return t(`marking.ended.${ending}`, { time: inSeconds(run.duration, 1) });
}

/** What the world around a Cricket is like, as the inputs that would make it so. */
function surroundingsOf({ runtime }: Studio, liveCricket: LiveCricket): Stimulus[] {
  const { simulated } = liveCricket;
  const readings = simulated.sockets.all.flatMap((device): Stimulus[] => {
    const { kind, port } = device;
    if (runtime.invention.feeds(liveCricket, port, kind)) return [];
    return SENSES.filter(({ sensor }) => sensor === kind).flatMap(({ sensor, sense, resting }) => {
      const reading = readingsOf(device)[sense] ?? resting;
      return reading === resting
        ? []
        : { type: 'sensor', sensor, port, ...(sense > 0 && { sense }), reading };
    });
  });
  return simulated.isTurnedAway ? [...readings, { type: 'turn', isAway: true }] : readings;
}

/** Notes what the Crickets feel and do, until something happens that a scenario cannot say. */
class RecordingUnderWay {
  readonly inputs: PlayedInput[] = [];
  readonly outputs: TraceEvent[] = [];
  private readonly lineUp: readonly LiveCricket[];
  private readonly tables: RecordedRun['tables'];
  private readonly projectName: string;
  private readonly world: World | undefined;
  private readonly built: InventionRecorder | undefined;
  private readonly counts: { readonly openings: number; readonly transmissions: number };
  private readonly stops: (() => void)[];
  /** As of the last undisturbed moment: how far the room had run, and when anything was next due. */
  private known: { readonly until: number; readonly next: number };
  private hasEnded = false;

  constructor(
    private readonly studio: Studio,
    private readonly seed: number,
    private readonly start: number,
    private readonly onEnd: (recording: Recording) => void,
  ) {
    const { project, runtime } = studio;
    this.lineUp = runtime.liveCrickets.peek();
    this.projectName = project.history.present.peek().name;
    this.counts = { openings: project.openings.peek(), transmissions: runtime.transmissions.peek() };
    const labels = labelsFor(this.lineUp.map(({ name }) => name.peek()));
    this.tables = this.lineUp.map(({ kit }, index) => ({ cricket: labels[index], ...kit.peek() }));
    this.known = { until: start, next: start };
    this.stops = this.lineUp.map((liveCricket, index) => {
      const cricket = labels[index];
      for (const stimulus of surroundingsOf(studio, liveCricket))
        this.inputs.push({ time: 0, cricket, stimulus });
      return liveCricket.listen((event) => this.hear(event, cricket));
    });
    const invention = project.invention.peek();
    this.world = runtime.invention.world.peek();
    if (!invention || !this.world) return;
    const names = this.lineUp.map(({ name }, index) => [name.peek(), labels[index]] as const);
    this.built = new InventionRecorder(invention, this.world, names, start, (line) => this.note(line));
  }

  /** To be called once the first millisecond has been run. */
  watch(): void {
    if (this.hasEnded) return;
    const { pacer, room } = this.studio.runtime;
    const stop = effect(() => {
      pacer.beat.value;
      const ending = this.disturbance() ?? (room.now - this.start >= LONGEST ? 'full' : undefined);
      if (ending) untracked(() => this.finish(ending));
      else this.known = { until: room.now, next: room.nextTime };
    });
    if (this.hasEnded) stop();
    else this.stops.push(stop);
  }

  /** Without a time, it ends as late as the trace is known to be the program's own. */
  finish(
    ending: Ending,
    at = Math.max(this.known.until, Math.min(this.known.next, Math.floor(this.studio.runtime.pacer.now))),
  ): void {
    this.hasEnded = true;
    for (const stop of this.stops) stop();
    this.built?.stop();
    const duration = Math.min(at - this.start, LONGEST);
    const isInTime = ({ time }: { time: number }): boolean => time < duration;
    const { seed, tables, inputs, outputs, projectName } = this;
    const run = {
      seed,
      duration,
      tables,
      inputs: inputs.filter(isInTime),
      outputs: outputs.filter(isInTime),
      invention: this.built?.invention,
      touches: this.built?.touches.filter(isInTime),
    };
    this.onEnd({ run, ending, projectName, ticks: signal(undefined) });
  }

  private disturbance(): Ending | undefined {
    const { project, runtime } = this.studio;
    if (project.openings.value !== this.counts.openings) return 'project';
    if (
      runtime.liveCrickets.value !== this.lineUp ||
      this.lineUp.some(({ connectedBoard }) => connectedBoard.value)
    )
      return 'crickets';
    const isReplugged = this.lineUp.some(
      ({ body, ports }, index) =>
        body.value !== this.tables[index]?.body ||
        PORTS.some((port) => ports.value[port] !== this.tables[index]?.ports[port]),
    );
    if (!isReplugged && runtime.invention.world.value !== this.world) return 'invention';
    if (runtime.transmissions.value !== this.counts.transmissions) return 'beamed';
    return isReplugged ? 'ports' : undefined;
  }

  private hear(event: CricketEvent, cricket: string | undefined): void {
    const disturbance = untracked(() => this.disturbance());
    const time = event.time - this.start;
    if (disturbance) this.finish(disturbance);
    else if (event.type === 'trouble' && isErrorCode(event.trouble.code)) this.finish('error', event.time);
    else if (event.type === 'felt') this.note({ time, cricket, stimulus: event.stimulus });
    else if (isOutput(event)) this.note({ ...event, time, cricket });
  }

  private note(line: PlayedInput | TraceEvent): void {
    if (line.time >= LONGEST || this.inputs.length + this.outputs.length >= MOST_LINES)
      this.finish('full', this.start + line.time);
    else if ('stimulus' in line) this.inputs.push(line);
    else this.outputs.push(line);
  }
}

export function hasOutputs({ run }: Recording): boolean {
  return run.outputs.length > 0 || goalsOf(run).length > 0;
}

/** Records tests, and keeps them until the page is closed, whichever project is open. */
export class TestRecorder {
  readonly underWay: Signal<RecordingUnderWay | undefined> = signal(undefined);
  /** The one that is shown comes first. */
  private readonly all = signal<readonly Recording[]>([]);
  readonly shown: ReadonlySignal<Recording | undefined> = computed(() => this.all.value[0]);
  readonly hasEarlier: ReadonlySignal<boolean> = computed(() => this.all.value.length > 1);

  constructor(private readonly studio: Studio) {}

  /** Restarts every Cricket from power-on. If one cannot run, the reason is shown and nothing is recorded. */
  start(): void {
    void this.studio.runtime.invention.whenReady(() => this.begin());
  }

  private begin(): void {
    const { notices, runtime } = this.studio;
    if (runtime.liveCrickets.peek().some(({ connectedBoard }) => connectedBoard.peek())) {
      notices.showToast(t('marking.needsSimulator'));
      return;
    }
    const seed = runtime.freshSeed();
    runtime.isRecording.value = true;
    runtime.pinnedSeed.value = seed;
    const onStart = (time: number): void => {
      this.underWay.value = new RecordingUnderWay(this.studio, seed, time, (recording) =>
        this.keep(recording),
      );
    };
    if (restartCrickets(this.studio, { seed, onStart })) this.underWay.peek()?.watch();
    else this.release();
  }

  /** After the oldest comes the newest again, so that none is lost. */
  showEarlier(): void {
    const all = this.all.peek();
    this.all.value = [...all.slice(1), ...all.slice(0, 1)];
  }

  private keep(recording: Recording): void {
    batch(() => {
      this.release();
      this.all.value = [recording, ...this.all.peek().filter(hasOutputs)];
    });
    // The Test tab may be closed.
    if (recording.ending !== 'finished') this.studio.notices.showToast(endingWords(recording));
  }

  private release(): void {
    const { isRecording, pinnedSeed } = this.studio.runtime;
    this.underWay.value = undefined;
    isRecording.value = false;
    pinnedSeed.value = undefined;
  }
}
