import type { Image, WhenImage } from '../compiler/image.ts';
import type { RunningStack, Track } from '../cricket/cricket.ts';
import type { BoardEvent } from './board-events.ts';
import type { BoardState } from './board-state.ts';
import type { ConnectedBoard } from './description.ts';
import { excessOf } from './fit.ts';
import { lacksOf } from './lacks.ts';

export type Refusal = Extract<BoardEvent, { type: 'too-big' | 'unsupported' }>;

interface Sending {
  readonly track: Track;
  readonly image: Image;
  /** With it, the two take the place of everything. */
  readonly second: Image | undefined;
  readonly whens: readonly WhenImage[];
  /** It becomes part of the button's program, and its `when` stacks replace the board's. */
  readonly isForButton: boolean;
}

/** Why the board could not run this, found before a byte is sent. */
export function findRefusal(
  { abilities, profile }: ConnectedBoard,
  state: BoardState,
  sending: Sending,
): Refusal | undefined {
  const { track, image, second, whens } = sending;
  const images = second ? [image, second] : [image];
  const lacks = lacksOf(images, whens, abilities, profile);
  if (lacks.length > 0) return { type: 'unsupported', lacks };
  const beside = second ? [] : imagesBeside(state, sending);
  const excess = excessOf([...images, ...whens], abilities.limits, track, beside);
  return excess && { type: 'too-big', excess };
}

/** Those of the stacks that would go on running. */
function imagesBeside({ running, sent }: BoardState, { track, image, isForButton }: Sending): Image[] {
  const givesWay = (stack: RunningStack): boolean =>
    stack.track.startsWith('when')
      ? isForButton
      : track === 'first' && stack.track === 'second' && stack.image !== sent.kept.second?.image;
  const beside = running.filter(
    (stack) => stack.track !== track && stack.image.layout === image.layout && !givesWay(stack),
  );
  return [...new Set(beside.map((stack) => stack.image))];
}
