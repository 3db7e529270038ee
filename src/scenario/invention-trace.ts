import type { Pose } from '../invention/invention.ts';
import type { WorldEvent } from '../invention/world/events.ts';
import type { Port } from '../language/kit.ts';
import { keyOf } from '../language/spelling.ts';
import { UP_TO_100, WHOLE_NUMBER } from '../parts/shared/marking-rules.ts';
import type { Recorded } from '../parts/soundbox/recorded.ts';
import type { LineType } from './line-types.ts';

type Ring = {
  readonly type: 'ring';
  readonly piece: string;
  readonly sound: number | Recorded;
  readonly volume: number;
};
type Followed = { readonly type: 'piece'; readonly piece: string } & Pose;

/** The lines that an invention adds to a trace. Only a stall is of one Cricket. */
export type InventionOutput = { readonly type: 'stall'; readonly port: Port } | Ring | Followed;

export function outputOf(event: WorldEvent): InventionOutput | undefined {
  if (event.type === 'stall') return { type: 'stall', port: event.port };
  if (event.type !== 'ring') return undefined;
  return { type: 'ring', piece: event.piece, sound: event.sound, volume: event.volume };
}

export function followedAt(piece: string, { x, y, angle }: Pose): Followed {
  // Adding 0 turns -0 into 0.
  const tenths = (value: number): number => Math.round(value * 10) / 10 + 0;
  return { type: 'piece', piece, x: tenths(x), y: tenths(y), angle: tenths(angle) };
}

export function describeFollowed({ piece, x, y, angle }: Followed): string {
  return `piece ${piece} x ${x.toFixed(1)} y ${y.toFixed(1)} angle ${angle.toFixed(1)}`;
}

/** A followed piece's lines are not among them, since no check can be about those. */
export const INVENTION_LINES: Readonly<Record<string, LineType>> = {
  stall: { write: () => '', shapes: [[]], hasPort: true, phrases: () => ({ did: 'deeds.stall' }) },
  ring: {
    // The key, since that is what a check has of the name.
    write: ({ piece, sound, volume }: Ring) =>
      `piece ${keyOf(piece)} ${typeof sound === 'number' ? `sound ${sound}` : `recording ${keyOf(sound.name)}`} volume ${volume}`,
    shapes: [
      ['piece', /./, 'sound', WHOLE_NUMBER, 'volume', UP_TO_100],
      ['piece', /./, 'recording', /./, 'volume', UP_TO_100],
    ],
    isOfInvention: true,
    strictDetails: 2,
    looseDetails: 2,
    phrases: ([, piece]) => ({ did: piece ? 'deeds.ring.piece' : 'deeds.ring.any', values: { piece } }),
  },
};
