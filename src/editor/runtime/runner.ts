import { compile } from '../../compiler/compile.ts';
import type { Image } from '../../compiler/image.ts';
import type { Keeping, RunningStack, RunningTrack, Track } from '../../cricket/cricket.ts';
import { diagnose, onBoard } from '../../cricket/diagnose.ts';
import { type CricketEvent, isNotice, type SilentSetting } from '../../cricket/events.ts';
import type { Delivery, Link } from '../../cricket/link.ts';
import type { PortOrBoard } from '../../language/kit.ts';
import { whySilent } from '../../language/recordings.ts';
import { keyOf } from '../../language/spelling.ts';
import { WORD_BY_NAME, withTag } from '../../language/words/index.ts';
import { t } from '../i18n/translate.ts';
import type { Saying } from '../model/notices.ts';
import { isPluggedIn, type JobNeed, plugInFor, sayDeviceIsMissing } from './devices.ts';
import { faultOf, remarkOn } from './faults.ts';
import {
  answersTrueOrFalse,
  isQuestion,
  isWhen,
  type Job,
  jobForScrap,
  renewed,
  startsProgram,
  usesCells,
  wholeOf,
} from './job.ts';
import { isSameStack, isTrial, keepingOf, noteRun } from './keeping.ts';
import type { LiveCricket } from './live-cricket.ts';
import { tellIfOutOfDate } from './out-of-date.ts';
import type { Remark } from './remark.ts';
import { compileRun, type Progress, progressOf, type Run, runOf, WANDS } from './runs.ts';
import type { Runtime } from './runtime.ts';

/** All that the Runner knows of the screen. */
export interface Feedback {
  /** Takes the old remarks away, and makes the project match what is shown. */
  clear(): void;
  /** The same job as things stand now, unless its stack has gone. */
  renew(job: Job): Job | undefined;
  tell(remark: Remark): void;
  showSent(run: Run): void;
}

/** Sends jobs to the Cricket, and turns what it reports into remarks on their text. */
export class Runner {
  /** Until a view takes over, remarks are toasts. */
  feedback: Feedback = {
    clear: () => {},
    renew: (job) => renewed(job, this.runtime.project.program.peek()),
    tell: ({ text }) => this.runtime.notices.showToast(text),
    showSent: () => {},
  };

  constructor(private readonly runtime: Runtime) {}

  private get link(): Link {
    return this.runtime.link;
  }

  /** `choose` is asked once the project is up to date. A reporter only gives its value, so the stacks run on. */
  async run(choose: () => Job | undefined, track: Track): Promise<void> {
    this.feedback.clear();
    const job = choose();
    const run = job && this.prepare(job, track, { mayJoin: true });
    if (!run) return;
    const liveCricket = this.runtime.facing.peek();
    const ousted = this.oustedBy(run);
    // The Cricket would end them too, but leave their motors turning.
    if (ousted.length > 0) await this.link.stop();
    const keeping = keepingOf(run, liveCricket, this.feedback);
    const delivery = await this.link.send(run.track, run.image, keeping);
    if (delivery === 'delivered') {
      this.afterSending([run], liveCricket, keeping);
      this.tellOusted(ousted, run);
      return;
    }
    this.tellUndelivered(job, liveCricket, delivery, () => this.resend(run));
  }

  progressOn(track: RunningTrack): Progress | undefined {
    const stack = this.link.running().find((running) => running.track === track);
    const run = stack && runOf(stack.image);
    return run && progressOf(stack, run);
  }

  isRunning(job: Job): boolean {
    return this.runningJobs.includes(job);
  }

  /** Starts what each wand last ran, as it now reads. Two clicks never land on the same beat. */
  async startBoth(): Promise<void> {
    this.feedback.clear();
    const liveCricket = this.runtime.facing.peek();
    const [first, second] = WANDS.map((wand) => {
      const job = liveCricket.lastRun.peek()[wand];
      return job && this.prepare(this.feedback.renew(job) ?? job, wand, { mayJoin: false });
    });
    if (!first || !second) return;
    const keeping = isTrial(first) || isTrial(second) ? 'trial' : 'paired';
    const delivery = await this.link.sendBoth(first.image, second.image, keeping);
    if (delivery === 'delivered') this.afterSending([first, second], liveCricket, keeping);
    else this.tellUndelivered(first.job, liveCricket, delivery, () => void this.startBoth());
  }

  private get runningJobs(): Job[] {
    return this.link.running().flatMap(({ image }) => runOf(image)?.job ?? []);
  }

  /** Gives nothing, and says why, if the job cannot run. `mayJoin` says that other stacks are to run on. */
  private prepare(job: Job, track: Track, { mayJoin }: { mayJoin: boolean }): Run | undefined {
    const fault = faultOf(job);
    if (fault) {
      this.feedback.tell(fault);
      return undefined;
    }
    // Trying a block or asking a question need not end stacks whose variables are out of date.
    const [beside] = mayJoin && (!job.own || isQuestion(job)) && !usesCells(job) ? this.link.running() : [];
    return compileRun(job, track, plugInFor(this.runtime, job)[0], beside?.image.layout);
  }

  /** The other stacks that cannot go on beside this run, because its variables are declared differently. */
  private oustedBy({ track, image, job }: Run): RunningStack[] {
    const isReplaced = (stack: RunningStack): boolean =>
      stack.track === track || (stack.track.startsWith('when') && startsProgram(job));
    return this.link.running().filter((stack) => !isReplaced(stack) && stack.image.layout !== image.layout);
  }

