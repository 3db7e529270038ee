import './program-room.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { CategoryRail } from '../features/toolbar/CategoryRail.tsx';
import { Readout } from '../features/toolbar/Readout.tsx';
import { Toolbar } from '../features/toolbar/Toolbar.tsx';
import { ViewControls } from '../features/toolbar/ViewControls.tsx';
import { t } from '../i18n/translate.ts';
import { useStudio } from '../studio/context.ts';
import { Panes } from '../studio/panes.ts';
import { StartBoth } from '../studio/StartBoth.tsx';
import { Slot } from '../studio/slots.tsx';
import { Toast } from '../studio/Toast.tsx';
import { connectFirstScreen } from './connect.ts';
import { Dock } from './dock/Dock.tsx';
import { Later } from './load-deferred.tsx';

/** The palette, the tools and the workspace. */
export function ProgramRoom(): JSX.Element {
  const studio = useStudio();
  const { dock, view } = studio;

  const workspace = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => connectFirstScreen(studio, workspace.current as HTMLElement), []);

  const { compact, showsTable } = studio.get(Panes);
  const isCovered = showsTable.value || studio.isBuilding.value;
  const showsBlocks = view.value === 'blocks';
  return (
    <div
      class="program-room"
      data-view={view.value}
      data-dock={dock.size.value}
      data-dock-tab={dock.shownTab.value}
      inert={isCovered}
    >
      <CategoryRail />
      <h2 class="palette-heading">{t(`blocks.categories.${studio.tools.openCategory.value}`)}</h2>
      <Toolbar />
      <div ref={workspace} class="workspace" />
      {showsBlocks && <ViewControls />}
      <Later>
        {({ TextRoom, Help, Notes, CompositionWindow }) => (
          <>
            <TextRoom />
            <Help />
            {showsBlocks && <Notes />}
            <CompositionWindow />
          </>
        )}
      </Later>
      <div class="news">
        {showsBlocks && <StartBoth />}
        {showsBlocks && <Readout />}
        <Later>{({ SoundTrouble }) => <SoundTrouble />}</Later>
        {showsBlocks && !compact.value && <Later>{({ LessonInvitation }) => <LessonInvitation />}</Later>}
        {!isCovered && <Toast />}
      </div>
      <Dock>{!isCovered && <Slot name="clockControls" />}</Dock>
    </div>
  );
}
