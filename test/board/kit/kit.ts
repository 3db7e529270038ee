import firmware from '../../../firmware/katydid.hex?raw';
import type { BoardEvent } from '../../../src/board/board-events.ts';
import { BoardLink, type BoardLinkOptions } from '../../../src/board/board-link.ts';
import { BAUD } from '../../../src/board/line.ts';
import type { Track } from '../../../src/cricket/cricket.ts';
import type { CricketEvent } from '../../../src/cricket/events.ts';
import { EMPTY_PORTS, type Ports } from '../../../src/language/kit.ts';
import { imageOf } from '../../support/programs.ts';
import { Cable } from '../emulator/cable.ts';
import { Chip, type ChipOptions } from '../emulator/chip.ts';
import released from '../released-firmware.hex?raw';
import secondRelease from '../second-release-firmware.hex?raw';
import { Inputs } from './inputs.ts';

export const FIRMWARE: string = firmware;
/** Boards in classrooms have this one, so the file is never rebuilt. */
export const RELEASED_FIRMWARE: string = released;
/** It describes itself, and has neither the servo nor `when`. It is never rebuilt either. */
export const SECOND_RELEASE_FIRMWARE: string = secondRelease;

export type KitOptions = ChipOptions & BoardLinkOptions;

/** An emulated board with the shipped firmware, its parts, and a computer that can connect to it. */
export class Kit {
  readonly chip: Chip;
  readonly inputs: Inputs;
  /** All that every link has told. */
  readonly events: (CricketEvent | BoardEvent)[] = [];
  link!: BoardLink;
  cable!: Cable;

  constructor(private readonly options: KitOptions = {}) {
    this.chip = new Chip({ firmware: FIRMWARE, ...options });
    this.inputs = new Inputs(this.chip);
  }

  static async connected(ports: Partial<Ports> = {}, options: KitOptions = {}) {
    const kit = new Kit(options);
    await kit.connect();
    await kit.plug(ports, 1);
    return kit;
  }

  get clock() {
    return this.chip.clock;
  }

  /** Makes a new link, without the reset that opening a port usually brings. */
  attach() {
    this.cable = new Cable(this.chip, BAUD);
    this.chip.cable = this.cable;
    this.link = new BoardLink(this.cable, this.clock, this.options);
    this.link.listen((event) => this.events.push(event));
    this.link.watch((event) => this.events.push(event));
    return this.link;
  }

  async connect() {
    const { state } = await this.clock.until(this.attach().greet());
    if (state !== 'ready') throw new Error(`The emulated board is ${state}. Run npm run firmware.`);
  }

  plug(some: Partial<Ports>, seed?: number) {
    const ports = { ...EMPTY_PORTS, ...some };
    this.inputs.plug(ports);
    return this.clock.until(this.link.setUp(ports, seed));
  }

  send(text: string, track: Track = 'first') {
    return this.clock.until(this.link.send(track, imageOf(text)));
  }

  async run(text: string, ms: number, track: Track = 'first') {
    const delivery = await this.send(text, track);
    if (delivery !== 'delivered') throw new Error(`The program was not delivered: ${delivery}.`);
    await this.clock.run(ms);
  }

  saved() {
    return this.clock.until(() => this.link.isSaved, 5000);
  }

  /** Leaves it on, with no computer. */
  async switchOffAndOn() {
    this.chip.powerOff();
    await this.clock.run(1);
    this.chip.powerOn();
    await this.clock.run(20);
  }

  heard<Type extends (CricketEvent | BoardEvent)['type']>(type: Type) {
    return this.events.filter((event) => event.type === type) as ((CricketEvent | BoardEvent) & {
      type: Type;
    })[];
  }

  get printed() {
    return this.heard('print').map(({ value }) => value);
  }

  get tracks() {
    return this.link.running().map(({ track }) => track);
  }
}
