import type { JSX } from 'preact';
import { MICROBIT_HARDWARE } from '../../../../board/microbit/hardware.ts';
import { UNO_HARDWARE } from '../../../../board/uno/hardware.ts';
import type { CricketSetup } from '../../../../project/project.ts';
import { t } from '../../../i18n/translate.ts';
import { partsIn } from './circuits.ts';
import { RingsPicture } from './RingsPicture.tsx';
import { WiringPicture } from './WiringPicture.tsx';

/** Nothing, if the Cricket has no part to wire. */
export function PrintedWiring({ cricket }: { cricket: CricketSetup }): JSX.Element | null {
  const hasRings = cricket.body === 'microbit';
  const parts = partsIn(cricket.ports, hasRings ? MICROBIT_HARDWARE : UNO_HARDWARE);
  if (parts.length === 0) return null;
  return (
    <>
      <p>{t(hasRings ? 'board.microbit.beforeWiring' : 'board.beforeWiring')}</p>
      {hasRings ? <RingsPicture parts={parts} /> : <WiringPicture parts={parts} side="left" />}
    </>
  );
}
