import { isOutput } from '../../src/cricket/events.ts';
import { Room } from '../../src/cricket/room.ts';
import { EMPTY_INVENTION, type Invention, type Piece, type Pose } from '../../src/invention/invention.ts';
import type { WorldEvent } from '../../src/invention/world/events.ts';
import { World } from '../../src/invention/world/world.ts';
import { type DeviceKind, PORTS } from '../../src/language/kit.ts';
import { imageOf } from './programs.ts';

/** A rectangle about its middle. */
export function box(
  name: string,
  x: number,
  y: number,
  width: number,
  height: number,
  more: Partial<Piece> = {},
): Piece {
  const [right, top] = [width / 2, height / 2];
  return {
    name,
    x,
    y,
    outline: [
      [-right, -top],
      [right, -top],
      [right, top],
      [-right, top],
    ],
    ...more,
  };
}

export function disc(name: string, x: number, y: number, radius: number, more: Partial<Piece> = {}): Piece {
  return { name, x, y, radius, ...more };
}

/** An invention and one Cricket, whose devices fill its ports in order. Times are seconds from its start. */
export class Rig {
  readonly invention: Invention;
  readonly cricket;
  readonly world: World;
  readonly events: WorldEvent[] = [];
  readonly printed: number[] = [];
  readonly outputs: { type: string; time: number }[] = [];
  private readonly start: number;

  constructor(
    invention: Partial<Invention>,
    devices: readonly (DeviceKind | null)[] = [],
    program = '',
    readonly room = new Room(),
  ) {
    this.invention = { ...EMPTY_INVENTION, ...invention };
    this.start = room.now;
    this.cricket = room.addCricket(() => 1);
    for (const [index, port] of PORTS.entries()) this.cricket.sockets.plug(port, devices[index] ?? null);
    this.cricket.listen((event) => {
      if (isOutput(event)) this.outputs.push(event);
      if (event.type === 'print') this.printed.push(event.value);
    });
    this.world = new World(this.invention, room, new Map([['Cricket 1', this.cricket]]));
    this.world.listen((event) => event.type !== 'moved' && this.events.push(event));
    if (program) this.send(program);
  }

  get poses(): Pose[] {
    return this.invention.pieces.map(({ name }) => this.pose(name));
  }

  send(program: string): this {
    this.cricket.start('first', imageOf(program));
    return this;
  }

  /** Runs up to that time, and its own millisecond. */
  at(seconds: number): this {
    this.room.runUntil(this.start + Math.round(seconds * 1000) + 1);
    return this;
  }

  pose(name: string): Pose {
    return this.world.poseOf(name) as Pose;
  }

  /** Looks every 10 ms. */
  watch<Value>(from: number, to: number, look: (rig: this) => Value): Value[] {
    return Array.from({ length: Math.round((to - from) * 100) + 1 }, (_, index) =>
      look(this.at(from + index / 100)),
    );
  }

  turn(name: string, from: number, to: number): number {
    const before = this.at(from).pose(name).angle;
    return this.at(to).pose(name).angle - before;
  }

  /** What the device itself holds. */
  reading(part = 0): number {
    return (this.cricket.sockets.at(this.invention.parts[part].port) as { reading: number }).reading;
  }

  all<Type extends WorldEvent['type']>(type: Type) {
    return this.events.filter((event) => event.type === type) as Extract<WorldEvent, { type: Type }>[];
  }
}

export function spread(values: readonly number[]): number {
  return Math.max(...values) - Math.min(...values);
}
