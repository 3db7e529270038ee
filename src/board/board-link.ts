import type { ByteReader, Image } from '../compiler/image.ts';
import type { Keeping, RunningStack, Track } from '../cricket/cricket.ts';
import type { Listener } from '../cricket/events.ts';
import type { Delivery, Link, Readings } from '../cricket/link.ts';
import { type DeviceKind, PORTS, type Ports } from '../language/kit.ts';
import { partOf } from '../parts/index.ts';
import type { BoardEvent, BoardListener, Greeting } from './board-events.ts';
import { BoardState } from './board-state.ts';
import { BOARDS } from './boards.ts';
import { Channel, GREETING_TIMEOUT_MS, REPLY_TIMEOUT_MS, type Reply } from './channel.ts';
import {
  type ConnectedBoard,
  type Description,
  identify,
  readDescription,
  readWhenLimits,
  type WhenLimits,
} from './description.ts';
import type { NoAnswer } from './exchange.ts';
import { pause, type SerialLine, type Timer } from './line.ts';
import { numberOfPart } from './parts.ts';
import { type Log, PointFetcher } from './points.ts';
import { LOAD_PAIRED, LOAD_TRIAL, ReportType, TRACK_BOTH, TRACKS } from './protocol.ts';
import { findRefusal, type Refusal } from './refusal.ts';
import { readLong } from './reports.ts';
import {
  erasePointsRequest,
  GOODBYE,
  LOOK,
  loadRequest,
  type Request,
  STOP,
  setUpRequest,
} from './requests.ts';

