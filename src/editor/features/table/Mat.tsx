import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { PORTS, type Port } from '../../../language/kit.ts';
import { Remote } from '../../parts/Remote.tsx';
import { useStudio } from '../../studio/context.ts';
import { useCricket } from '../../studio/cricket-context.ts';
import { Slot } from '../../studio/slots.tsx';
import { Batteries } from './cricket/Batteries.tsx';
import { Beamer } from './cricket/Beamer.tsx';
import { CricketFigure } from './cricket/CricketFigure.tsx';
import { WithMicrobit } from './microbit/on-demand.tsx';
import { Cables } from './plugging/Cables.tsx';
import { Station } from './plugging/Station.tsx';

/** One Cricket and its devices. */
export function Mat(): JSX.Element {
  const { roomView } = useStudio();
  const portToFocus = useSignal<Port | undefined>(undefined);
  const { connectedBoard, body } = useCricket();
  const board = connectedBoard.value;
  const isAlone = !roomView.isShown.value;
  const stations = PORTS.map((port) => <Station key={port} port={port} portToFocus={portToFocus} />);
  if (body.value === 'microbit')
    return (
      <div key="microbit" class="mat" data-body="microbit">
        <WithMicrobit>
          {({ MicrobitFigure, BuiltInSensors }) => (
            <>
              <Cables />
              <BuiltInSensors />
              <MicrobitFigure>
                {board ? <Slot name="boardBadge" board={board} /> : isAlone ? <Remote /> : undefined}
              </MicrobitFigure>
              {stations}
            </>
          )}
        </WithMicrobit>
      </div>
    );
  return (
    <div class="mat">
      <Cables />
      <Beamer />
      <CricketFigure />
      {board && (
        <div class="mat-extras">
          <Slot name="boardBadge" board={board} />
        </div>
      )}
      {!board && isAlone && (
        <div class="mat-extras">
          <Remote />
          <Batteries />
        </div>
      )}
      {stations}
    </div>
  );
}
