import type { JSX } from 'preact';
import { DevicesBeside, ShownInvention } from '../features/build/show/ShownInvention.tsx';
import { Show, type ShowProps } from '../features/show/Show.tsx';
import { ShownTable } from '../features/table/ShownTable.tsx';
import { useStudio } from '../studio/context.ts';

/** Show, with Build's drawing of the invention, or else the table's of the Crickets. */
export function ShowScreen(props: ShowProps): JSX.Element {
  const invention = useStudio().project.invention.value;
  return (
    <Show
      {...props}
      stage={invention ? <ShownInvention invention={invention} /> : <ShownTable />}
      devices={invention && <DevicesBeside invention={invention} />}
    />
  );
}
