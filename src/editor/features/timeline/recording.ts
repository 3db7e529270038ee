import type { Image } from '../../../compiler/image.ts';
import { type CricketEvent, isOutput, type Origin, type Output } from '../../../cricket/events.ts';
import type { Sockets } from '../../../cricket/hardware.ts';
import { CHIRP_TIME } from '../../../cricket/timing.ts';
import { type DeviceKind, PORTS_AND_BOARD, type PortOrBoard } from '../../../language/kit.ts';
import { type Device, PARTS } from '../../../parts/index.ts';
import { readingsOf } from '../../../parts/shared/sensor.ts';
import { laneViewsOf } from '../../parts/lanes.ts';
import type { NewEntry } from '../../parts/shared/lane/lane-view.ts';
import { countUpTo } from '../../ui/chart/sorted.ts';
import { type Cause, Lane, UNPLUGGED } from './lane.ts';

/** For one Cricket. Past the first, the oldest are dropped until the second is left. */
export const MOST_MARKS = 16_000;
const MARKS_AFTER_DROPPING = 12_000;

/** The kind of part that gives each type of trace line. */
const KINDS = PARTS.map(({ kind }) => kind);
const MAKERS: ReadonlyMap<string, DeviceKind> = new Map(
  KINDS.flatMap((kind) => (laneViewsOf(kind)[0]?.outputs ?? []).map((type) => [type, kind] as const)),
);

/** The record of one run of one Cricket. Its lanes count time from `start`; its methods take the Cricket's time. */
export class Recording {
  /** In milliseconds, so far. */
  duration = 0;
  /** Before this, the marks have been dropped. */
  keptFrom = 0;
  isLive = true;
  private readonly beeper = new Lane('beeper');
  private readonly infrared = new Lane('infrared');
  private readonly button = new Lane('button');
  private readonly computer = new Lane('computer');
  /** A port has lanes for each kind of device that it has held. */
  private readonly devices: Record<PortOrBoard, Partial<Record<DeviceKind, Lane[]>>> = {
    a: {},
    b: {},
    c: {},
    d: {},
    board: {},
  };
  private plugged: readonly Device[] = [];
  /** So that a loop's marks share one object for each instruction. */
  private readonly origins = new WeakMap<Image, Origin[]>();
  /** When the states that end by themselves will do so. */
  private readonly endings = new Map<Lane, number>();
  private room = MOST_MARKS;
  private isFromRemote = false;

  constructor(readonly start: number) {}

  get lanes(): Lane[] {
    const devices = PORTS_AND_BOARD.flatMap((port) =>
      KINDS.flatMap((kind) => this.devices[port][kind] ?? []),
    );
    const isComputerUsed = this.computer.length + this.computer.dropped > 0;
    return [...devices, this.beeper, this.infrared, this.button, ...(isComputerUsed ? [this.computer] : [])];
  }

  /** Notes what no event tells of: parts that have come or gone, and a real board's sensors. */
  look(sockets: Sockets, now: number): void {
    const time = this.reach(now);
    const before = this.plugged;
    this.plugged = sockets.all;
    for (const old of before)
      if (!isAmong(old, this.plugged))
        for (const lane of this.lanesOf(old.kind, old.port))
          if (lane.holdsStates) this.add(lane, time, 'input', { kind: UNPLUGGED });
    for (const device of this.plugged) {
      if (!isAmong(device, before)) this.meet(device, time);
      else
        for (const [sense, reading] of readingsOf(device).entries())
          this.read(this.lanesOf(device.kind, device.port)[sense], time, reading);
    }
  }

  hear(event: CricketEvent, origin: Origin | undefined, now: number): void {
    const time = this.reach(now);
    const cause = origin && this.shared(origin);
    switch (event.type) {
      case 'chirp':
        this.add(this.beeper, time, cause, { kind: 'chirp', amount: CHIRP_TIME });
        break;
      case 'beam':
        this.add(this.infrared, time, cause, { kind: 'beam', value: event.value });
        break;
      case 'print':
        this.add(this.computer, time, cause, { kind: 'print', value: event.value });
        break;
      case 'collect': {
        const { column: text, value } = event;
        this.add(this.computer, time, cause, { kind: text ? 'collectIn' : 'collect', value, text });
        break;
      }
      case 'erasedata':
        this.add(this.computer, time, cause, { kind: 'erasedata' });
        break;
      case 'received':
        this.add(this.infrared, time, 'input', {
          kind: this.isFromRemote ? 'remote' : 'received',
          value: event.value,
        });
        this.isFromRemote = false;
        break;
      case 'felt':
        this.feel(event.stimulus, time);
        break;
      case 'silence':
        for (const lane of this.lanes)
          if (lane.view.shows === 'sounds') lane.silence(time, event.stack && this.shared(event.stack));
        break;
      default:
        if (isOutput(event) && 'port' in event) this.hearPart(event, time, cause);
    }
  }

