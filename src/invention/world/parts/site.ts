import type { Body } from 'planck';
import { DEGREE } from '../../geometry/trig.ts';
import type { PlacedPart, Pose } from '../../invention.ts';
import type { PartDetails } from '../events.ts';
import type { Scene } from '../scene/scene.ts';
import type { Solid } from '../scene/solid.ts';
import type { Drive } from './drive.ts';

/** Where a part has been put. */
export class Site<Device = unknown> {
  readonly carrier: Body;

  /** `device` gives nothing while the port holds none of the part's kind. */
  constructor(
    readonly scene: Scene,
    readonly place: PlacedPart,
    readonly device: () => Device | undefined,
  ) {
    this.carrier = scene.bodyOf(place.on);
  }

  get pose(): Pose {
    const { x, y } = this.carrier.getWorldPoint(this.place);
    return { x, y, angle: (this.place.angle ?? 0) + this.carrier.getAngle() / DEGREE };
  }

  /** A part takes no notice of its carrier, nor of what is glued to that. */
  ignores({ body, piece }: Solid): boolean {
    return !!piece && body === this.carrier;
  }
}

/** What a part does in an invention. */
export interface Actor {
  readonly drive?: Drive;
  /** The body that it holds up on a wheel. */
  readonly rolls?: Body;
  /** What a change in its device calls for: steps, or only new readings. */
  readonly changes?: 'motion' | 'light';
  beforeStep?(): void;
  /** For a sensor's first sense. */
  read?(): number;
  details?(): PartDetails;
  leave?(): void;
}
