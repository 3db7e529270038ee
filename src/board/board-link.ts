import type { ByteReader, Image } from '../compiler/image.ts';
import type { RunningStack, Track } from '../cricket/cricket.ts';
import type { Listener } from '../cricket/events.ts';
import type { Delivery, Link, Readings } from '../cricket/link.ts';
import type { Ports } from '../language/kit.ts';
import type { BoardEvent, BoardListener, Greeting } from './board-events.ts';
import { Channel, GREETING_PATIENCE, PATIENCE, type Reply } from './channel.ts';
import type { Silence } from './exchange.ts';
import { FIRMWARE_VERSION } from './firmware-version.ts';
import { type Excess, excessOf } from './fit.ts';
import { pause, type SerialLine, type Timer } from './line.ts';
import { Mirror } from './mirror.ts';
import { ReportType, TRACK_BOTH, TRACKS } from './protocol.ts';
import { readLong } from './reports.ts';
import { GOODBYE, LOOK, loadRequest, type Request, STOP, setUpRequest } from './requests.ts';

const BUSY_PAUSE = 250;
const GOODBYE_PATIENCE = 400;

export interface BoardLinkOptions {
  /** Asks for every change of every device, even when reporting them slows the program down. */
  readonly wantsTrace?: boolean;
}

/**
 * The Link to a real board. `greet` it, `setUp` its ports, and use it as any other.
 * A board that does not answer for 3 s is `switched-off`, and is taken up again if it comes back.
 */
export class BoardLink implements Link {
  private readonly listeners = new Set<Listener>();
  private readonly watchers = new Set<BoardListener>();
  private readonly mirror = new Mirror(
    (event) => {
      for (const listener of [...this.listeners]) listener(event);
    },
    (event) => this.tell(event),
  );
  private readonly channel: Channel;
  private readonly stopMourning: () => void;
  private cancelWatch = (): void => {};
  /** Until the right firmware has answered, its other reports could mean anything. */
  private isGreeted = false;
  private setup: Request | undefined;
  private stops = 0;

  constructor(
    line: SerialLine,
    private readonly timer: Timer,
    private readonly options: BoardLinkOptions = {},
  ) {
    this.channel = new Channel(line, timer, (type, stamp, body) => this.hear(type, stamp, body));
    this.stopMourning = line.onLoss(() => {
      this.end();
      this.tell({ type: 'lost' });
    });
  }

  /** Tries for `patience` milliseconds. It does not reset the board, and may be called again, as after flashing. */
  async greet(patience = GREETING_PATIENCE): Promise<Greeting> {
    const answer = await this.channel.greet(this.options.wantsTrace ?? false, patience);
    if (typeof answer === 'string') return { state: answer };
    return { state: answer.version === FIRMWARE_VERSION ? 'ready' : 'old', ...answer };
  }

  /**
   * Says what is plugged in. With a seed, `random` starts afresh and `timer` starts with the next stack;
   * without one, each power-on gives other numbers. The board saves both with what the wands send.
   */
  setUp(ports: Ports, seed?: number): Promise<Delivery> {
    this.mirror.ports = ports;
    this.setup = setUpRequest(ports, seed);
    return this.deliver(this.setup);
  }

  /** By how much `send` would find this too big, beside the stacks that would go on running. */
  excessOf(track: Track, image: Image): Excess | undefined {
    const { running, sent } = this.mirror;
    const beside = running.filter((stack) => {
      const givesWay =
        track === 'first' && stack.track === 'second' && stack.image !== sent.wands.second?.image;
      return stack.track !== track && stack.image.layout === image.layout && !givesWay;
    });
    return excessOf([image], track, [...new Set(beside.map((stack) => stack.image))]);
  }

  async send(track: Track, image: Image): Promise<Delivery> {
    const excess = this.excessOf(track, image);
    if (excess) return this.refuse(excess);
    const numbered = this.mirror.sent.add(image, this.runningImages);
    const delivery = await this.deliver(loadRequest(TRACKS.indexOf(track), numbered));
    if (delivery === 'delivered' && track !== 'aside') this.mirror.sent.wands[track] = numbered;
    return delivery;
  }

