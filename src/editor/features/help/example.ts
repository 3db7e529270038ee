import { effect, type Signal, signal } from '@preact/signals';
import { compileToStart } from '../../../compiler/compile.ts';
import type { CricketEvent } from '../../../cricket/events.ts';
import { canHave } from '../../../language/body.ts';
import { devicesNamedIn } from '../../../language/devices-named.ts';
import { blankCricket } from '../../../project/project.ts';
import type { ExampleBlocks } from '../../blocks/running/example-blocks.ts';
import { t } from '../../i18n/translate.ts';
import { portsFor } from '../../runtime/devices.ts';
import type { Job } from '../../runtime/job.ts';
import { LiveCricket } from '../../runtime/live-cricket.ts';
import { MARKED_TRACKS, progressOf, type Run } from '../../runtime/runs.ts';
import { Hearing } from '../../studio/hearing.ts';
import type { Studio } from '../../studio/studio.ts';

/** An example, on a Cricket of its own that is in no project. Nothing that it does can reach the child's. */
export class Example {
  readonly liveCricket: LiveCricket;
  /** What it last told the computer, in words. */
  readonly told: Signal<string | undefined> = signal(undefined);
  private readonly run: Run;
  private readonly stops: readonly (() => void)[];

  constructor(
    private readonly studio: Studio,
    readonly job: Job,
    private readonly blocks: ExampleBlocks,
  ) {
    const named = devicesNamedIn(job.program.items, job.program.vocabulary);
    const body = named.every(({ device }) => canHave('cricket', device)) ? 'cricket' : 'microbit';
    const blank = { ...blankCricket(''), body } as const;
    this.liveCricket = new LiveCricket(studio.runtime, { ...blank, ports: portsFor(job, blank) });
    this.run = {
      ...compileToStart(job.items, job.program, job.home),
      job,
      track: 'first',
      misfit: undefined,
    };
    this.liveCricket.feel({ type: 'turn', isAway: true });
    this.stops = [
      studio.get(Hearing).playSoundsOf(this.liveCricket),
      effect(() => {
        const { running } = this.liveCricket.watch();
        for (const track of MARKED_TRACKS) {
          const stack = running.find((each) => each.track === track);
          const when = this.run.whens?.find(({ image }) => image === stack?.image);
          blocks.showProgress(track, stack && progressOf(stack, { ...this.run, ...when }));
        }
      }),
      // The page's Stop, or a wand, should not leave it playing.
      studio.runtime.transmissions.subscribe(() => this.stop()),
      this.liveCricket.listen((event) => this.hear(event)),
      this.liveCricket.joinRoom(),
    ];
  }

  /** Each run starts from a Cricket that has just been switched on. */
  start(): void {
    const { simulated } = this.liveCricket;
    this.told.value = undefined;
    this.studio.runtime.pacer.change(() => {
      simulated.startAfresh({});
      simulated.start('first', this.run.image);
    });
    this.blocks.showStart();
  }

  stop(): void {
    void this.liveCricket.link.stop();
  }

  close(): void {
    for (const stop of this.stops) stop();
  }

  private hear(event: CricketEvent): void {
    if (event.type === 'print') this.told.value = `${t('tools.running.printed')} ${event.value}`;
    if (event.type === 'collect')
      this.told.value = t('tools.help.collected', {
        value: event.value,
        count: this.liveCricket.simulated.hardware.dataPoints,
      });
  }
}
