import { BAUD, type SerialLine, type Timer } from './line.ts';

const BYTES_PER_MS = BAUD / 10 / 1000;

export type Silence = 'deaf' | 'lost';

export interface Question {
  readonly bytes: Uint8Array;
  /** Milliseconds to wait for an answer once the bytes are out, before sending them again. */
  readonly retryAfter: number;
  readonly patience: number;
}

/** Sends something again and again, until it is answered or patience runs out. */
export class Exchange<Answer extends object> {
  readonly outcome: Promise<Answer | Silence>;
  private resolve: (outcome: Answer | Silence) => void = () => {};
  private cancelRetry = (): void => {};
  private waited = 0;
  isOver = false;

  constructor(
    private readonly line: SerialLine,
    private readonly timer: Timer,
    private readonly question: Question,
  ) {
    this.outcome = new Promise((resolve) => {
      this.resolve = resolve;
    });
    this.ask();
  }

  /** Sends it now. Waits are added up, not read off a clock, so that a computer that dozed still tries again. */
  ask(): void {
    if (this.isOver) return;
    const { bytes, retryAfter, patience } = this.question;
    const wait = retryAfter + bytes.length / BYTES_PER_MS;
    this.cancelRetry();
    this.cancelRetry = this.timer.after(wait, () => {
      this.waited += wait;
      if (this.waited < patience) this.ask();
      else this.end('deaf');
    });
    this.line.write(bytes);
  }

  end(outcome: Answer | Silence): void {
    this.isOver = true;
    this.cancelRetry();
    this.resolve(outcome);
  }
}
