import type { JSX } from 'preact';
import { BoardWindow } from '../features/board/BoardWindow.tsx';
import { ExamplesWindow } from '../features/examples/ExamplesWindow.tsx';
import { LessonList, openLessonTitle, useLinkedLesson } from '../features/lessons/entry-points.tsx';
import { WhoIsMaking } from '../features/names/WhoIsMaking.tsx';
import { ProjectsScreen } from '../features/projects/screen/ProjectsScreen.tsx';
import { ShareWindow } from '../features/projects/screen/ShareWindow.tsx';
import { t } from '../i18n/translate.ts';
import { useStudio } from '../studio/context.ts';
import { Window } from '../studio/Window.tsx';
import { OnDemand } from '../ui/OnDemand.tsx';
import { OTHER_FILES } from './other-files.ts';
import { TeachersWindow } from './teachers/TeachersWindow.tsx';

const loadHandIn = (): Promise<typeof import('../features/hand-in/HandIn.tsx')> =>
  import('../features/hand-in/HandIn.tsx');
const loadPrint = (): Promise<typeof import('./InventionPrint.tsx')> => import('./InventionPrint.tsx');
const loadShow = (): Promise<typeof import('./OwnShow.tsx')> => import('./OwnShow.tsx');

function ShownWindow(): JSX.Element | null {
  const { windows } = useStudio();
  const lesson = useLinkedLesson();
  switch (windows.shown.value) {
    case 'board':
      return <BoardWindow />;
    case 'examples':
      return (
        <ExamplesWindow>
          <LessonList />
        </ExamplesWindow>
      );
    case 'projects':
      return <ProjectsScreen otherFiles={OTHER_FILES} />;
    case 'share':
      return <ShareWindow lesson={lesson} />;
    case 'teachers':
      return <TeachersWindow />;
    case 'hand-in':
      return (
        <Window class="handing-in" title={t('handIn.title')}>
          <OnDemand load={loadHandIn} loading="dock.loading" failed="dock.loadFailed">
            {({ HandIn }) => <HandIn lessonTitle={openLessonTitle} />}
          </OnDemand>
        </Window>
      );
    case 'print':
      return (
        <Window class="projects" title={t('print.title')}>
          <OnDemand load={loadPrint} loading="dock.loading" failed="dock.loadFailed">
            {({ InventionPrint }) => <InventionPrint />}
          </OnDemand>
        </Window>
      );
    case 'show':
      return (
        <Window key="show" class="whole-screen" title={t('show.title')}>
          <OnDemand load={loadShow} loading="dock.loading" failed="dock.loadFailed">
            {({ OwnShow }) => <OwnShow />}
          </OnDemand>
        </Window>
      );
    case undefined:
      return null;
  }
}

/** The window that covers the editor, if one does. */
export function OpenWindow(): JSX.Element {
  return (
    <>
      <ShownWindow />
      <WhoIsMaking />
    </>
  );
}
