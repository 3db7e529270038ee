import './layout.css';
import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { showsRoom } from '../crickets/room-view.ts';
import { screen } from '../projects/screen/screen.ts';
import { Later } from '../second-wave/load.tsx';
import { Table } from '../table/Table.tsx';
import { Alerts } from './Alerts.tsx';
import { ProgramRoom } from './ProgramRoom.tsx';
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
        <Later>{({ Guide }) => <Guide />}</Later>
      </div>
      <main class="rooms" data-shows-room={showsRoom.value}>
        <Contained>
          <Later>{({ LessonPlace }) => <LessonPlace />}</Later>
        </Contained>
        <Contained>
          <ProgramRoom />
        </Contained>
        <div class="table-room">
          <Contained>
            <Table
              controls={
                <Later meanwhile={<span class="icon-button" />}>{({ MuteButton }) => <MuteButton />}</Later>
              }
            />
          </Contained>
        </div>
      </main>
      <Contained key={screen.value}>
        <Later>{({ OpenWindow }) => <OpenWindow />}</Later>
      </Contained>
    </div>
  );
}