const BUSY_PAUSE_MS = 250;
const GOODBYE_TIMEOUT_MS = 400;
const LOAD_FLAGS: Readonly<Record<Keeping, number>> = { paired: LOAD_PAIRED, trial: LOAD_TRIAL };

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
  private readonly state = new BoardState(
    (event) => {
      for (const listener of [...this.listeners]) listener(event);
    },
    (event) => this.tell(event),
  );
  private readonly fetcher = new PointFetcher((request) => this.askOfLog(request));
  private readonly channel: Channel;
  private readonly stopWatchingForLoss: () => void;
  private cancelSilenceTimer = (): void => {};
  private greeted: ConnectedBoard | undefined;
  /** These wait here for the greeting that follows them. */
  private whenLimits: WhenLimits | undefined;
  private description: Description | undefined;
  /** How many of the wands' stacks are on their way. */
  private sendsUnderWay = 0;
  private setup: Request | undefined;
  private stopCount = 0;
  private freshStarts = 0;
  /** What the board must still be told before any program, in this order. */
  private readonly pending = { stop: false, freshStart: false, setup: false };
  private catchingUp: Promise<Delivery> | undefined;
  private isStopOverdue = false;

  constructor(
    line: SerialLine,
    private readonly timer: Timer,
    private readonly options: BoardLinkOptions = {},
  ) {
    this.channel = new Channel(line, timer, (type, stamp, body) => this.hear(type, stamp, body));
    this.stopWatchingForLoss = line.onLoss(() => {
      this.end();
      this.tell({ type: 'lost' });
    });
  }

  /** Tries for `timeoutMs` milliseconds. It does not reset the board, and may be called again, as after flashing. */
  async greet(timeoutMs = GREETING_TIMEOUT_MS): Promise<Greeting> {
    const answer = await this.channel.greet(this.options.wantsTrace ?? false, timeoutMs);
    return typeof answer === 'string' ? { state: answer } : answer;
  }

  /** What the board is and what it can do, once a greeting has been `ready`. */
  get board(): ConnectedBoard | undefined {
    return this.greeted;
  }

  /**
   * Says what is plugged in. With a seed, `random` starts afresh and `timer` starts with the next stack;
   * without one, each power-on gives other numbers. The board saves both with what the wands send.
   */
  async setUp(ports: Ports, seed?: number): Promise<Delivery> {
    // The board takes a part that it lacks as none, and the 0 that it reports there is no reading.
    this.state.sensorPorts = PORTS.filter((port) => {
      const kind = ports[port];
      return kind && partOf(kind).senses && this.canUse(kind);
    });
    this.setup = setUpRequest(ports, seed);
    this.pending.setup = true;
    return this.catchUpOrSwitchOff();
  }

  /**
   * Stops the board and disowns what it was sent, as for another project.
   * The program that it has saved then keeps its own ports, whatever `setUp` says next.
   */
  startAfresh(): Promise<Delivery> {
    this.freshStarts++;
    this.state.sent.forget();
    this.pending.freshStart = true;
    return this.stop();
  }

  send(track: Track, image: Image, keeping?: Keeping): Promise<Delivery> {
    return this.load(track, [image], keeping);
  }

  async sendBoth(first: Image, second: Image, keeping?: Keeping): Promise<Delivery> {
    if (first.layout === second.layout) return this.load('first', [first, second], keeping);
    // The board holds one set of declarations, so the later stack's would end the earlier one at once.
    const stopping = this.stop();
    const { stopCount } = this;
    const stopped = await stopping;
    if (stopped !== 'delivered') return stopped;
    return stopCount === this.stopCount ? this.send('second', second, keeping) : 'cancelled';
  }

  /** One that the board does not answer is told as `stop-unheard`, and is sent again when the board next speaks. */
  async stop(): Promise<Delivery> {
    this.stopCount++;
    const delivery = await this.deliver(STOP);
    if (delivery === 'delivered') this.noteStopped();
    if (delivery === 'switched-off') {
      this.pending.stop = this.isStopOverdue = true;
      this.tell({ type: 'stop-unheard' });
    }
    return delivery;
  }

  async readSensors(): Promise<Readings> {
    return (await this.deliver(LOOK)) === 'delivered' ? this.state.readings : {};
  }

  /** The points that the board keeps. One that keeps none is `unsupported`. */
  points(): Promise<Log | Delivery> {
    return this.fetcher.fetch();
  }

  /** For when a Log has been stored. It is `cancelled`, and nothing is erased, if the board's `count` is now another. */
  erasePoints(count: number): Promise<Delivery> {
    return this.askOfLog(erasePointsRequest(count));
  }

  /** A program that the board had saved before it was greeted has SAVED_IMAGE for its image. */
  running(): readonly RunningStack[] {
    return this.state.running;
  }

  /** False while a wand's stack is on its way, and from its delivery until the event `saved`. */
  get isSaved(): boolean {
    return this.sendsUnderWay === 0 && this.state.isSaved;
  }

  canUse(kind: DeviceKind): boolean {
    return this.board?.abilities.partNumbers.includes(numberOfPart(kind)) ?? false;
  }

  /** Its firmware works, but is not the one that `install` would write. */
  get isOutdated(): boolean {
    return this.board?.version !== this.board?.profile.firmwareVersion;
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
    if (this.board && this.state.isOn) await this.channel.ask(GOODBYE, GOODBYE_TIMEOUT_MS);
    this.end();
  }

  private tell(event: BoardEvent): void {
    for (const watcher of [...this.watchers]) watcher(event);
  }

  private refuse(reason: Refusal): Delivery {
    this.tell(reason);
    return reason.type;
  }

  private noteStopped(): void {
    this.pending.stop = false;
    if (this.isStopOverdue) this.tell({ type: 'stop-heard' });
    this.isStopOverdue = false;
  }

  /** A second image goes on the second track. */
  private async load(
    track: Track,
    [image, second]: readonly [Image, Image?],
    keeping: Keeping | undefined,
  ): Promise<Delivery> {
    const flags = keeping && !this.board?.isFirstRelease ? LOAD_FLAGS[keeping] : 0;
    // A trial leaves the `when` stacks as they are.
    const whens = (keeping !== 'trial' && (second ?? image).whens) || [];
    const isForWand = track !== 'aside' && flags !== LOAD_TRIAL;
    const isForButton = isForWand || whens.length > 0;
    const load = async (): Promise<Delivery> => {
      const refusal =
        this.board && findRefusal(this.board, this.state, { track, image, second, whens, isForButton });
      if (refusal) return this.refuse(refusal);
      const { freshStarts } = this;
      const { sent } = this.state;
      const [one, other, watched] = [sent.add(image), second && sent.add(second), sent.addWhens(whens)];
      const delivery = await this.deliver(
        loadRequest((other ? TRACK_BOTH : TRACKS.indexOf(track)) | flags, one, other, watched, whens.length),
      );
      if (delivery !== 'delivered') return delivery;
      if (freshStarts !== this.freshStarts) return 'cancelled';
      if (isForWand) Object.assign(sent.kept, { [track]: one }, other && { second: other });
      if (isForButton) sent.kept.whens = watched;
      return delivery;
    };
    if (!isForButton) return this.afterCatchingUp(load);

    this.sendsUnderWay++;
    this.tell({ type: 'sending' });
    const delivery = await this.afterCatchingUp(load);
    this.sendsUnderWay--;
    this.tell({ type: delivery === 'delivered' ? 'sent' : 'unsent' });
    return delivery;
  }

  private get isBehind(): boolean {
    return this.catchingUp !== undefined || Object.values(this.pending).includes(true);
  }

  private async afterCatchingUp(then: () => Promise<Delivery>): Promise<Delivery> {
    if (!this.isBehind) return then();
    const { stopCount } = this;
    const outcome = await this.catchUpOrSwitchOff();
    if (outcome !== 'delivered') return outcome;
    // A program that was stopped while it waited must not start now.
    return stopCount === this.stopCount ? then() : 'cancelled';
  }

  private async catchUpOrSwitchOff(): Promise<Delivery> {
    const outcome = await this.catchUp();
    if (outcome === 'switched-off') this.state.switchOff();
    return outcome;
  }

  private catchUp(): Promise<Delivery> {
    this.catchingUp ??= this.sendPending();
    return this.catchingUp;
  }

  private async sendPending(): Promise<Delivery> {
    const { pending } = this;
    let outcome: Delivery;
    do {
      if (pending.stop) {
        outcome = await this.ask(STOP);
        if (outcome === 'delivered') this.noteStopped();
      } else if (pending.freshStart) {
        outcome = await this.greetOnceSaved();
        pending.freshStart = outcome !== 'delivered';
      } else {
        const { setup } = this;
        outcome = await this.ask(setup ?? LOOK);
        if (outcome === 'delivered' && setup === this.setup) pending.setup = false;
      }
    } while (outcome === 'delivered' && Object.values(pending).includes(true));
    this.catchingUp = undefined;
    return outcome;
  }

  /** A greeting ends the saving of new ports with the last program, but a save under way would still take them in. */
  private async greetOnceSaved(): Promise<Delivery> {
    let outcome = await this.ask(LOOK);
    while (outcome === 'delivered' && !this.state.isSaved) {
      await pause(this.timer, BUSY_PAUSE_MS);
      outcome = await this.ask(LOOK);
    }
    if (outcome !== 'delivered') return outcome;
    const greeting = await this.greet();
    if (greeting.state === 'ready') return 'delivered';
    return greeting.state === 'lost' ? 'lost' : 'switched-off';
  }

  /** For a request that the board is never too busy or too small for. */
  private async ask(request: Request): Promise<Delivery> {
    const reply = await this.channel.ask(request);
    if (reply === 'lost') return 'lost';
    return reply !== 'no-answer' && reply.verdict === 'done' ? 'delivered' : 'switched-off';
  }

  private async askOfLog(request: Request): Promise<Delivery> {
    if (!this.board?.profile.keepsPoints) return 'unsupported';
    const reply = await this.channel.ask(request);
    if (typeof reply === 'object') return reply.verdict === 'done' ? 'delivered' : 'cancelled';
    return reply === 'lost' ? 'lost' : 'switched-off';
  }

  private async deliver(request: Request): Promise<Delivery> {
    const { stopCount } = this;
    let reply: Reply | NoAnswer = await this.channel.ask(request);
    // The board needs the room of a program that it is still saving.
    while (typeof reply === 'object' && reply.verdict === 'busy') {
      await pause(this.timer, BUSY_PAUSE_MS);
      if (this.stopCount !== stopCount) return 'cancelled';
      reply = await this.channel.ask(request);
    }
    if (reply === 'lost') return 'lost';
    if (reply !== 'no-answer' && reply.verdict === 'done') return 'delivered';
    if (reply !== 'no-answer' && reply.verdict === 'too-big')
      return this.refuse({ type: 'too-big', excess: { bytes: reply.excess, cells: 0, fitsAlone: true } });
    this.state.switchOff();
    return 'switched-off';
  }

  private hear(type: number, stamp: number, body: ByteReader): void {
    if (type === ReportType.whenLimits) this.whenLimits = readWhenLimits(body);
    if (type === ReportType.description) this.description = readDescription(body, this.whenLimits);
    if (type === ReportType.greeting) this.hearGreeting(readLong(body));
    // Until a firmware that we know has answered, its other reports could mean anything.
    if (!this.board) return;
    if (type === ReportType.restarted) {
      this.greetAfterRestart();
      return;
    }
    if (type === ReportType.points) this.fetcher.hear(body);
    if (type === ReportType.erasedata) this.fetcher.forget();
    this.state.hear(type, stamp, body);
    if (type !== ReportType.status) return;
    if (this.isBehind) void this.catchUp();
    // While nothing runs there is nothing to be wrong about, and so no timer.
    this.cancelSilenceTimer();
    if (this.state.running.length > 0)
      this.cancelSilenceTimer = this.timer.after(REPLY_TIMEOUT_MS, () => this.state.switchOff());
  }

  private hearGreeting(version: number): void {
    const { description, whenLimits } = this;
    this.description = this.whenLimits = undefined;
    // This firmware does describe itself, so the line has spoilt a frame, and the next `hello` will fetch it.
    if (!(description && whenLimits) && BOARDS.some(({ firmwareVersion }) => firmwareVersion === version))
      return;
    this.greeted = identify(BOARDS, version, description);
    this.channel.endGreeting({ state: this.board ? 'ready' : 'old', version });
  }

  /** Its reset button was pressed, or a motor pulled its power down. */
  private greetAfterRestart(): void {
    this.state.restart();
    this.fetcher.forget();
    void this.greet();
    if (this.setup) void this.channel.ask(this.setup);
  }

  private end(): void {
    this.channel.close();
    this.stopWatchingForLoss();
    this.cancelSilenceTimer();
    this.state.switchOff();
  }
}
