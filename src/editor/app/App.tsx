import './layout.css';
import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { Alerts } from '../studio/Alerts.tsx';
import { useStudio } from '../studio/context.ts';
import { Panes } from '../studio/panes.ts';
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
  const Table = studio.get(DeferredCode).table.value?.Table;
  const { compact, showsTable } = studio.get(Panes);
  const isStrip = !!compact.value && !showsTable.value;
  return (
    <div class="app">
      <TopBar />
      <div>
        {!studio.windows.shown.value && <Alerts />}
        <Later>{({ Guide }) => <Guide />}</Later>
        <Contained>
          <Later>{({ MakerPlace }) => <MakerPlace />}</Later>
        </Contained>
        <Later>{({ TeachersComment }) => <TeachersComment />}</Later>
      </div>
      <main
        class="rooms"
        data-shows-table={showsTable.value}
        data-is-building={studio.isBuilding.value}
        data-has-lesson={!!deferred && !!studio.get(deferred.LessonProgress).openBookmark.value}
      >
        <Contained>
          <Later>{({ LessonPlace }) => <LessonPlace />}</Later>
        </Contained>
        <Contained>
          <ProgramRoom />
        </Contained>
        <div class="table-room" data-is-strip={isStrip} inert={studio.isBuilding.value}>
          <Contained>
            <Later>{({ InventionOnTable }) => <InventionOnTable />}</Later>
          </Contained>
          <div class="table-holder">
            <Contained>
              {Table && (
                <Table
                  controls={
                    <Later meanwhile={<span class="icon-button" />}>
                      {({ MuteButton }) => <MuteButton />}
                    </Later>
                  }
                />
              )}
            </Contained>
          </div>
          {isStrip && <Later>{({ LessonInvitation }) => <LessonInvitation />}</Later>}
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
