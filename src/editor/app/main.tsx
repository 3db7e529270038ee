import '@fontsource-variable/nunito/index.css';
import '../ui/base.css';
import { render } from 'preact';
import { IS_SINGLE_FILE } from '../browser/edition.ts';
import type { Language } from '../i18n/languages.ts';
import { t } from '../i18n/translate.ts';
import { readNames } from '../model/names.ts';
import { Studio } from '../studio/studio.ts';
import { ignoreSecondClicks } from '../ui/double-click.ts';
import { OnDemand } from '../ui/OnDemand.tsx';
import { DeferredCode } from './load-deferred.tsx';
import { showStudio } from './show-studio.tsx';

async function openProjects(studio: Studio): Promise<void> {
  const code = studio.get(DeferredCode);
  // Only a computer with names, or an address with a project in it, needs more code before a project opens.
  const [names, link] = await Promise.all([
    readNames().length > 0 ? code.fetch() : undefined,
    location.hash ? code.withMessages(import('../features/projects/shared-project.ts')) : undefined,
  ]);
  await names?.askWhoIsMaking(studio);
  await studio.session.start(link?.takeSharedProject(studio));
}

const loadShow = (): Promise<typeof import('./LinkedShow.tsx')> => import('./LinkedShow.tsx');

/** The browser's projects are never opened, so a visitor can neither see nor change them. */
function showLink(studio: Studio): void {
  render(
    <OnDemand load={loadShow} loading="show.loading" failed="show.loadFailed">
      {({ LinkedShow }) => <LinkedShow studio={studio} />}
    </OnDemand>,
    studio.element,
  );
}

/** `missed` is a language that was wanted, and could not be loaded. */
export async function start(missed: Language | undefined): Promise<void> {
  // The page takes it away in a browser that is too old.
  const element = document.getElementById('app');
  if (!element) return;
  const studio = new Studio(element);
  studio.notices.watchForCrashes();
  ignoreSecondClicks();

  if (missed) studio.notices.showAlert(t('shell.language.notLoaded', { name: missed.name }));
  // As `openingOf` tells, which is not in the first load.
  if (location.hash.startsWith('#project-')) showLink(studio);
  else await showStudio(studio, openProjects(studio));
  studio.get(DeferredCode).connected.peek()?.surviveBrowserTranslation();
  document.body.dataset.started = '';

  // Only a secure address may have a service worker. Without one the page still works, but not offline.
  if (import.meta.env.PROD && !IS_SINGLE_FILE)
    navigator.serviceWorker?.register('./sw.js').catch(() => undefined);
}
