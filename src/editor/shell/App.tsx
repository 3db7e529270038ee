import './layout.css';
import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { BoardWindow } from '../board/BoardWindow.tsx';
import { showsRoom } from '../crickets/room-view.ts';
import { ExamplesWindow } from '../examples/ExamplesWindow.tsx';
import { Guide } from '../examples/Guide.tsx';
import { LessonList, LessonPlace } from '../lessons/Doors.tsx';
import { MarkingWindow } from '../marking/MarkingWindow.tsx';
import { ProjectsScreen } from '../projects/screen/ProjectsScreen.tsx';
import { ShareWindow } from '../projects/screen/ShareWindow.tsx';
import { screen } from '../projects/screen/screen.ts';
import { Table } from '../table/Table.tsx';
import { Alerts } from './Alerts.tsx';
import { ProgramRoom } from './ProgramRoom.tsx';
import { MuteButton } from './SoundControls.tsx';
import { TopBar } from './TopBar.tsx';

/** A part that fails to draw leaves the rest standing, so that the child can still save. */
function Contained({ children }: { children: ComponentChildren }): JSX.Element {
  const [error] = useErrorBoundary((thrown) => reportError(thrown));
  return <>{error ? <div /> : children}</>;
}

export function App(): JSX.Element {
  return (
    <div class="app">
      <TopBar />
      <div>
        {!screen.value && <Alerts />}
        <Guide />
      </div>
      <main class="rooms" data-shows-room={showsRoom.value}>
        <Contained>
          <LessonPlace />
        </Contained>
        <Contained>
          <ProgramRoom />
        </Contained>
        <div class="table-room">
          <Contained>
            <Table controls={<MuteButton />} />
          </Contained>
        </div>
      </main>
      <Contained key={screen.value}>
        {screen.value === 'board' && <BoardWindow />}
        {screen.value === 'examples' && (
          <ExamplesWindow>
            <LessonList />
          </ExamplesWindow>
        )}
        {screen.value === 'projects' && <ProjectsScreen />}
        {screen.value === 'share' && <ShareWindow />}
        {screen.value === 'marking' && <MarkingWindow />}
      </Contained>
    </div>
  );
}
