import { type Signal, signal } from '@preact/signals';
import { explainTrouble, fileNameIn, type Trouble, troubleOf } from '../files/found.ts';
import type { Opened, Work } from '../files/work.ts';
import type { Examiner, Mark } from './exam.ts';

export function failedWith(name: string, trouble: Trouble): Mark {
  return { reason: () => ({ plain: explainTrouble(name, trouble), exact: explainTrouble(name, trouble) }) };
}

/** The marks that one test has given so far. With no test, only a file that can't be read gets one. */
export class Marker {
  readonly hasFailed: Signal<boolean> = signal(false);
  private readonly marks = new WeakMap<Work['contents'], Signal<Mark | undefined>>();
  private worker: Worker | undefined;

  constructor(readonly examiner: Examiner | undefined) {}

  markOf({ facts, contents }: Work): Signal<Mark | undefined> {
    const mark =
      this.marks.get(contents) ??
      signal('cause' in contents ? failedWith(fileNameIn(facts.path), contents) : undefined);
    this.marks.set(contents, mark);
    return mark;
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  markTheRest(all: readonly Work[]): void {
    this.stop();
    this.hasFailed.value = false;
    const { examiner } = this;
    const waiting = all.filter((work) => !this.markOf(work).peek());
    if (!examiner || waiting.length === 0) return;

    const worker = examiner.startWorker();
    this.worker = worker;
    const sendNext = (): void => {
      if (waiting[0]) worker.postMessage(examiner.requestFor(waiting[0].contents as Opened));
      else this.stop();
    };
    const give = (markFor: (opened: Opened) => Mark): void => {
      const work = waiting.shift();
      if (work) this.markOf(work).value = markFor(work.contents as Opened);
    };
    worker.addEventListener('message', ({ data }) => {
      if (this.worker !== worker) return;
      give((opened) => examiner.markOf(data, opened));
      sendNext();
    });
    worker.addEventListener('error', (event: Event) => {
      event.preventDefault();
      if (this.worker !== worker) return;
      // A worker that could not be fetched has no message. One that broke down over a file fails only that file.
      this.hasFailed.value = !(event instanceof ErrorEvent);
      if (this.hasFailed.peek()) return;
      give(({ name }) => failedWith(name, troubleOf('brokeDown')));
      this.markTheRest(waiting);
    });
    sendNext();
  }
}
