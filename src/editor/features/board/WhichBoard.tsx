import { CircleCheck } from 'lucide-preact';
import type { JSX } from 'preact';
import { MICROBIT } from '../../../board/microbit/profile.ts';
import { UNO } from '../../../board/uno/profile.ts';
import { t } from '../../i18n/translate.ts';
import { MicrobitPicture } from '../../parts/shared/MicrobitArt.tsx';
import { useStudio } from '../../studio/context.ts';
import { BoardConnection } from './connection.ts';
import { UNO as UNO_SIZE, Uno } from './wiring/Uno.tsx';

function UnoPicture(): JSX.Element {
  const { width, height, plug } = UNO_SIZE;
  return (
    <svg viewBox={`${-plug} 0 ${height + plug} ${width}`} aria-hidden="true">
      <g transform={`translate(0 ${width}) rotate(-90)`}>
        <Uno used={new Map()} />
      </g>
    </svg>
  );
}

const CHOICES = [
  { id: 'microbit', profile: MICROBIT, Picture: MicrobitPicture },
  { id: 'uno', profile: UNO, Picture: UnoPicture },
] as const;

/** It starts as the one that suits the Cricket's body. Picking changes nothing in the project. */
export function WhichBoard(): JSX.Element {
  const connection = useStudio().get(BoardConnection);
  return (
    <fieldset class="which-board">
      <legend>{t('board.which')}</legend>
      {CHOICES.map(({ id, profile, Picture }) => (
        <button
          key={id}
          type="button"
          aria-pressed={connection.profile.value === profile}
          onClick={() => connection.pick(profile)}
        >
          <Picture />
          <span>
            {connection.profile.value === profile && <CircleCheck size={16} aria-hidden />}
            {t(`board.which.${id}`)}
          </span>
        </button>
      ))}
    </fieldset>
  );
}
