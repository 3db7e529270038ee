import { batch, type Signal, signal } from '@preact/signals';
import { isError } from '../../../../language/problems.ts';
import type { Project } from '../../../../project/project.ts';
import { isMatStimulus } from '../../../../scenario/invention-lines.ts';
import { pieceNamed } from '../../../../scenario/invention-run.ts';
import type { Place } from '../../../../scenario/script.ts';
import {
  DEFAULT_DURATION,
  DEFAULT_SEED,
  inventionAmong,
  type Participant,
  Simulation,
} from '../../../../scenario/simulation.ts';
import { SPEEDS } from '../../../runtime/clock.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { FailedRun } from '../class/exam.ts';

/** In milliseconds. */
const LEAD_IN = 5000;
/** In real time: the most that a frame may spend on hurrying, and the most that it counts for. */
const FRAME_BUDGET = 12;
const LONGEST_FRAME = 100;
const STRIDE = 16;

/** A failed run that can be played again. */
export interface Scene {
  readonly participants: readonly Participant[];
  /** The pupil's project, with the devices and the invention that the test gave it. */
  readonly project: Project;
  /** When it went wrong, in milliseconds. */
  moment(): number;
  /** How much of the time before that is shown at the usual speed. */
  readonly leadIn: number;
}

function timeOfError(participants: readonly Participant[]): number {
  let hasError = false;
  const simulation = new Simulation(participants, {
    event: () => {},
    finding: (finding) => {
      hasError ||= isError(finding);
    },
  });
  simulation.stepWhile(() => !hasError);
  return Math.max(0, simulation.now - 1);
}

/** Nothing for work that failed without being run. */
export function sceneOf({ room, crickets, failure }: FailedRun, own: Project): Scene | undefined {
  const participants = room.flatMap(({ name, script, load }) => (load ? [{ name, script, load }] : []));
  const isRun = !failure || 'time' in failure || failure.kind === 'error';
  const [first, ...others] = participants.flatMap(({ name, load: { body, ports } }, at) => {
    const setup = crickets[at];
    return setup ? { ...setup, name, body, ports } : [];
  });
  if (!first || !isRun || participants.length < room.length) return undefined;
  return {
    participants,
    project: { ...own, crickets: [first, ...others], invention: inventionAmong(room) },
    leadIn: failure ? LEAD_IN : Number.POSITIVE_INFINITY,
    moment() {
      if (!failure) return participants[0]?.script.duration ?? DEFAULT_DURATION;
      return 'time' in failure ? failure.time : timeOfError(participants);
    },
  };
}

/** Starts the live Crickets as a Simulation starts its own, with the test's inputs on their way. */
function start({ room, invention, liveCrickets }: Runtime, { participants, project }: Scene): void {
  const crickets = liveCrickets
    .peek()
    .flatMap(({ simulated }, at) => (participants[at] ? { ...participants[at], simulated } : []));
  room.clearAir();
  for (const { simulated, script } of crickets) simulated.startAfresh({}, script.seed ?? DEFAULT_SEED);
  invention.renew();
  invention.release();
  for (const { simulated, load } of crickets)
    simulated.restart({ first: load.first.image, second: load.second?.image });

  const world = invention.world.peek();
  const played = new Set<Place>();
  const inputs = crickets.flatMap(({ name, simulated, script }) =>
    (script.inputs ?? []).map((input) => ({ ...input, name, simulated })),
  );
  for (const { time, stimulus, place, name, simulated } of inputs.sort((a, b) => a.time - b.time)) {
    const at = room.now + time;
    if (stimulus.type === 'auto') world?.schedule(at, { ...stimulus, cricket: name });
    else if (!isMatStimulus(stimulus)) room.schedule(at, simulated, stimulus);
    else if (!played.has(place) && played.add(place)) {
      const piece = 'piece' in stimulus && pieceNamed(project.invention, stimulus.piece);
      world?.schedule(at, piece ? { ...stimulus, piece } : stimulus);
      if (stimulus.type === 'daylight') room.appoint(at, () => (invention.daylight.value = stimulus.level));
    }
  }
}

/** Plays a scene on a table that has been set out for it, and stops the clock at the very millisecond. */
export class Replay {
  /** How far it has got, in milliseconds. */
  readonly time: Signal<number> = signal(0);
  readonly isAtMoment: Signal<boolean> = signal(false);
  private frame: number | undefined;
  private isOver = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly scene: Scene,
  ) {
    const { invention, pacer, room } = runtime;
    const moment = scene.moment();
    void invention.whenReady(() => {
      if (this.isOver) return;
      pacer.halt();
      runtime.pinnedSeed.value = scene.participants[0]?.script.seed ?? DEFAULT_SEED;
      start(runtime, scene);
      this.advance(room.now, moment, performance.now());
    });
  }

  /** Gives the clock back. The rest of the test's inputs are still to come. */
  goOn(): void {
    this.isOver = true;
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.runtime.pacer.setSpeed(SPEEDS.usual);
    this.runtime.pacer.resume();
  }

  private advance(began: number, moment: number, lastFrame: number): void {
    const { pacer, room } = this.runtime;
    const now = performance.now();
    const end = began + moment + 1;
    const isHurrying = room.now < end - this.scene.leadIn;
    const speed = isHurrying ? SPEEDS.fastest : SPEEDS.usual;
    // The speed only silences the speaker, since the clock is moved from here.
    if (pacer.speed !== speed) pacer.setSpeed(speed);
    const passed = Math.min(Math.round(now - lastFrame), LONGEST_FRAME) * speed;
    const target = Math.min(room.now + passed, isHurrying ? end - this.scene.leadIn : end);
    batch(() => {
      do pacer.nudge(Math.min(STRIDE, target - room.now));
      while (room.now < target && performance.now() - now < FRAME_BUDGET);
      this.time.value = Math.min(room.now - began, moment);
      this.isAtMoment.value = room.now >= end;
    });
    if (room.now < end) this.frame = requestAnimationFrame(() => this.advance(began, moment, now));
  }
}
