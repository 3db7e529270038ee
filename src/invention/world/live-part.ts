import type { Cricket, Stimulus } from '../../cricket/cricket.ts';
import { type Device, type DeviceKind, RESTING_READINGS, type SensorKind } from '../../parts/index.ts';
import type { PluggedDevice } from '../../parts/shared/part.ts';
import type { PlacedPart } from '../invention.ts';
import type { PartState, Stall, WorldReport } from './events.ts';
import { actorFor } from './parts/registry.ts';
import { type Actor, Site } from './parts/site.ts';
import type { Scene } from './scene/scene.ts';

type Sensing = Pick<Extract<Stimulus, { type: 'sensor' }>, 'sensor' | 'port' | 'sense'>;

/** Ties a place on the mat to a device. It is of the kind that its port held at the start, and lies idle while the port holds another. */
export class LivePart {
  readonly actor: Actor;
  readonly kind: DeviceKind | undefined;
  private readonly site: Site<Device>;
  private isOverridden = false;
  private reading: number | undefined;
  private stall: Stall | undefined;

  constructor(
    scene: Scene,
    readonly place: PlacedPart,
    readonly id: { readonly part: number; readonly cricket: string },
    readonly cricket: Cricket | undefined,
    private readonly emit: (report: WorldReport) => void,
    builtIn?: DeviceKind,
  ) {
    const { port } = place;
    this.kind = port === 'board' ? builtIn : cricket?.sockets.at(port)?.kind;
    this.site = new Site(scene, place, () => {
      const device =
        port === 'board' ? builtIn && cricket?.sockets.find(builtIn, port)[0] : cricket?.sockets.at(port);
      return device?.kind === this.kind ? device : undefined;
    });
    this.actor = actorFor(this.kind, this.site);
  }

  get state(): PartState {
    const { site, actor, reading, isOverridden, stall } = this;
    return {
      ...site.pose,
      ...actor.details?.(),
      kind: site.device()?.kind,
      turned: actor.drive?.body && actor.drive.turned,
      reading,
      isOverridden,
      stall,
    };
  }

  override({ sensor, port = this.place.port, sense = 0 }: Sensing, isOverridden: boolean): void {
    if (!this.actor.read || sensor !== this.kind || port !== this.place.port || sense !== 0) return;
    this.isOverridden = isOverridden;
    if (!isOverridden) this.reading = undefined;
  }

  afterStep(): void {
    const { actor, kind } = this;
    actor.drive?.afterStep();
    const isNew = !this.stall;
    this.stall = actor.drive?.stall;
    if (this.stall && isNew && kind && this.place.port !== 'board')
      this.emit({ type: 'stall', ...this.id, port: this.place.port, kind, ...this.stall });
  }

  sense(): void {
    const reading = this.actor.read?.();
    if (reading === undefined) return;
    const isNew = reading !== this.reading;
    this.reading = reading;
    if (this.isOverridden || !this.setReading(reading) || !isNew) return;
    this.emit({
      type: 'sensed',
      ...this.id,
      port: this.place.port,
      sensor: this.kind as SensorKind,
      reading,
    });
  }

  leave(): void {
    this.actor.leave?.();
    if (this.actor.read && !this.isOverridden) this.setReading(RESTING_READINGS[this.kind as SensorKind]);
  }

  private setReading(reading: number): boolean {
    const device: PluggedDevice | undefined = this.site.device();
    device?.feel?.(reading, 0);
    return !!device;
  }
}
