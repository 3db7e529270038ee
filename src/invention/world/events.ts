// What goes into a World and what comes out. Nothing here needs planck.
import type { DeviceKind, Port, PortOrBoard } from '../../language/kit.ts';
import type { SensorKind } from '../../parts/index.ts';
import type { Piece, PlacedPart, Polygon, Pose, Spot } from '../invention.ts';

export const STARTING_DAYLIGHT = 50;
/** In millimetres. */
export const FINGER_RADIUS = 8;
export const PALM_RADIUS = 30;
export const BUTTON_RADIUS = 8;
export const DOT_RADIUS = 5;
/** A second clip with no place of its own is this far to the right of the first, on the same carrier. */
export const CLIP_GAP = 40;

/** There is one hand, so `grab`, `push` and `cover` each end what it was doing. */
export type HandStimulus =
  /** Takes hold of the point of a piece that is at this spot. */
  | ({ readonly type: 'grab'; readonly piece: string } & Spot)
  /** Puts down a fingertip, which shoves pieces in every layer and presses buttons. */
  | ({ readonly type: 'push' } & Spot)
  /** Holds a palm over the mat, which stops light and touches nothing. */
  | ({ readonly type: 'cover' } & Spot)
  /** Moves the hand, whichever of those it is doing. */
  | ({ readonly type: 'drag' } & Spot)
  | { readonly type: 'letgo' };

/** Something done to an invention from outside. A Cricket's own `sensor` stimulus overrides a placed sensor until `auto`. */
export type WorldStimulus =
  | HandStimulus
  | { readonly type: 'daylight'; readonly level: number }
  | ({ readonly type: 'move'; readonly piece: string } & Spot)
  | {
      readonly type: 'auto';
      /** The first by default. */
      readonly cricket?: string;
      readonly sensor: SensorKind;
      readonly port?: PortOrBoard;
      readonly sense?: number;
    };

/** The spot is where it is caught, or else the shaft. */
export interface Stall extends Spot {
  /** The piece that it is caught on, or `null` for the ground or a wall. Absent if a load, a joint or the hand holds it. */
  readonly on?: string | null;
}

interface FromPart {
  /** Its place in the invention's `parts`. */
  readonly part: number;
  readonly cricket: string;
  readonly port: PlacedPart['port'];
}

export type WorldReport =
  | ({ readonly type: 'stall'; readonly kind: DeviceKind; readonly port: Port } & FromPart & Stall)
  /** A placed sensor's reading has changed. */
  | ({ readonly type: 'sensed'; readonly sensor: SensorKind; readonly reading: number } & FromPart)
  | {
      readonly type: 'ring';
      readonly piece: string;
      readonly sound: NonNullable<Piece['rings']>;
      readonly volume: number;
    }
  /** After each step, and after a `move`. */
  | { readonly type: 'moved' }
  | { readonly type: 'felt'; readonly stimulus: WorldStimulus };

/** `time` is on the Room's clock. */
export type WorldEvent = WorldReport & { readonly time: number };

/** One of the directions in which a light sensor looks for daylight. */
export interface SkyRay {
  readonly angle: number;
  /** How far it goes before something shades it; infinite if nothing does. */
  readonly clearFor: number;
}

/** What a part has to show. Each kind fills in its own. */
export interface PartDetails {
  /** A lamp that is on, and the area that its light reaches. */
  readonly glow?: { readonly color: number; readonly power: number; readonly area: Polygon };
  /** Where a distance sensor's line ends. */
  readonly rayEnd?: Spot;
  /** The lamps whose light reaches a light sensor. */
  readonly lampsSeen?: readonly Spot[];
  /** A light sensor's. It has none from above. */
  readonly sky?: readonly SkyRay[];
  readonly isPressed?: boolean;
  readonly secondClip?: Spot;
  /** How far a shaft or a wheel has turned, in degrees anticlockwise. */
  readonly turned?: number;
  readonly stall?: Stall;
}

/** Its `angle` is the part's own, plus what its carrier has turned since the start. */
export interface PartState extends Pose, PartDetails {
  /** Absent if its port is empty, or its Cricket is gone. */
  readonly kind?: DeviceKind;
  /** What the invention gives a sensor, even while it is overridden. */
  readonly reading?: number;
  readonly isOverridden: boolean;
}

/** For a grab, the spot is the point that it holds. For a push, it is where the fingertip has got to. */
export interface HandState extends Spot {
  readonly type: 'grab' | 'push' | 'cover';
  readonly piece?: string;
}
