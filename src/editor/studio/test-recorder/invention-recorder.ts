import type { Invention } from '../../../invention/invention.ts';
import { STARTING_DAYLIGHT } from '../../../invention/world/events.ts';
import type { World } from '../../../invention/world/world.ts';
import { keyOf } from '../../../language/spelling.ts';
import { pairsToWatch } from '../../../scenario/goals.ts';
import { outputOf } from '../../../scenario/invention-trace.ts';
import type { PlayedInput } from '../../../scenario/recorded-run.ts';
import { type TouchChange, watchTouches } from '../../../scenario/touches.ts';
import type { TraceEvent } from '../../../scenario/trace.ts';

/** Each Cricket's name, and what a test calls it. The first comes first. */
type Labels = readonly (readonly [name: string, label: string | undefined])[];

/** Notes what is done to an invention, what it does, and which of its pieces meet. Times count from `start`. */
export class InventionRecorder {
  readonly touches: TouchChange[] = [];
  /** With its parts' Crickets as a test calls them. */
  readonly invention: Invention;
  private readonly stops: readonly (() => void)[];

  constructor(
    invention: Invention,
    world: World,
    labels: Labels,
    start: number,
    note: (line: PlayedInput | TraceEvent) => void,
  ) {
    const ownerOf = (wanted: string | undefined): Labels[number] | undefined =>
      labels.find(([name]) => wanted === undefined || keyOf(name) === keyOf(wanted));
    const parts = invention.parts.flatMap((part) => {
      const owner = ownerOf(part.cricket);
      return owner ? { ...part, cricket: owner[1] } : [];
    });
    this.invention = { ...invention, parts };
    if (world.daylight !== STARTING_DAYLIGHT)
      note({ time: 0, stimulus: { type: 'daylight', level: world.daylight } });
    this.stops = [
      watchTouches(world, pairsToWatch(invention), start, (change) =>
        this.touches.push({ ...change, time: change.time - start }),
      ),
      world.listen((event) => {
        const time = event.time - start;
        const output = outputOf(event);
        if (output)
          note({ ...output, time, cricket: 'cricket' in event ? ownerOf(event.cricket)?.[1] : undefined });
        if (event.type !== 'felt') return;
        const { stimulus } = event;
        note({
          time,
          stimulus,
          cricket: stimulus.type === 'auto' ? ownerOf(stimulus.cricket)?.[1] : undefined,
        });
      }),
    ];
  }

  stop(): void {
    for (const stop of this.stops) stop();
  }
}
