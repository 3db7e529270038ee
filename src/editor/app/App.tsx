import './layout.css';
import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { Table } from '../features/table/Table.tsx';
import { Alerts } from '../studio/Alerts.tsx';
import { useStudio } from '../studio/context.ts';
import { DeferredCode, Later } from './load-deferred.tsx';
import { ProgramRoom } from './ProgramRoom.tsx';
import { TopBar } from './TopBar.tsx';

/** A part that fails to draw leaves the rest standing, so that the child can still save. */
function Contained({ children }: { children: ComponentChildren }): JSX.Element {
  const [error] = useErrorBoundary((thrown) => reportError(thrown));
  return <>{error ? <div /> : children}</>;
}

export function App(): JSX.Element {
  const studio = useStudio();
  const deferred = studio.get(DeferredCode).connected.value;
  return (
    <div class="app">
      <TopBar />
      <div>
        {!studio.windows.shown.value && <Alerts />}
        <Later>{({ Guide }) => <Guide />}</Later>
      </div>
      <main
        class="rooms"
        data-shows-room={studio.roomView.isShown.value}
        data-is-building={studio.isBuilding.value}
        data-has-panel={!!studio.dock.shownTab.value}
        data-has-lesson={!!deferred && !!studio.get(deferred.LessonProgress).openBookmark.value}
      >
        <Contained>
          <Later>{({ LessonPlace }) => <LessonPlace />}</Later>
        </Contained>
        <Contained>
          <ProgramRoom />
        </Contained>
        <div class="table-room" inert={studio.isBuilding.value}>
          <Contained>
            <Later>{({ InventionOnTable }) => <InventionOnTable />}</Later>
          </Contained>
          <div class="table-holder">
            <Contained>
              <Table
                controls={
                  <Later meanwhile={<span class="icon-button" />}>{({ MuteButton }) => <MuteButton />}</Later>
                }
              />
            </Contained>
          </div>
        </div>
        <Contained key={studio.isBuilding.value}>
          <Later>{({ BuildRoom }) => <BuildRoom />}</Later>
        </Contained>
      </main>
      <Contained key={studio.windows.shown.value}>
        <Later>{({ OpenWindow }) => <OpenWindow />}</Later>
      </Contained>
    </div>
  );
}
