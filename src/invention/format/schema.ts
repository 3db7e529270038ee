import * as v from 'valibot';
import { PORTS_AND_BOARD } from '../../language/kit.ts';
import { LONGEST_RECORDING, MOST_SHIFT, type Recorded, SOUND_KEY } from '../../parts/soundbox/recorded.ts';
import { SOUND_NAMES } from '../../parts/soundbox/sounds.ts';
import type { Decal, Invention, Pen, Piece, PlacedPart, Stroke, Tape } from '../invention.ts';
import { PICTURE_URL } from './pictures.ts';

/** Ten of the biggest mats. Anything farther is a slip, and would swamp the physics. */
const FARTHEST = 30_000;
const SMALLEST_MAT = 50;

/** A field that is added to a type and not to its schema would be lost at the next opening. */
type EveryField<Type> = Record<keyof Type, v.GenericSchema>;

const Coordinate = v.pipe(v.number(), v.minValue(-FARTHEST), v.maxValue(FARTHEST));
const Length = v.pipe(v.number(), v.gtValue(0), v.maxValue(FARTHEST));
const Angle = v.optional(v.pipe(v.number(), v.minValue(-1e6), v.maxValue(1e6)));
const Colour = v.pipe(v.string(), v.regex(/^#[\da-f]{6}$/i));
const Points = v.array(v.strictTuple([Coordinate, Coordinate]));
const Polygon = v.pipe(Points, v.minLength(3));
const whole = (low: number, high: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(low), v.maxValue(high));
const RecordedSchema = v.pipe(
  v.object({
    name: v.pipe(v.string(), v.regex(/^\S+$/)),
    key: v.pipe(v.string(), v.regex(SOUND_KEY)),
    start: whole(0, LONGEST_RECORDING),
    end: whole(0, LONGEST_RECORDING),
    shift: v.optional(whole(-MOST_SHIFT, MOST_SHIFT), 0),
    isBackwards: v.optional(v.boolean(), false),
  } satisfies EveryField<Recorded>),
  v.check(({ start, end }) => start < end),
);
/** `null` is the mat, as it is in a joint. */
const PieceName = v.pipe(
  v.nullish(v.string()),
  v.transform((name) => name ?? undefined),
);
const SPOT = { x: Coordinate, y: Coordinate };

const DecorationSchema = v.variant('type', [
  v.object({
    type: v.literal('stroke'),
    points: Points,
    width: Length,
    colour: Colour,
  } satisfies EveryField<Stroke>),
  v.object({
    type: v.picklist(['sticker', 'picture']),
    id: v.string(),
    ...SPOT,
    width: Length,
    height: Length,
    angle: Angle,
    flipped: v.optional(v.boolean()),
    overhangs: v.optional(v.boolean()),
  } satisfies EveryField<Decal>),
]);

const PieceSchema = v.object({
  name: v.string(),
  ...SPOT,
  radius: v.optional(Length),
  outline: v.optional(Polygon),
  holes: v.optional(v.array(Polygon)),
  angle: Angle,
  fixed: v.optional(v.boolean()),
  layer: v.optional(v.picklist([1, 2, 3])),
  material: v.optional(v.picklist(['card', 'wood', 'rubber', 'glass', 'foil', 'clear'])),
  colour: v.optional(Colour),
  decorations: v.optional(v.array(DecorationSchema)),
  rings: v.optional(v.union([whole(1, SOUND_NAMES.length), RecordedSchema])),
  toothed: v.optional(v.boolean()),
  goal: v.optional(v.boolean()),
  pen: v.optional(v.object({ ...SPOT, colour: Colour } satisfies EveryField<Pen>)),
} satisfies EveryField<Piece>);

const between = v.strictTuple([v.string(), v.nullable(v.string())]);
const JointSchema = v.variant('type', [
  v.object({ type: v.literal('glue'), between, x: v.optional(Coordinate), y: v.optional(Coordinate) }),
  v.object({ type: v.literal('pin'), between, ...SPOT }),
  v.object({ type: v.literal('slide'), between, angle: Angle }),
  v.object({ type: v.picklist(['gear', 'belt']), between }),
  v.object({ type: v.picklist(['string', 'spring']), between, ...SPOT, x2: Coordinate, y2: Coordinate }),
]);

const PartSchema = v.object({
  port: v.picklist(PORTS_AND_BOARD),
  cricket: v.optional(v.string()),
  ...SPOT,
  on: v.optional(PieceName),
  turns: v.optional(PieceName),
  wheel: v.optional(Length),
  angle: Angle,
  looks: v.optional(v.literal('down')),
  x2: v.optional(Coordinate),
  y2: v.optional(Coordinate),
  on2: v.optional(PieceName),
} satisfies EveryField<PlacedPart>);

const TapeSchema = v.object({ points: Points, width: v.optional(Length, 20) } satisfies EveryField<Tape>);
const MatLength = v.pipe(v.number(), v.minValue(SMALLEST_MAT));

/** The shape of an invention in a file. `faults.ts` has the rules that join its fields. */
export const InventionSchema: v.GenericSchema<unknown, Invention> = v.object({
  view: v.optional(v.picklist(['side', 'top']), 'side'),
  size: v.optional(v.strictTuple([MatLength, MatLength])),
  pieces: v.optional(v.array(PieceSchema), []),
  joints: v.optional(v.array(JointSchema), []),
  parts: v.optional(v.array(PartSchema), []),
  tape: v.optional(v.array(TapeSchema)),
  backdrop: v.optional(v.string()),
  // An empty one is a picture that storage has lost, which must not cost the child the rest.
  pictures: v.optional(
    v.record(v.string(), v.union([v.literal(''), v.pipe(v.string(), v.regex(PICTURE_URL))])),
  ),
} satisfies EveryField<Invention>);
