import { ByteReader } from '../compiler/image.ts';
import { Exchange, type Silence } from './exchange.ts';
import { FrameReader } from './frames.ts';
import type { SerialLine, Timer } from './line.ts';
import { ReportType, VERDICTS, type Verdict } from './protocol.ts';
import { readLong, readWord } from './reports.ts';
import { encodeHello, encodeRequest, type Request } from './requests.ts';

/** A board that has just been reset is deaf for up to 3 s. */
export const GREETING_PATIENCE = 4000;
export const PATIENCE = 3000;
const RETRY_AFTER = 200;
const LAST_SEQUENCE = 255;

export interface Reply {
  readonly verdict: Verdict;
  readonly excess: number;
}

/** Greetings and requests over a line that may garble or lose bytes: one at a time, in order, with retries. */
export class Channel {
  isOpen = true;
  private readonly frames = new FrameReader();
  private readonly stopListening: () => void;
  private hello: Exchange<{ version: number }> | undefined;
  private request: Exchange<Reply> | undefined;
  private sequence = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly line: SerialLine,
    private readonly timer: Timer,
    private readonly onReport: (type: number, stamp: number, body: ByteReader) => void,
  ) {
    this.stopListening = line.listen((bytes) => {
      for (const message of this.frames.read(bytes)) if (this.isOpen) this.hear(new ByteReader(message));
    });
  }

  async greet(wantsTrace: boolean, patience: number): Promise<{ version: number } | Silence> {
    if (!this.isOpen) return 'lost';
    if (this.hello?.isOver !== false) {
      const bytes = encodeHello(wantsTrace);
      this.hello = new Exchange(this.line, this.timer, { bytes, retryAfter: RETRY_AFTER, patience });
    }
    return this.hello.outcome;
  }

  ask(request: Request, patience = PATIENCE): Promise<Reply | Silence> {
    const outcome = this.queue.then(async () => {
      await this.hello?.outcome;
      if (!this.isOpen) return 'lost';
      this.sequence = (this.sequence % LAST_SEQUENCE) + 1;
      const bytes = encodeRequest(request, this.sequence);
      this.request = new Exchange(this.line, this.timer, { bytes, retryAfter: RETRY_AFTER, patience });
      return this.request.outcome;
    });
    this.queue = outcome;
    return outcome;
  }

  close(): void {
    this.isOpen = false;
    this.stopListening();
    this.hello?.end('lost');
    this.request?.end('lost');
  }

  private hear(message: ByteReader): void {
    const type = message.byte();
    const stamp = readWord(message);
    const start = message.address;
    if (type === ReportType.restarted) this.hello?.ask();
    if (type === ReportType.greeting) this.hello?.end({ version: readLong(message) });
    if (type === ReportType.reply && message.byte() === this.sequence)
      this.request?.end({ verdict: VERDICTS[message.byte()] ?? 'refused', excess: readWord(message) });
    message.address = start;
    this.onReport(type, stamp, message);
  }
}
