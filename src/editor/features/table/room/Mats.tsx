import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useStudio } from '../../../studio/context.ts';
import { CricketContext } from '../../../studio/cricket-context.ts';
import { Slot } from '../../../studio/slots.tsx';
import { Mat } from '../Mat.tsx';
import { CARD_GAP, type CardGrid, fitCards } from './fit-cards.ts';

/** Every mat stays in the page, seen or not, so that a covered sensor stays covered and a microphone listens on. */
export function Mats(): JSX.Element {
  const studio = useStudio();
  const floor = useRef<HTMLDivElement>(null);
  const [grid, setGrid] = useState<CardGrid>();
  const all = studio.runtime.liveCrickets.value;
  const isRoom = studio.roomView.isShown.value;

  useLayoutEffect(() => {
    const element = floor.current;
    if (!isRoom || !element) return undefined;
    const fit = (): void => setGrid(fitCards(all.length, element.offsetWidth, element.offsetHeight));
    const observer = new ResizeObserver(fit);
    observer.observe(element);
    fit();
    return () => observer.disconnect();
  }, [isRoom, all.length]);

  const style = grid && {
    '--columns': grid.columns,
    '--card-height': `${grid.height}px`,
    '--card-gap': `${CARD_GAP}px`,
  };
  return (
    <div ref={floor} class="mats" style={style}>
      {all.map((liveCricket, index) => (
        <CricketContext.Provider key={liveCricket} value={liveCricket}>
          <section
            class="cricket-card"
            data-place={`mat:${index}`}
            data-cricket={index}
            aria-label={isRoom ? liveCricket.name.value : undefined}
            hidden={!isRoom && liveCricket !== studio.runtime.facing.value}
          >
            {isRoom && <Slot name="cardHeading" />}
            <div class="mat-holder">
              <Mat />
            </div>
          </section>
        </CricketContext.Provider>
      ))}
    </div>
  );
}
