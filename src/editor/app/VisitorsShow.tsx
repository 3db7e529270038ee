import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Project } from '../../project/project.ts';
import type { ShowProps } from '../features/show/Show.tsx';
import { connectVisit, keepKiosk, setOut } from '../features/show/visiting.ts';
import { COSTUMES } from '../parts/costumes.ts';
import { RemoteKeypad } from '../parts/RemoteKeypad.tsx';
import { RealWorld } from '../parts/shared/real-world/RealWorld.tsx';
import { Wardrobe } from '../parts/shared/wardrobe.ts';
import { StudioContext } from '../studio/context.ts';
import { Slots } from '../studio/slots.tsx';
import type { Studio } from '../studio/studio.ts';
import { ShowScreen } from './ShowScreen.tsx';

interface Props extends ShowProps {
  readonly studio: Studio;
  readonly project: Project;
}

export function connectVisitor(studio: Studio, isKiosk = false): void {
  studio.get(Wardrobe).costumes.value = COSTUMES;
  // Asking for a camera or a microphone would open the browser's own windows.
  studio.get(Slots).fill({ remoteKeypad: RemoteKeypad, realWorld: isKiosk ? undefined : RealWorld });
  connectVisit(studio);
}

/** The whole page, for a link that opens in Show and for the playable page. */
export function VisitorsShow({ studio, project, isKiosk = false, actions }: Props): JSX.Element {
  const [hasBegun, setBegun] = useState(false);
  // Not while rendering, when effects are put off: a kiosk would start before its devices were plugged in.
  useLayoutEffect(() => {
    document.title = project.name;
    setOut(studio, project);
    connectVisitor(studio, isKiosk);
    if (isKiosk) keepKiosk(studio, project);
    setBegun(true);
  }, []);
  return (
    <StudioContext.Provider value={studio}>
      <main style={{ height: '100%' }}>{hasBegun && <ShowScreen isKiosk={isKiosk} actions={actions} />}</main>
    </StudioContext.Provider>
  );
}
