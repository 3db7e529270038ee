import { BoardLink } from './board-link.ts';
import type { SerialLine, Timer } from './line.ts';
import type { BoardProfile, FlashFailure, Progress } from './profile.ts';

export type InstallFailure = FlashFailure | { readonly cause: 'does-not-start' };

/** Flashes a board's firmware, and gives a link that it has answered. No other link may be using the line. */
export async function install(
  line: SerialLine,
  timer: Timer,
  profile: BoardProfile,
  progress?: Progress,
): Promise<BoardLink | InstallFailure> {
  const failure = await profile.flash?.(line, timer, progress);
  if (failure) return failure;
  const link = new BoardLink(line, timer);
  const { state } = await link.greet();
  if (state === 'ready' && !link.isOutdated) return link;
  await link.close();
  return { cause: state === 'lost' ? 'unplugged' : 'does-not-start' };
}
