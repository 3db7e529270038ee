import type { BoardEvent } from '../../../src/board/board-events.ts';
import { BoardLink, type BoardLinkOptions } from '../../../src/board/board-link.ts';
import type { Track } from '../../../src/cricket/cricket.ts';
import type { CricketEvent } from '../../../src/cricket/events.ts';
import { EMPTY_PORTS, type Ports } from '../../../src/language/kit.ts';
import { imageOf } from '../../support/programs.ts';
import { Board, type BoardOptions } from './board.ts';
import { Cable } from './cable.ts';

type Event = CricketEvent | BoardEvent;
export type KitOptions = BoardOptions & BoardLinkOptions;

/** From power-on until the saved program has started. */
export const START_MS = 110;

/** An emulated micro:bit with the shipped firmware, and a computer that can connect to it. */
export class MicrobitKit {
  readonly board: Board;
  /** All that every link has told. */
  readonly events: Event[] = [];
  link!: BoardLink;
  cable!: Cable;

  constructor(private readonly options: KitOptions = {}) {
    this.board = new Board(options);
  }

  static async connected(ports: Partial<Ports> = {}, options: KitOptions = {}) {
    const kit = new MicrobitKit(options);
    await kit.connect();
    await kit.plug(ports, 1);
    return kit;
  }

  get clock() {
    return this.board.clock;
  }

  /** A new cable, for a link of the caller's own. */
  plugCable() {
    this.cable = this.board.cable = new Cable(this.board);
    return this.cable;
  }

  attach() {
    this.link = new BoardLink(this.plugCable(), this.clock, this.options);
    this.link.listen((event) => this.events.push(event));
    this.link.watch((event) => this.events.push(event));
    return this.link;
  }

  async connect() {
    const { state } = await this.clock.until(this.attach().greet());
    if (state !== 'ready') throw new Error(`The emulated micro:bit is ${state}. Run npm run firmware.`);
  }

  plug(ports: Partial<Ports>, seed?: number) {
    return this.clock.until(this.link.setUp({ ...EMPTY_PORTS, ...ports }, seed));
  }

  async run(text: string, ms: number, track: Track = 'first') {
    const delivery = await this.clock.until(this.link.send(track, imageOf(text)));
    if (delivery !== 'delivered') throw new Error(`The program was not delivered: ${delivery}.`);
    await this.clock.run(ms);
  }

  saved() {
    return this.clock.until(() => this.link.isSaved, 5000);
  }

  /** Leaves it running its saved program, with no computer. */
  async switchOffAndOn() {
    this.cable?.unplug();
    this.board.powerOff();
    this.board.powerOn();
    await this.clock.run(START_MS);
  }

  async pressReset() {
    this.board.pressReset();
    await this.clock.run(START_MS);
  }

  heard<Type extends Event['type']>(type: Type) {
    return this.events.filter((event) => event.type === type) as (Event & { type: Type })[];
  }

  get printed() {
    return this.heard('print').map(({ value }) => value);
  }
}
