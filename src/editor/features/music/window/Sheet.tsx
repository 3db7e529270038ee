import './sheet.css';
import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { KEYS_HINT_ID } from '../../../blocks/compositions/Footer.tsx';
import { lengthOf, type Score, USUAL_STEPS } from '../model/score.ts';
import type { OpenMusic } from '../open-music.ts';
import type { Player } from '../player.ts';

/** Text can hold far more steps than a page can draw. Those beyond this are kept and played, but not shown. */
const MOST_COLUMNS = 512;

export function columnsOf(score: Score): number {
  return Math.min(lengthOf(score), MOST_COLUMNS);
}

/** It turns the page as it goes, until the child starts to work on the part that is in view. */
function Playhead({
  player,
  isFollowed,
}: {
  player: Player;
  isFollowed: RefObject<boolean>;
}): JSX.Element | null {
  const bar = useRef<HTMLDivElement>(null);
  const step = player.step.value;
  useLayoutEffect(() => {
    const sheet = bar.current?.closest('.sheet');
    if (!bar.current || !sheet) isFollowed.current = true;
    else if (isFollowed.current) {
      const { offsetLeft, offsetWidth, parentElement } = bar.current;
      const room = sheet.clientWidth - (parentElement?.offsetLeft ?? 0);
      const isInView =
        offsetLeft >= sheet.scrollLeft - 1 && offsetLeft + offsetWidth <= sheet.scrollLeft + room + 1;
      if (!isInView) sheet.scrollLeft = offsetLeft;
    }
  }, [step]);
  return step === undefined || step >= MOST_COLUMNS ? null : (
    <div ref={bar} class="playhead" style={{ '--at': step }} />
  );
}

interface SheetProps {
  readonly openComposition: OpenMusic;
  readonly sheet: RefObject<HTMLDivElement | null>;
  readonly name: string;
  readonly rows: number;
  /** What stands beside the rows, and stays in view. */
  readonly side: ComponentChildren;
  readonly children: ComponentChildren;
  /** The step that the ruler marks. */
  readonly marked?: number;
  /** Given if the sheet as a whole takes the keyboard. */
  onKeyDown?(event: KeyboardEvent): void;
  onRuler?(event: MouseEvent): void;
}

/** The scrolling paper of both editors: steps run across under a ruler, and a playhead passes over them. */
export function Sheet({
  openComposition,
  sheet,
  name,
  rows,
  side,
  children,
  marked,
  onKeyDown,
  onRuler,
}: SheetProps): JSX.Element {
  const isFollowed = useRef(true);
  const columns = columnsOf(openComposition.score.value);
  const stopFollowing = (): void => {
    isFollowed.current = openComposition.player.step.peek() === undefined;
  };
  const role = onKeyDown
    ? ({ role: 'application', tabIndex: 0, onKeyDown } as const)
    : ({ role: 'group' } as const);
  return (
    <div
      class="sheet-frame"
      onPointerDown={stopFollowing}
      onWheel={stopFollowing}
      onKeyDownCapture={stopFollowing}
    >
      <div
        ref={sheet}
        class="sheet"
        data-fits={columns <= USUAL_STEPS}
        {...{ ...role, 'aria-label': name, 'aria-describedby': KEYS_HINT_ID }}
        style={{ '--steps': columns, '--rows': rows }}
      >
        <div class="sheet-corner" />
        <div class="sheet-ruler" aria-hidden onClick={onRuler}>
          {Array.from({ length: columns }, (_, step) => (
            <span key={step} data-marked={step === marked}>
              {step + 1}
            </span>
          ))}
        </div>
        <div class="sheet-side">{side}</div>
        <div class="sheet-body">
          <Playhead player={openComposition.player} isFollowed={isFollowed} />
          {children}
        </div>
      </div>
    </div>
  );
}
