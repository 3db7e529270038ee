import type { JSX } from 'preact';
import { useStudio } from '../../studio/context.ts';
import { OnDemand } from '../../ui/OnDemand.tsx';

const load = (): Promise<typeof import('./BuildView.tsx')> => import('./BuildView.tsx');

/** Fetches the Build view when it is first asked for. */
export function BuildRoom(): JSX.Element | null {
  if (!useStudio().isBuilding.value) return null;
  return (
    <div class="build-room">
      <OnDemand load={load} loading="dock.loading" failed="build.loadFailed">
        {({ BuildView }) => <BuildView />}
      </OnDemand>
    </div>
  );
}