  async sendBoth(firstImage: Image, secondImage: Image): Promise<Delivery> {
    // The board holds one set of declarations, so the later stack's would end the earlier one at once.
    if (firstImage.layout !== secondImage.layout) {
      await this.stop();
      return this.send('second', secondImage);
    }
    const excess = excessOf([firstImage, secondImage]);
    if (excess) return this.refuse(excess);
    const { sent } = this.mirror;
    const first = sent.add(firstImage, this.runningImages);
    const second = sent.add(secondImage, this.runningImages);
    const delivery = await this.deliver(loadRequest(TRACK_BOTH, first, second));
    if (delivery === 'delivered') Object.assign(sent.wands, { first, second });
    return delivery;
  }

  stop(): Promise<Delivery> {
    this.stops++;
    return this.deliver(STOP);
  }

  async readSensors(): Promise<Readings> {
    return (await this.deliver(LOOK)) === 'delivered' ? this.mirror.readings : {};
  }

  /** A program that the board had saved before it was greeted has SAVED_IMAGE for its image. */
  running(): readonly RunningStack[] {
    return this.mirror.running;
  }

  /** False from a wand's delivery until the event `saved`. */
  get isSaved(): boolean {
    return this.mirror.isSaved;
  }

  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Like `listen`, for what only a real board tells. */
  watch(watcher: BoardListener): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  /** Stops using the line, which stays open. The board goes on with its program, and no longer reports. */
  async close(): Promise<void> {
    if (this.isGreeted && this.mirror.isOn) await this.channel.ask(GOODBYE, GOODBYE_PATIENCE);
    this.end();
  }

  private get runningImages(): Image[] {
    return this.mirror.running.map(({ image }) => image);
  }

  private tell(event: BoardEvent): void {
    for (const watcher of [...this.watchers]) watcher(event);
  }

  private refuse(excess: Excess): Delivery {
    this.tell({ type: 'too-big', excess });
    return 'too-big';
  }

  private async deliver(request: Request): Promise<Delivery> {
    const { stops } = this;
    let reply: Reply | Silence = await this.channel.ask(request);
    // The board needs the room of a program that it is still saving.
    while (typeof reply === 'object' && reply.verdict === 'busy') {
      await pause(this.timer, BUSY_PAUSE);
      if (this.stops !== stops) return 'delivered';
      reply = await this.channel.ask(request);
    }
    if (reply === 'lost') return 'lost';
    if (reply !== 'deaf' && reply.verdict === 'done') return 'delivered';
    if (reply !== 'deaf' && reply.verdict === 'too-big')
      return this.refuse({ bytes: reply.excess, cells: 0, fitsAlone: true });
    this.mirror.switchOff();
    return 'switched-off';
  }

  private hear(type: number, stamp: number, body: ByteReader): void {
    if (type === ReportType.greeting) this.isGreeted = readLong(body) === FIRMWARE_VERSION;
    if (!this.isGreeted) return;
    if (type === ReportType.restarted) {
      this.takeUpAgain();
      return;
    }
    this.mirror.hear(type, stamp, body);
    if (type !== ReportType.status) return;
    // While nothing runs there is nothing to be wrong about, and so no timer.
    this.cancelWatch();
    if (this.mirror.running.length > 0)
      this.cancelWatch = this.timer.after(PATIENCE, () => this.mirror.switchOff());
  }

  /** Its reset button was pressed, or a motor pulled its power down. */
  private takeUpAgain(): void {
    this.mirror.restart();
    void this.greet();
    if (this.setup) void this.channel.ask(this.setup);
  }

  private end(): void {
    this.channel.close();
    this.stopMourning();
    this.cancelWatch();
    this.mirror.switchOff();
  }
}
