import type { Invention, Piece, Pose } from '../../../../invention/invention.ts';
import type { PartState } from '../../../../invention/world/events.ts';
import type { DeviceKind } from '../../../../language/kit.ts';
import { isError } from '../../../../language/problems.ts';
import type { MarkedCricket } from '../../../../scenario/marking.ts';
import { readScript, scriptLinesIn } from '../../../../scenario/script.ts';
import { type Participant, Simulation } from '../../../../scenario/simulation.ts';
import type { TraceEvent } from '../../../../scenario/trace.ts';
import type { NameIn } from '../../../i18n/translate.ts';

/** In milliseconds: one step of the physics. */
const FRAME = 5;

/** What an invention did in place of a deed, with the values of its message. */
export interface Shortfall {
  readonly what: NameIn<'lessons.shortfalls'>;
  readonly values?: Readonly<Record<string, string | number>>;
}

/** One moment of a run. It reads the run itself, so it is stale once the next has come. */
export interface Frame {
  readonly time: number;
  /** Since the frame before. */
  readonly events: readonly TraceEvent[];
  poseOf(piece: Piece): Pose;
  touches(piece: Piece, other: Piece): boolean;
  /** The parts of one kind that are on the mat. */
  partsOf(kind: DeviceKind): (PartState & { readonly turns?: string })[];
}

/** An invention and its programs, which a deed may run as often as it needs. */
export class Stage {
  /** A program has an error, which explains more than any shortfall would. */
  hasError: boolean;
  private readonly participants: readonly Participant[];

  /** `duration` is in milliseconds. */
  constructor(
    readonly invention: Invention,
    room: readonly MarkedCricket[],
    readonly duration: number,
  ) {
    this.participants = room.flatMap(({ name, script, load }) => (load ? [{ name, script, load }] : []));
    this.hasError = this.participants.length < room.length;
  }

  /** A run from power-on. `instead` is an input for every Cricket at the start, such as `power off`. */
  *frames(instead?: string): Generator<Frame> {
    if (this.hasError) return;
    const { invention, duration } = this;
    const text = instead ? `;; at 0 ${instead}` : '';
    const { inputs = [] } = readScript(scriptLinesIn({ name: 'deed', text })).script;
    const events: TraceEvent[] = [];
    const simulation = new Simulation(
      this.participants.map(({ script, ...each }) => ({
        ...each,
        script: { ...script, duration, inputs: [...(script.inputs ?? []), ...inputs] },
      })),
      {
        event: (event) => events.push(event),
        finding: (finding) => {
          this.hasError ||= !instead && isError(finding);
        },
      },
    );
    const world = simulation.invention?.world;
    if (!world) return;
    const poseOf: Frame['poseOf'] = (piece) => world.poseOf(piece.name) ?? { angle: 0, ...piece };
    const touches: Frame['touches'] = (piece, other) => world.touches(piece.name, other.name);
    // A lamp's state is slow to work out, so only the kind that is wanted is asked for its own.
    const kinds = invention.parts.map((_, index) => world.partAt(index)?.kind);
    const partsOf: Frame['partsOf'] = (kind) =>
      invention.parts.flatMap(({ turns }, index) => {
        const state = kinds[index] === kind && world.partAt(index);
        return state ? { ...state, turns } : [];
      });
    do {
      const next = simulation.now + FRAME;
      simulation.stepWhile(() => simulation.now < next);
      yield { time: simulation.now, events: events.splice(0), poseOf, touches, partsOf };
    } while (!simulation.isOver && !this.hasError);
  }
}
