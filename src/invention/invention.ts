// What a child has built, as it stands before anything moves. Lengths are millimetres, with y up from the
// mat's lower left corner, and angles are degrees, anticlockwise. A field that is left out has its default.

import type { PortOrBoard } from '../language/kit.ts';
import type { Recorded } from '../parts/soundbox/recorded.ts';

export type Vertex = readonly [x: number, y: number];
export type Polygon = readonly Vertex[];

export interface Spot {
  readonly x: number;
  readonly y: number;
}

export interface Pose extends Spot {
  /** While it runs, this counts whole turns too. */
  readonly angle: number;
}

export type View = 'side' | 'top';
export type Material = 'card' | 'wood' | 'rubber' | 'glass' | 'foil' | 'clear';
/** Back to front. Pieces collide only within one. */
export type Layer = 1 | 2 | 3;

/** A line of paint. `colour` is `#rrggbb`. */
export interface Stroke {
  readonly type: 'stroke';
  readonly points: readonly Vertex[];
  readonly width: number;
  readonly colour: string;
}

/** A drawing with its middle at `x` and `y`: one of our stickers, or a key of the invention's `pictures`. */
export interface Decal extends Spot {
  readonly type: 'sticker' | 'picture';
  readonly id: string;
  readonly width: number;
  readonly height: number;
  readonly angle?: number;
  readonly flipped?: boolean;
  /** It may stick out past the piece's edge, as a wing does. Any other decoration is cut off there. */
  readonly overhangs?: boolean;
}

/** It changes how a piece looks, and never how it moves. */
export type Decoration = Stroke | Decal;

/** It draws on the floor wherever its piece takes it. `colour` is `#rrggbb`. */
export interface Pen extends Spot {
  readonly colour: string;
}

/** It has either a `radius` or an `outline`. Its outline, holes, decorations and pen are measured from `x` and `y`, before it is turned. */
export interface Piece extends Spot {
  readonly name: string;
  readonly radius?: number;
  readonly outline?: Polygon;
  readonly holes?: readonly Polygon[];
  readonly angle?: number;
  readonly fixed?: boolean;
  readonly layer?: Layer;
  readonly material?: Material;
  /** `#rrggbb`; its material's own by default. */
  readonly colour?: string;
  /** Back to front. */
  readonly decorations?: readonly Decoration[];
  /** What it plays when it is hit: the number of a Sound Box's sound, or a recording. */
  readonly rings?: number | Recorded;
  /** A disc that is drawn as a gear, and meshes with any other that the editor puts against it. */
  readonly toothed?: boolean;
  /** An area that is marked on the mat. Nothing bumps into it and no sensor sees it, but a test can ask what touches it. */
  readonly goal?: boolean;
  readonly pen?: Pen;
}

/** Names of pieces. `null` is the mat. */
export type Ends = readonly [string, string | null];

export type Joint = { readonly between: Ends } & (
  | ({ readonly type: 'glue' } & Partial<Spot>)
  | ({ readonly type: 'pin' } & Spot)
  | { readonly type: 'slide'; readonly angle?: number }
  | { readonly type: 'gear' | 'belt' }
  | ({ readonly type: 'string' | 'spring'; readonly x2: number; readonly y2: number } & Spot)
);

/** A device of one of the Crickets, and where it has been put. */
export interface PlacedPart extends Spot {
  /** `board` is a micro:bit itself. */
  readonly port: PortOrBoard;
  /** A Cricket's name; the first by default. */
  readonly cricket?: string;
  /** The piece that carries it; the mat by default. */
  readonly on?: string;
  /** The piece on a motor's or a servo's shaft. */
  readonly turns?: string;
  /** The diameter of a motor's wheel, in the top view. */
  readonly wheel?: number;
  /** Where a distance sensor looks, or where `thisway` drives a wheel. */
  readonly angle?: number;
  readonly looks?: 'down';
  /** A resistance sensor's second clip. */
  readonly x2?: number;
  readonly y2?: number;
  readonly on2?: string;
}

export interface Tape {
  readonly points: readonly Vertex[];
  readonly width: number;
}

export interface Invention {
  readonly view: View;
  readonly size?: readonly [width: number, height: number];
  /** Within a layer, a later piece is drawn over an earlier one. */
  readonly pieces: readonly Piece[];
  readonly joints: readonly Joint[];
  readonly parts: readonly PlacedPart[];
  readonly tape?: readonly Tape[];
  /** One of our backdrops. */
  readonly backdrop?: string;
  /** `data:` URLs of PNG, JPEG or WebP, each under a key that comes from its contents. */
  readonly pictures?: Readonly<Record<string, string>>;
}

export const EMPTY_INVENTION: Invention = { view: 'side', pieces: [], joints: [], parts: [] };

export const LIMITS = {
  pieces: 200,
  loosePieces: 60,
  joints: 400,
  outlinePoints: 500,
  matSize: 3000,
} as const;

export function matSizeOf({ view, size }: Invention): readonly [width: number, height: number] {
  return size ?? (view === 'side' ? [420, 297] : [1200, 800]);
}
