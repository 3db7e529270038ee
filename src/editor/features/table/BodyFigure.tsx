import type { JSX } from 'preact';
import { useCricket } from '../../studio/cricket-context.ts';
import { CricketFigure } from './cricket/CricketFigure.tsx';
import { WithMicrobit } from './microbit/on-demand.tsx';

/** A Cricket in either body, away from its mat. */
export function BodyFigure(): JSX.Element {
  if (useCricket().body.value === 'cricket') return <CricketFigure />;
  return <WithMicrobit>{({ MicrobitFigure }) => <MicrobitFigure />}</WithMicrobit>;
}
