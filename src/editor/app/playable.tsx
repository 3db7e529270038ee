import '@fontsource-variable/nunito/index.css';
import '../ui/base.css';
import { Download } from 'lucide-preact';
import { render } from 'preact';
import { readProject } from '../../project/file-format.ts';
import { explainRefusal } from '../../project/refusal-messages.ts';
import { t } from '../i18n/translate.ts';
import { download } from '../studio/download.ts';
import { Studio } from '../studio/studio.ts';
import { Button } from '../ui/buttons.tsx';
import { ignoreSecondClicks } from '../ui/double-click.ts';
import { VisitorsShow } from './VisitorsShow.tsx';

/** Shows the project that `project/playable-page.ts` has put in the page. */
export function start(): void {
  // The page takes it away in a browser that is too old.
  const element = document.getElementById('app');
  if (!element) return;
  const holder = document.getElementById('project');
  const text = holder?.textContent ?? '';
  const project = readProject(text);
  ignoreSecondClicks();
  render(
    'cause' in project ? (
      <p class="waiting" role="alert">
        {t('show.refusedPage', { reason: explainRefusal(project, t) })}
      </p>
    ) : (
      <VisitorsShow
        studio={new Studio(element)}
        project={project}
        isKiosk={holder?.hasAttribute('data-kiosk')}
        actions={
          <Button
            icon={Download}
            label={t('show.saveProject')}
            onClick={() => download(project.name, 'katydid', text)}
          />
        }
      />
    ),
    element,
  );
  document.body.dataset.started = '';
}
