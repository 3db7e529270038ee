// Fetched when the address holds a project that opens in Show.
import { Puzzle } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { explainRefusal } from '../../project/refusal-messages.ts';
import { openingOf, readFragment, writeFragment } from '../../project/share-link.ts';
import { t } from '../i18n/translate.ts';
import type { Studio } from '../studio/studio.ts';
import { Button } from '../ui/buttons.tsx';
import { VisitorsShow } from './VisitorsShow.tsx';

/** The address keeps the project, so a reload shows it again. Any other address starts the page afresh. */
export function LinkedShow({ studio }: { studio: Studio }): JSX.Element {
  const project = useMemo(() => readFragment(location.hash), []);
  const isKiosk = useMemo(() => openingOf(location.hash) === 'kiosk', []);
  useLayoutEffect(() => studio.listen('hashchange', () => location.reload()), []);

  if ('cause' in project)
    return (
      <main class="waiting">
        <p role="alert">{t('projects.refusedLink', { reason: explainRefusal(project, t) })}</p>
        {!isKiosk && (
          <Button look="primary" label={t('show.openKatydid')} onClick={() => (location.hash = '')} />
        )}
      </main>
    );
  const seeInside = (): void => {
    location.hash = writeFragment(project);
  };
  return (
    <VisitorsShow
      studio={studio}
      project={project}
      isKiosk={isKiosk}
      actions={<Button icon={Puzzle} label={t('show.seeInside')} onClick={seeInside} />}
    />
  );
}
