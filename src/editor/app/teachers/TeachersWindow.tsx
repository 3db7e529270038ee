import './teachers.css';
import type { JSX } from 'preact';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Window } from '../../studio/Window.tsx';
import type { TeachersPage } from '../../studio/windows.ts';
import { OnDemand } from '../../ui/OnDemand.tsx';
import { PAGES, type PageEntry } from './pages.ts';

function Choices(): JSX.Element {
  const { windows } = useStudio();
  return (
    <div class="teachers-choices">
      {(Object.entries(PAGES) as [TeachersPage, PageEntry][]).map(([page, { Icon }]) => (
        <div key={page}>
          <Icon size={40} aria-hidden />
          <button
            type="button"
            aria-describedby={`teachers-${page}`}
            onClick={() => windows.openTeachers(page)}
          >
            {t(`teachers.pages.${page}`)}
          </button>
          <span id={`teachers-${page}`}>{t(`teachers.help.${page}`)}</span>
        </div>
      ))}
    </div>
  );
}

/** All of the teacher's tools, behind one entry. */
export function TeachersWindow(): JSX.Element {
  const { windows } = useStudio();
  const { page } = windows.teachers.value;
  const entry = page && PAGES[page];
  // Each has a key, so that the keyboard's focus starts afresh in it.
  return entry ? (
    <Window
      key={page}
      class="projects"
      title={t(`teachers.pages.${page}`)}
      onBack={() => windows.openTeachers()}
    >
      <OnDemand load={entry.load} loading="dock.loading" failed="dock.loadFailed">
        {({ Page }) => <Page />}
      </OnDemand>
    </Window>
  ) : (
    <Window key="choices" class="projects" title={t('teachers.title')}>
      <Choices />
    </Window>
  );
}
