import './table-invention.css';
import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Invention } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import type { Studio } from '../../../studio/studio.ts';
import { ChildsHand, play } from '../hand/playing.tsx';
import { Mat } from '../room/Mat.tsx';
import { PieceList } from '../room/PieceList.tsx';
import { TryButtons } from '../room/RunControls.tsx';
import { Builder } from '../state/builder.ts';
import { Divider } from './Divider.tsx';

/** The table has a camera and a pointer of its own, and no tool but the hand. */
class OnTable {
  /** Of the table, in percent. */
  readonly share: Signal<number> = signal(46);
  readonly builder: Builder;

  constructor(studio: Studio) {
    this.builder = new Builder(studio);
  }
}

/** The live invention above the Cricket, to watch and to play with while programming. */
export function TableInvention({ invention }: { invention: Invention }): JSX.Element {
  const studio = useStudio();
  const { builder, share } = studio.get(OnTable);
  return (
    <section
      class="table-invention"
      aria-label={t('build.invention')}
      style={{ flexBasis: `${share.value}%` }}
    >
      <div class="build-floor">
        <Mat
          builder={builder}
          begin={(point) => play(studio.runtime, point)}
          keysHelp={t('build.keysToPlay')}
        >
          <ChildsHand />
        </Mat>
        <PieceList invention={invention} />
      </div>
      <div class="table-invention-buttons">
        <TryButtons />
      </div>
      <Divider share={share} />
    </section>
  );
}
