import { type Body, builtInto } from '../language/body.ts';
import { type DeviceKind, PORTS, type Port, type PortOrBoard } from '../language/kit.ts';
import { MAX_CELLS } from '../language/limits.ts';
import { BOXES } from '../language/vocabulary.ts';
import { type Device, type DeviceOf, partOf } from '../parts/index.ts';
import type { PluggedDevice } from '../parts/shared/part.ts';
import type { Emit } from './events.ts';
import { Random } from './random.ts';
import type { Clock } from './timing.ts';

/** Apart from its caller, which would otherwise make room for `port` in memory at every call. */
function inPort(devices: readonly Device[], port: PortOrBoard): Device[] {
  return devices.filter((device) => device.port === port);
}

export class Sockets {
  body: Body = 'cricket';
  /** One for each port, and then those that are built in. */
  private readonly devices: (PluggedDevice | undefined)[] = PORTS.map(() => undefined);
  /** A polling loop asks for the same kind thousands of times a second, and so few are found faster than in a Map. */
  private groups: { readonly kind: DeviceKind; readonly all: readonly Device[] }[] = [];

  constructor(
    private readonly emit: Emit,
    private readonly clock: Pick<Clock, 'now'>,
  ) {}

  at(port: Port): Device | undefined {
    return this.devices[PORTS.indexOf(port)] as Device | undefined;
  }

  plug(port: Port, kind: DeviceKind | null): void {
    const old = this.devices[PORTS.indexOf(port)];
    if ((old?.kind ?? null) === kind) return;
    old?.losePower?.();
    this.devices[PORTS.indexOf(port)] = kind ? this.create(kind, port) : undefined;
    this.groups = [];
  }

  setBody(body: Body = 'cricket'): void {
    if (body === this.body) return;
    this.body = body;
    for (const old of this.devices.splice(PORTS.length)) old?.losePower?.();
    this.devices.push(...builtInto(body).map((kind) => this.create(kind, 'board')));
    this.groups = [];
  }

  /** Shares the other's sensors, which words only read, and makes its other devices anew. */
  imitate({ body, devices }: Sockets): void {
    this.body = body;
    devices.forEach((device, at) => {
      this.devices[at] =
        !device || device.feel ? device : this.create(device.kind as DeviceKind, device.port);
    });
    this.groups = [];
  }

  /** Those in the ports, and then the built-in ones that no port stands in for. */
  get all(): Device[] {
    return (this.devices as (Device | undefined)[]).filter(
      (device): device is Device => !!device && this.allOf(device.kind).includes(device),
    );
  }

  /** In port order. The built-in one is found only if no port holds its kind. */
  find<Kind extends DeviceKind>(kind: Kind, port?: PortOrBoard): readonly DeviceOf[Kind][] {
    const all = this.allOf(kind);
    return (port ? inPort(all, port) : all) as readonly DeviceOf[Kind][];
  }

  private create(kind: DeviceKind, port: PortOrBoard): PluggedDevice {
    return partOf(kind).create({ port, emit: this.emit as (output: unknown) => void, clock: this.clock });
  }

  private allOf(kind: DeviceKind): readonly Device[] {
    for (const group of this.groups) if (group.kind === kind) return group.all;
    return this.addGroup(kind);
  }

  private addGroup(kind: DeviceKind): readonly Device[] {
    const all = this.devices.filter((device): device is Device => device?.kind === kind);
    if (all.length > 1 && all.at(-1)?.port === 'board') all.pop();
    this.groups.push({ kind, all });
    return all;
  }

  losePower(): void {
    for (const device of this.devices) device?.losePower?.();
  }

  halt(): void {
    for (const device of this.devices) device?.halt?.();
  }

  /** Makes a device do as a real board's has done. */
  follow(output: { readonly type: string; readonly port: PortOrBoard }): void {
    this.devices.find((each) => each?.port === output.port && each.kind === output.type)?.follow?.(output);
  }
}

/** Everything that words act on. Switching on makes a new one, which is what resets it all. */
export class Hardware {
  readonly cells = new Int16Array(BOXES.length + MAX_CELLS);
  readonly random: Random;
  instrument = 1;
  tempo = 50;
  volume = 80;
  timerStart: number;
  channel = 0;
  infrared = 0;
  hasNewInfrared = false;
  dataPoints = 0;

  constructor(
    readonly clock: Clock,
    readonly sockets: Sockets,
    readonly emit: Emit,
    seed: number,
  ) {
    this.random = new Random(seed);
    this.timerStart = clock.now;
  }
}
