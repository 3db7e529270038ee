import { Bug, CircuitBoard, Copy, Eye, EyeOff, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { changeBody } from '../../../runtime/change-body.ts';
import { addCricket } from '../../../studio/add-cricket.ts';
import { useStudio } from '../../../studio/context.ts';
import { useCricket } from '../../../studio/cricket-context.ts';
import { ProjectName } from '../../../ui/ProjectName.tsx';
import { Choice } from '../../../ui/popovers/Menu.tsx';
import { removeCricket, renameCricket } from './actions.ts';

/** What is in the menu of the Cricket that faces the Beamer. */
export function CricketChoices(): JSX.Element {
  const studio = useStudio();
  const liveCricket = useCricket();
  const isAway = liveCricket.simulated.isTurnedAway;
  const other = liveCricket.body.value === 'microbit' ? 'cricket' : 'microbit';
  return (
    <>
      <ProjectName
        name={liveCricket.name.value}
        label={t('crickets.name')}
        onRename={(typed) => renameCricket(studio, liveCricket, typed)}
      />
      <Choice shape="row" onChoose={() => addCricket(studio, liveCricket)}>
        <Copy size={20} aria-hidden />
        <span>
          {t('crickets.twin')} <small>{t('crickets.twinHelp')}</small>
        </span>
      </Choice>
      <Choice shape="row" onChoose={() => changeBody(studio.runtime, other, liveCricket.setup.peek())}>
        {other === 'microbit' ? <CircuitBoard size={20} aria-hidden /> : <Bug size={20} aria-hidden />}
        <span>
          {t(`table.body.become.${other}`)} <small>{t(`table.body.about.${other}`)}</small>
        </span>
      </Choice>
      {studio.runtime.hasSeveral.value && (
        <>
          <Choice shape="row" onChoose={() => liveCricket.feel({ type: 'turn', isAway: !isAway })}>
            {isAway ? <Eye size={20} aria-hidden /> : <EyeOff size={20} aria-hidden />}
            <span>
              {isAway ? t('crickets.turnBack') : t('crickets.turnAway')}{' '}
              <small>{isAway ? t('crickets.turnBackHelp') : t('crickets.turnAwayHelp')}</small>
            </span>
          </Choice>
          <Choice shape="row" onChoose={() => removeCricket(studio, liveCricket)}>
            <Trash2 size={20} aria-hidden />
            {t('crickets.remove')}
          </Choice>
        </>
      )}
    </>
  );
}
