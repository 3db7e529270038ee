import type { JSX } from 'preact';
import { UNO_HARDWARE } from '../../../../board/uno/hardware.ts';
import type { CricketSetup } from '../../../../project/project.ts';
import { t } from '../../../i18n/translate.ts';
import { partsIn } from './circuits.ts';
import { WiringPicture } from './WiringPicture.tsx';

/** Nothing, if the Cricket has no part to wire. */
export function PrintedWiring({ cricket }: { cricket: CricketSetup }): JSX.Element | null {
  const parts = partsIn(cricket.ports, UNO_HARDWARE);
  if (parts.length === 0) return null;
  return (
    <>
      <p>{t('board.beforeWiring')}</p>
      <WiringPicture parts={parts} side="left" />
    </>
  );
}
