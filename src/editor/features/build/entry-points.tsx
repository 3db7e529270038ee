// All of Build is fetched when one of these is first shown.
import type { JSX } from 'preact';
import { useStudio } from '../../studio/context.ts';
import type { SlotProps } from '../../studio/slots.tsx';
import { OnDemand } from '../../ui/OnDemand.tsx';

const load = (): Promise<typeof import('./index.ts')> => import('./index.ts');
const WORDS = { loading: 'dock.loading', failed: 'build.loadFailed' } as const;

export function BuildRoom(): JSX.Element | null {
  if (!useStudio().isBuilding.value) return null;
  return (
    <div class="build-room">
      <OnDemand load={load} {...WORDS}>
        {({ BuildView }) => <BuildView />}
      </OnDemand>
    </div>
  );
}

export function InventionOnTable(): JSX.Element | null {
  const { isBuilding, project } = useStudio();
  const invention = project.invention.value;
  if (!invention || isBuilding.value) return null;
  return (
    <OnDemand load={load} {...WORDS}>
      {({ TableInvention }) => <TableInvention invention={invention} />}
    </OnDemand>
  );
}

export function InventionPicture(props: SlotProps['inventionPicture']): JSX.Element {
  return (
    <OnDemand load={load} {...WORDS}>
      {({ StillPicture }) => <StillPicture {...props} />}
    </OnDemand>
  );
}
