import type { JSX } from 'preact';
import { BoardWindow } from '../board/BoardWindow.tsx';
import { ExamplesWindow } from '../examples/ExamplesWindow.tsx';
import { LessonList } from '../lessons/Doors.tsx';
import { MarkingWindow } from '../marking/MarkingWindow.tsx';
import { ProjectsScreen } from '../projects/screen/ProjectsScreen.tsx';
import { ShareWindow } from '../projects/screen/ShareWindow.tsx';
import { screen } from '../projects/screen/screen.ts';

/** The window that covers the editor, if one does. */
export function OpenWindow(): JSX.Element | null {
  switch (screen.value) {
    case 'board':
      return <BoardWindow />;
    case 'examples':
      return (
        <ExamplesWindow>
          <LessonList />
        </ExamplesWindow>
      );
    case 'projects':
      return <ProjectsScreen />;
    case 'share':
      return <ShareWindow />;
    case 'marking':
      return <MarkingWindow />;
    case undefined:
      return null;
  }
}
