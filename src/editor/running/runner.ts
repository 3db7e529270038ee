import { compile } from '../../compiler/compile.ts';
import type { Image } from '../../compiler/image.ts';
import type { Track } from '../../cricket/cricket.ts';
import { diagnose, onBoard } from '../../cricket/diagnose.ts';
import type { CricketEvent, SilentSetting } from '../../cricket/events.ts';
import type { Link } from '../../cricket/link.ts';
import type { Port } from '../../language/kit.ts';
import { WORD_BY_NAME, withTag } from '../../language/words/index.ts';
import { messages } from '../messages/index.ts';
import { source } from '../projects/store.ts';
import { facing } from '../table/bench.ts';
import { isPluggedIn, type JobNeed, plugInFor, sayDeviceIsMissing } from './devices.ts';
import { faultOf, remarkOn } from './faults.ts';
import { answersTrueOrFalse, type Job, jobForScrap, type Spot, wholeOf } from './job.ts';
import type { Remark, Saying } from './remark.ts';
import { compileRun, type Run, runOf, sentTo, WANDS } from './runs.ts';

const text = messages.tools.running;

/** How far a run has got. */
export interface Progress {
  readonly run: Run;
  readonly spot: Spot | undefined;
  /** It has been stopped before that spot. */
  readonly isHeld: boolean;
}

/** All that the Runner knows of the screen. */
export interface Stage {
  /** Takes the old remarks away, and makes the project match what is shown. */
  clear(): void;
  /** The same job as things stand now, unless its stack has gone. */
  renew(job: Job): Job | undefined;
  tell(remark: Remark): void;
  showSent(run: Run): void;
}

/** Sends jobs to the Cricket, and turns what it reports into remarks on their text. */
export class Runner {
  constructor(
    private readonly link: Link,
    readonly stage: Stage,
  ) {}

  /** `choose` is asked once the project is up to date. A reporter only gives its value, so the stacks run on. */
  async run(choose: () => Job | undefined, track: Track): Promise<void> {
    this.stage.clear();
    const job = choose();
    const run = job && this.prepare(job, track);
    if (!run) return;
    const board = facing.peek().standIn.peek();
    const delivery = await this.link.send(run.track, run.image);
    if (delivery === 'delivered') {
      this.afterSending(run);
      return;
    }
    if (board) {
      this.stage.tell({ job, spot: wholeOf(job), ...board.explain(delivery, () => this.resend(run)) });
      return;
    }
    const act = (): void => {
      facing.peek().feel({ type: 'power', isOn: true });
      this.runAgain(run);
    };
    const fix = { label: text.switchOn, act };
    this.stage.tell({ job, spot: wholeOf(job), tone: 'warning', text: text.switchedOff, fix });
  }

  progressOn(track: Track): Progress | undefined {
    const stack = this.link.running().find((running) => running.track === track);
    const run = stack && runOf(stack.image);
    if (!run) return undefined;
    const { address, isHeld = false } = stack;
    return { run, isHeld, spot: isHeld ? run.blockStarts.get(address)?.site : run.sourceMap.get(address) };
  }

  isRunning(job: Job): boolean {
    return this.runningJobs.includes(job);
  }

  /** The stacks of the two wands, if both are running. One that came from `launch` does not count. */
  get bothRuns(): readonly [Run, Run] | undefined {
    const [first, second] = WANDS.map((wand) => {
      const run = this.progressOn(wand)?.run;
      return run?.track === wand ? run : undefined;
    });
    return first && second && [first, second];
  }

  /** Two clicks never land on the same beat. A stack that has gone is sent as it was. */
  async startBoth(): Promise<void> {
    this.stage.clear();
    const [first, second] = (this.bothRuns ?? []).map((run) => {
      const job = this.stage.renew(run.job);
      return job ? this.prepare(job, run.track) : run;
    });
    if (!first || !second) return;
    const board = facing.peek().standIn.peek();
    const delivery = await this.link.sendBoth(first.image, second.image);
    if (delivery !== 'delivered') {
      if (board) this.stage.tell({ job: first.job, spot: wholeOf(first.job), ...board.explain(delivery) });
      return;
    }
    this.afterSending(first);
    this.afterSending(second);
  }