  private hearPart(event: Extract<Output, { port: string }>, time: number, cause: Cause): void {
    const kind = MAKERS.get(event.type);
    if (event.port === 'beeper')
      this.add(this.beeper, time, cause, { kind: 'note', value: event.pitch, amount: event.ms });
    else if (kind) this.addOutput(this.lanesOf(kind, event.port)[0], time, cause, event);
  }

  private feel(stimulus: Extract<CricketEvent, { type: 'felt' }>['stimulus'], time: number): void {
    this.isFromRemote = stimulus.type === 'infrared';
    if (stimulus.type === 'button') this.add(this.button, time, 'input', { kind: 'press' });
    if (stimulus.type === 'power' && !stimulus.isOn)
      this.add(this.button, time, 'input', { kind: 'switchedOff' });
    if (stimulus.type !== 'sensor') return;
    for (const { kind, port } of this.plugged)
      if (kind === stimulus.sensor && port === (stimulus.port ?? port))
        this.read(this.lanesOf(stimulus.sensor, port)[stimulus.sense ?? 0], time, stimulus.reading);
  }

  private meet(device: Device, time: number): void {
    const lanes = this.lanesOf(device.kind, device.port);
    const cause = time > 0 ? 'input' : 'already';
    for (const lane of lanes) {
      const value = readingsOf(device)[lane.sense];
      if (value !== undefined) this.add(lane, time, cause, { kind: 'reading', value });
    }
    if ('state' in device) this.addOutput(lanes[0], time, cause, device.state);
  }

  private read(lane: Lane | undefined, time: number, reading: number): void {
    if (lane && (!lane.holdsStates || lane.last?.value !== reading))
      this.add(lane, time, 'input', { kind: 'reading', value: reading });
  }

  private reach(now: number): number {
    const time = Math.max(0, now - this.start);
    if (time > this.duration) this.duration = time;
    for (const [lane, end] of this.endings)
      if (end <= time) this.add(lane, end, 'over', { kind: lane.view.stopped ?? '' });
    return time;
  }

  private lanesOf(kind: DeviceKind, port: PortOrBoard): Lane[] {
    this.devices[port][kind] ??= laneViewsOf(kind).map((_view, sense) => new Lane(kind, port, sense));
    return this.devices[port][kind];
  }

  private shared(origin: Origin): Origin {
    const known = this.origins.get(origin.image) ?? [];
    if (known.length === 0) this.origins.set(origin.image, known);
    known[origin.address] ??= origin;
    return known[origin.address] ?? origin;
  }

  private addOutput(lane: Lane | undefined, time: number, cause: Cause, output: object): void {
    const entry = lane?.view.entryFor?.(output);
    if (lane && entry) this.add(lane, time, cause, entry);
  }

  private add(lane: Lane, time: number, cause: Cause, entry: NewEntry): void {
    if (this.room <= 0) this.dropOldest();
    this.room--;
    lane.add(time, cause, entry);
    if (entry.lasts) this.endings.set(lane, time + entry.lasts);
    else this.endings.delete(lane);
  }

  private dropOldest(): void {
    const { lanes } = this;
    const marksAfter = (time: number): number =>
      lanes.reduce((sum, { times }) => sum + times.length - countUpTo(times, time), 0);
    let [early, late] = [this.keptFrom - 1, this.duration];
    while (late - early > 1) {
      const middle = Math.floor((early + late) / 2);
      if (marksAfter(middle) > MARKS_AFTER_DROPPING) early = middle;
      else late = middle;
    }
    for (const lane of lanes) lane.dropUpTo(late);
    this.keptFrom = late;
    this.room = MOST_MARKS - lanes.reduce((sum, { length }) => sum + length, 0);
  }
}

function isAmong({ kind, port }: Device, devices: readonly Device[]): boolean {
  return devices.some((device) => device.kind === kind && device.port === port);
}
