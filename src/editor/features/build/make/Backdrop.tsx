import type { JSX } from 'preact';
import { type Invention, matSizeOf } from '../../../../invention/invention.ts';
import { Scenery } from './backdrops/backdrops.tsx';

export function Backdrop({ invention }: { invention: Invention }): JSX.Element {
  const [width, height] = matSizeOf(invention);
  return (
    <g transform={`matrix(1 0 0 -1 0 ${height})`}>
      <Scenery id={invention.backdrop} width={width} height={height} />
    </g>
  );
}
