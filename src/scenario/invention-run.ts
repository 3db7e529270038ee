import type { Cricket } from '../cricket/cricket.ts';
import type { Room } from '../cricket/room.ts';
import type { Invention } from '../invention/invention.ts';
import type { WorldStimulus } from '../invention/world/events.ts';
import { World } from '../invention/world/world.ts';
import { keyOf } from '../language/spelling.ts';
import type { Pair } from './invention-lines.ts';
import { followedAt, outputOf } from './invention-trace.ts';
import { type TouchChange, watchTouches } from './touches.ts';
import type { TraceEvent } from './trace.ts';

/** In milliseconds. */
const FOLLOW_INTERVAL = 100;

/** A piece's name as the invention spells it, if it has that piece. */
export function pieceNamed(invention: Invention | undefined, name: string): string | undefined {
  return invention?.pieces.find((piece) => keyOf(piece.name) === keyOf(name))?.name;
}

/** The invention in a scripted run. Scripts name its pieces in any case. */
export class InventionRun {
  steps = 0;
  /** When the followed pieces next get their lines. */
  nextSample: number;
  readonly world: World;
  private readonly followed: readonly string[];

  /** The Crickets go by their names, and the first is the one that a part belongs to unless it says otherwise. */
  constructor(
    private readonly invention: Invention,
    room: Room,
    private readonly crickets: ReadonlyMap<string, Cricket>,
    follow: readonly string[],
    private readonly emit: (event: TraceEvent) => void,
  ) {
    this.world = new World(invention, room, crickets);
    this.followed = [...new Set(follow.flatMap((name) => pieceNamed(invention, name) ?? []))];
    this.nextSample = this.followed.length > 0 ? 0 : Number.POSITIVE_INFINITY;
    this.world.listen((event) => {
      if (event.type === 'moved') this.steps++;
      const output = outputOf(event);
      if (!output) return;
      const cricket = 'cricket' in event && crickets.size > 1 ? event.cricket : undefined;
      emit({ time: event.time, ...(cricket !== undefined && { cricket }), ...output });
    });
  }

  /** False if it names a piece that is not there. */
  schedule(time: number, stimulus: WorldStimulus): boolean {
    if (!('piece' in stimulus)) {
      this.world.schedule(time, stimulus);
      return true;
    }
    const piece = pieceNamed(this.invention, stimulus.piece);
    if (piece !== undefined) this.world.schedule(time, { ...stimulus, piece });
    return piece !== undefined;
  }

  /** Gives a sensor back to the invention. */
  restore(time: number, owner: Cricket, stimulus: Extract<WorldStimulus, { type: 'auto' }>): void {
    for (const [cricket, each] of this.crickets)
      if (each === owner) this.world.schedule(time, { ...stimulus, cricket });
  }

  watch(pair: Pair, report: (change: TouchChange) => void): void {
    const [piece = '', other = ''] = pair.map((name) => pieceNamed(this.invention, name));
    watchTouches(this.world, [[piece, other]], 0, report);
  }

  /** To be called when the millisecond `nextSample` has just been run. */
  sample(): void {
    for (const piece of this.followed) {
      const pose = this.world.poseOf(piece);
      if (pose) this.emit({ time: this.nextSample, ...followedAt(piece, pose) });
    }
    this.nextSample += FOLLOW_INTERVAL;
  }
}
