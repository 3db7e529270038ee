import type { JSX } from 'preact';
import { PORTS } from '../../language/kit.ts';
import { showsRoom } from '../crickets/room-view.ts';
import { Batteries } from './cricket/Batteries.tsx';
import { Beamer } from './cricket/Beamer.tsx';
import { CricketFigure } from './cricket/CricketFigure.tsx';
import { Remote } from './cricket/Remote.tsx';
import { Cables } from './parts/Cables.tsx';
import { Station } from './parts/Station.tsx';

/** One Cricket and its devices. */
export function Mat(): JSX.Element {
  return (
    <div class="mat">
      <Cables />
      <Beamer />
      <CricketFigure />
      {!showsRoom.value && (
        <div class="mat-extras">
          <Remote />
          <Batteries />
        </div>
      )}
      {PORTS.map((port) => (
        <Station key={port} port={port} />
      ))}
    </div>
  );
}
