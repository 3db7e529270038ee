import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Spot, View } from '../../../../invention/invention.ts';
import type { Stall } from '../../../../invention/world/events.ts';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { useFlashLimited } from '../../../ui/use-flash-limited.ts';
import { pieceNamed } from '../edits/things.ts';
import { xy } from '../paper/follow.ts';
import { Highlight } from '../paper/Highlight.tsx';
import { Upright, useLive, useScene } from '../paper/scene.tsx';
import { Words } from '../paper/Words.tsx';
import type { PartProps } from './kinds/look.ts';
import { labelNow } from './Label.tsx';

/** In millimetres. Under a label that is any lower there is no room for words. */
const BELOW_FROM = 6;
const BURST = 'M0-12l3 7 8-3-5 7 7 5-8 1 1 8-6-6-6 6 1-8-8-1 7-5-5-7 8 3z';
const STRAIN = 'M-22-9q-4 9 0 18M-28-13q-6 13 0 26M22-9q4 9 0 18M28-13q6 13 0 26';

function causeOf({ on, y }: Stall, view: View | undefined): string {
  if (on === undefined) return t('build.stall.held');
  if (on !== null) return t('build.stall.piece', { piece: on });
  return view === 'side' && y < 2 ? t('build.stall.ground') : t('build.stall.wall');
}

/** A motor or a servo that cannot turn strains, and marks what it is caught on. */
export function StallSigns({ part, index, label }: PartProps & { label: Spot }): JSX.Element | null {
  const scene = useScene();
  const { notices, project, runtime } = useStudio();
  const watchStall = (): Stall | undefined => runtime.invention.watch()?.partAt(index)?.stall;
  const cause = useFlashLimited(() => {
    const stall = watchStall();
    return stall && causeOf(stall, project.invention.value?.view);
  });
  const blocker = pieceNamed(scene.invention, useLive(() => watchStall()?.on, [index]).value);
  const caught = useLive(
    ({ pixel }) => {
      const stall = watchStall();
      return stall?.on === undefined ? 'scale(0)' : `translate(${xy(stall)}) scale(${pixel.value})`;
    },
    [index],
  );
  useEffect(() => {
    if (cause) notices.announce(cause);
  }, [cause]);
  if (!cause) return null;

  return (
    <g class="build-stall">
      {blocker && <Highlight piece={blocker} colour="#ff7a6b" />}
      <path
        d={BURST}
        transform={caught}
        fill="var(--wand)"
        stroke="var(--danger)"
        stroke-width="2"
        stroke-linejoin="round"
      />
      <Upright at={({ watch }) => watch()?.partAt(index) ?? { x: 0, y: 0 }}>
        <g class="build-strain" fill="none" stroke-linecap="round">
          <path d={STRAIN} stroke="#fff" stroke-width="6" />
          <path d={STRAIN} stroke="var(--danger)" stroke-width="3" />
        </g>
      </Upright>
      <Upright at={(now) => labelNow(now, part, label)}>
        <Words y={label.y > part.y || label.y < BELOW_FROM ? -17 : 17} colour="var(--danger)">
          {cause}
        </Words>
      </Upright>
    </g>
  );
}
