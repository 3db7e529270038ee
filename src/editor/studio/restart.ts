import { batch } from '@preact/signals';
import type { Memory } from '../../cricket/cricket.ts';
import { stacksToRun } from '../../project/stacks-to-run.ts';
import { t } from '../i18n/translate.ts';
import { plugInFor } from '../runtime/devices.ts';
import { faultOf } from '../runtime/faults.ts';
import { type Job, jobForItem } from '../runtime/job.ts';
import type { ConnectedBoard, LiveCricket } from '../runtime/live-cricket.ts';
import type { Refusal } from '../runtime/remark.ts';
import { compileRun } from '../runtime/runs.ts';
import { forBoth } from './recall-program.ts';
import type { Studio } from './studio.ts';

export function jobsOf({ project }: Studio, liveCricket: LiveCricket): Memory<Job> {
  const { source, wands } = liveCricket.setup.peek();
  const program = project.parse(source);
  return forBoth(stacksToRun(program, wands), (item) => jobForItem(item, program));
}

/** Plugs in what the jobs need, and has the project remember them as if the wands had sent them. */
function load({ project, runtime }: Studio, liveCricket: LiveCricket, jobs: Memory<Job>): Memory {
  const images = forBoth(
    jobs,
    (job, wand) => compileRun(job, wand, plugInFor(runtime, job, liveCricket.setup.peek())[0]).image,
  );
  const ranTogether = !!jobs.first && !!jobs.second;
  const indexes = forBoth(
    { ...jobs, whens: undefined },
    ({ own, program }) => own && program.items.indexOf(own),
  );
  project.amendSetup(
    { wands: { ...indexes, ranTogether: ranTogether || undefined } },
    liveCricket.setup.peek(),
  );
  liveCricket.noteSent({ whens: jobs.first ?? jobs.second, ...jobs, ranTogether });
  return images;
}

function start(studio: Studio, { simulated, connectedBoard }: LiveCricket, images: Memory): void {
  const board = connectedBoard.peek();
  if (board) void startOn(studio, board, images);
  else simulated.restart(images);
}

async function startOn(
  { notices, runtime }: Studio,
  board: ConnectedBoard,
  { first, second, whens }: Memory,
): Promise<void> {
  const { link } = board;
  let delivery = await (first && second ? link.sendBoth(first, second) : link.stop());
  const alone = first && second ? undefined : (first ?? second);
  if (alone && delivery === 'delivered') delivery = await link.send(first ? 'first' : 'second', alone);
  if (whens && delivery === 'delivered') delivery = await link.send('aside', whens);
  if (delivery === 'delivered') return;
  const { job, spot, ...saying }: Refusal = board.explain(delivery);
  if (job && spot) runtime.runner.feedback.tell({ job, spot, ...saying });
  else notices.showToast(saying.text);
}

export interface RestartOptions {
  /** In place of all the Crickets. */
  readonly only?: readonly LiveCricket[];
  /** With a seed, each simulated Cricket is first switched off and on, and the invention is put back. */
  readonly seed?: number;
  /** Called with the room's time, after any switching on and before any stack has run. */
  onStart?(time: number): void;
}

/**
 * Starts each Cricket's program, as it now reads, in the same millisecond, and lets the invention go.
 * If one has an error, or there is nothing to start, it says so, starts nothing and gives false.
 */
export function restartCrickets(studio: Studio, { only, seed, onStart }: RestartOptions = {}): boolean {
  const { notices, runtime } = studio;
  const { feedback } = runtime.runner;
  feedback.clear();
  const crickets = only ?? runtime.liveCrickets.peek();
  const plans = crickets.map((liveCricket) => ({ liveCricket, jobs: jobsOf(studio, liveCricket) }));
  for (const { liveCricket, jobs } of plans) {
    const faults = forBoth(jobs, faultOf);
    const fault = faults.first ?? faults.second ?? faults.whens;
    if (!fault) continue;
    studio.isBuilding.value = false;
    studio.roomView.showProgramOf(liveCricket);
    feedback.tell(fault);
    return false;
  }
  if (
    !studio.project.invention.peek() &&
    !plans.some(({ jobs }) => jobs.first ?? jobs.second ?? jobs.whens)
  ) {
    notices.showToast(t('crickets.nothingToStart'));
    return false;
  }

  studio.tools.endFirstHint();
  runtime.noteTransmission();
  const loads = batch(() =>
    plans.map(({ liveCricket, jobs }) => ({ liveCricket, images: load(studio, liveCricket, jobs) })),
  );
  const begin = (): void => {
    // A signal from the last run, on its way or still unread, would set this one off.
    if (seed !== undefined || !only) runtime.room.clearAir();
    for (const { simulated } of crickets) {
      simulated.hardware.hasNewInfrared = false;
      if (seed !== undefined) simulated.startAfresh({}, seed);
    }
    if (seed !== undefined) runtime.invention.renew();
    runtime.invention.release();
    onStart?.(runtime.room.now);
    for (const { liveCricket, images } of loads) start(studio, liveCricket, images);
  };
  void runtime.invention.whenReady(() => runtime.pacer.change(begin));
  const asleep = crickets.find((each) => !each.watch().isOn);
  if (asleep) notices.showToast(t('crickets.isSwitchedOff', { name: asleep.name.peek() }));
  return true;
}

/** Stops every Cricket in the same millisecond. */
export function stopCrickets({ runtime }: Studio): void {
  runtime.pacer.change(() => {
    for (const liveCricket of runtime.liveCrickets.peek()) {
      if (liveCricket.connectedBoard.peek()) void liveCricket.link.stop();
      else liveCricket.simulated.restart({});
    }
  });
  runtime.noteTransmission();
}