  private get runningJobs(): Job[] {
    return this.link.running().flatMap(({ image }) => runOf(image)?.job ?? []);
  }

  /** Gives nothing, and says why, if the job cannot run. */
  private prepare(job: Job, track: Track): Run | undefined {
    const fault = faultOf(job);
    if (fault) {
      this.stage.tell(fault);
      return undefined;
    }
    return compileRun(job, track, plugInFor(job)[0]);
  }

  private afterSending(run: Run): void {
    const { job, track } = run;
    if (track !== 'aside' && job.own && job.program.source === source.peek()) {
      const sent = sentTo(facing.peek());
      sent.value = { ...sent.peek(), [track]: job, ranTogether: this.bothRuns !== undefined };
    }
    this.stage.showSent(run);
    if (run.misfit) this.tellMissing(run.misfit, run);
  }

  /** Takes a report from the Cricket that faces the Beamer. */
  hear(event: CricketEvent): void {
    if (event.type === 'felt' && event.stimulus.type === 'button') this.tellIfOutOfDate();
    if (event.type === 'answer') this.tellAnswer(event.image, event.value);
    if (event.type !== 'trouble' && event.type !== 'silent-trap') return;
    const run = runOf(event.origin.image);
    const site = run?.sourceMap.get(event.origin.address);
    if (!run || !site) return;

    if (event.type === 'silent-trap') {
      this.stage.tell({ job: run.job, spot: site, ...this.saySettingIsZero(event.setting, event.port, run) });
    } else if (event.trouble.code === 'missing-device') {
      this.tellMissing({ ...event.trouble, spot: site }, run);
    } else {
      const found = diagnose(event.trouble, site);
      this.stage.tell(remarkOn(run.job, site.program, facing.peek().standIn.peek() ? onBoard(found) : found));
    }
  }

  /** The button runs what was last sent, and a child who has changed it expects the change. */
  private tellIfOutOfDate(): void {
    const bench = facing.peek();
    if (!bench.cricket.isOn || this.link.running().length > 0) return;
    const sent = sentTo(bench).peek();
    for (const wand of sent.ranTogether ? WANDS : WANDS.slice(0, 1)) {
      const job = sent[wand] && this.stage.renew(sent[wand]);
      if (!job || job.fingerprint === sent[wand]?.fingerprint) continue;
      const act = (): void => void this.run(() => this.stage.renew(job), wand);
      const fix = { label: text.sendNew, act };
      this.stage.tell({ job, spot: wholeOf(job), tone: 'warning', text: text.ranOldStack, fix });
    }
  }

  private tellAnswer(image: Image, value: number): void {
    const job = runOf(image)?.job;
    if (!job) return;
    const answer = answersTrueOrFalse(job) ? text[value ? 'true' : 'false'] : String(value);
    this.stage.tell({ job, spot: wholeOf(job), tone: 'value', text: answer });
  }

  private tellMissing(need: JobNeed, run: Run): void {
    // The report may be from just before the device went in.
    if (isPluggedIn(need)) return;
    // Sending it again brings up the next device that it lacks, if there is one.
    const retry = (): void => (run.misfit ? this.resend(run) : this.runAgain(run));
    const saying = sayDeviceIsMissing(need, [run.job, ...this.runningJobs], retry);
    this.stage.tell({ job: run.job, spot: need.spot, ...saying });
  }

  private saySettingIsZero(setting: SilentSetting, port: Port | undefined, run: Run): Saying {
    const word = WORD_BY_NAME[setting];
    const value = word.inputs?.[0]?.default ?? 0;
    const act = async (): Promise<void> => {
      const { items, program, home } = jobForScrap(
        `${withTag(setting, word.device && port)} ${value}`,
        run.job.program,
      );
      if (home.diagnostics.length === 0) await this.link.send('aside', compile(items, program, home).image);
      this.runAgain(run);
    };
    return {
      tone: 'warning',
      text: text.silent[setting],
      fix: { label: text.restore(setting, value), act: () => void act() },
    };
  }

  /** After a fix, a job that is already over runs again, so that the child sees it work. */
  private runAgain(run: Run): void {
    if (!this.link.running().some(({ image }) => image === run.image)) this.resend(run);
  }

  private resend({ job, track }: Run): void {
    void this.run(() => this.stage.renew(job), track);
  }
}