  private afterSending(runs: readonly Run[], liveCricket: LiveCricket, keeping: Keeping | undefined): void {
    for (const run of runs) {
      noteRun(run, liveCricket, keeping);
      this.feedback.showSent(run);
      this.tellIfSilent(run);
      if (run.misfit) this.tellMissing(run.misfit, run);
    }
  }

  /** Says so at the first block of a recording that has nothing to play. */
  private tellIfSilent(run: Run): void {
    const { job } = run;
    const sounds = this.runtime.project.sounds.peek();
    for (const site of [run, ...(run.whens ?? [])].flatMap(({ sourceMap }) => [...sourceMap.values()])) {
      const meaning = job.program.vocabulary.meaningOf(keyOf(site.word));
      const found =
        meaning?.kind === 'composition' &&
        meaning.composition.kind === 'recording' &&
        whySilent(meaning.composition, sounds);
      if (!found) continue;
      this.feedback.tell(remarkOn(job, site.program, { ...found, span: site.span }));
      return;
    }
  }

  private tellUndelivered(
    job: Job,
    liveCricket: LiveCricket,
    delivery: Exclude<Delivery, 'delivered'>,
    retry: () => void,
  ): void {
    const act = (): void => {
      liveCricket.feel({ type: 'power', isOn: true });
      retry();
    };
    const saying: Saying = liveCricket.connectedBoard.peek()?.explain(delivery, retry) ?? {
      tone: 'warning',
      text: t('tools.running.switchedOff'),
      fix: { label: t('tools.running.switchOn'), act },
    };
    this.feedback.tell({ job, spot: wholeOf(job), ...saying });
  }

  private tellOusted(stacks: readonly RunningStack[], by: Run): void {
    // What the same stack launched last time is not missed.
    const runs = [...new Set(stacks.flatMap(({ image }) => runOf(image) ?? []))].filter(
      ({ job }) => !isSameStack(job, by.job, this.feedback),
    );
    const job = runs[0]?.job;
    if (!job) return;
    const revivable = runs.filter((run) => run.track !== by.track || isWhen(run.job));
    const act = (): void => {
      for (const run of revivable) this.resend(run);
    };
    const fix = revivable.length > 0 ? { label: t('tools.running.startAgain'), act } : undefined;
    const text = t('tools.running.variablesChanged');
    this.feedback.tell({ job, spot: wholeOf(job), tone: 'warning', text, fix });
  }

  /** Takes a report from the Cricket that faces the Beamer. */
  hear(event: CricketEvent): void {
    if (event.type === 'felt' && event.stimulus.type === 'button') tellIfOutOfDate(this.runtime);
    if (event.type === 'answer') this.tellAnswer(event.image, event.value);
    if (!isNotice(event)) return;
    const run = runOf(event.origin.image);
    const site = run?.sourceMap.get(event.origin.address);
    if (!run || !site) return;

    const { job } = run;
    if (event.type === 'silent-trap') {
      this.feedback.tell({ job, spot: site, ...this.saySettingIsZero(event.setting, event.port, run) });
    } else if (event.type === 'second-replaced') {
      const ended = this.progressOn('second')?.run;
      // Sending a stack again starts its `launch` again, which is no surprise.
      if (ended && ended !== run && isSameStack(ended.job, job, this.feedback)) return;
      this.feedback.tell({ job, spot: site, tone: 'warning', text: t('tools.running.secondReplaced') });
    } else if (event.trouble.code === 'missing-device') {
      this.tellMissing({ ...event.trouble, spot: site }, run);
    } else {
      const found = diagnose(event.trouble, site);
      const isOnBoard = !!this.runtime.facing.peek().connectedBoard.peek();
      this.feedback.tell(remarkOn(job, site.program, isOnBoard ? onBoard(found) : found));
    }
  }

  private tellAnswer(image: Image, value: number): void {
    const job = runOf(image)?.job;
    if (!job) return;
    const answer = answersTrueOrFalse(job)
      ? t(value ? 'tools.running.true' : 'tools.running.false')
      : String(value);
    this.feedback.tell({ job, spot: wholeOf(job), tone: 'value', text: answer });
  }

  private tellMissing(need: JobNeed, run: Run): void {
    // The report may be from just before the device went in.
    if (isPluggedIn(this.runtime, need)) return;
    const saying = sayDeviceIsMissing(this.runtime, need, run.job, this.runningJobs, (change, isEdit) => {
      this.feedback.clear();
      change();
      // Sending it again brings up the next device that it lacks, if there is one.
      if (isEdit || run.misfit) this.resend(run);
      else this.runAgain(run);
    });
    this.feedback.tell({ job: run.job, spot: need.spot, ...saying });
  }

  private saySettingIsZero(setting: SilentSetting, port: PortOrBoard | undefined, run: Run): Saying {
    const word = WORD_BY_NAME[setting];
    const value = word.inputs?.[0]?.default ?? 0;
    const act = async (): Promise<void> => {
      const { items, program, home } = jobForScrap(
        `${withTag(setting, word.device && port !== 'board' ? port : undefined)} ${value}`,
        run.job.program,
      );
      if (home.diagnostics.length === 0) await this.link.send('aside', compile(items, program, home).image);
      this.runAgain(run);
    };
    return {
      tone: 'warning',
      text: t(`tools.running.silent.${setting}`),
      fix: { label: t(`tools.running.restore.${setting}`, { value }), act: () => void act() },
    };
  }

  /** After a fix, a job that is already over runs again, so that the child sees it work. */
  private runAgain(run: Run): void {
    if (!this.link.running().some(({ image }) => image === run.image)) this.resend(run);
  }

  private resend({ job, track }: Run): void {
    void this.run(() => this.feedback.renew(job), track);
  }
}
