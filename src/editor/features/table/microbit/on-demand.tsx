import type { JSX } from 'preact';
import { OnDemand } from '../../../ui/OnDemand.tsx';

type Figure = typeof import('./MicrobitFigure.tsx');
const load = (): Promise<Figure> => import('./MicrobitFigure.tsx');

/** Only a project that has a micro:bit fetches its drawing. */
export function WithMicrobit({ children }: { children(figure: Figure): JSX.Element }): JSX.Element {
  return (
    <OnDemand load={load} loading="table.parts.loading" failed="table.parts.loadFailed">
      {children}
    </OnDemand>
  );
}
