import type { ComponentChildren, JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { backToFront } from '../../../../invention/geometry/piece.ts';
import { type Invention, matSizeOf, type Piece } from '../../../../invention/invention.ts';
import { JointsBehind, JointsOver } from '../join/Joints.tsx';
import { withTeeth } from '../join/rules/gears.ts';
import { Backdrop } from '../make/Backdrop.tsx';
import { Decorations } from '../make/Decorations.tsx';
import { PieceArt } from '../paper/PieceArt.tsx';
import { type Scene, SceneContext } from '../paper/scene.tsx';
import { TapeLines } from '../paper/TapeLines.tsx';
import { PartsBehind, PartsOver } from '../parts/Parts.tsx';
import { MARGIN } from '../state/camera.ts';
import { FloorMarks, Tiles } from './Floor.tsx';
import { Riders } from './Riders.tsx';

/** A sheet of dotted paper, which stands on a plank. */
function Paper({ invention }: { invention: Invention }): JSX.Element {
  const dots = useId();
  const [width, height] = matSizeOf(invention);
  const plank = { x: -MARGIN.side / 2, width: width + MARGIN.side, rx: 2 };
  return (
    <>
      <pattern id={dots} x="5" y="5" width="10" height="10" patternUnits="userSpaceOnUse">
        <circle cx="5" cy="5" r="0.45" fill="#a5c5d2" />
      </pattern>
      <rect x="0.5" y="-2" width={width + 1} height={height + 1} rx="3" fill="#3c2d0a24" />
      <rect width={width} height={height} rx="2" fill="#dff0f5" />
      <rect width={width} height={height} fill={`url(#${dots})`} />
      <Backdrop invention={invention} />
      <rect {...plank} y="-13.5" height="12" fill="#3c2d0a30" />
      <rect {...plank} y="-12" height="12" fill="#c9975b" />
      <path d={`M0 -0.6H${width}`} stroke="#e6bd87" stroke-width="1.2" />
      <path
        d={`M6 -5H${width}M0 -8.5H${width}`}
        stroke="#a8763d"
        stroke-width="0.5"
        stroke-dasharray="70 14 23 31"
      />
    </>
  );
}

/** What never moves. */
export function Sheet({ invention }: { invention: Invention }): JSX.Element {
  return (
    <>
      {invention.view === 'side' ? <Paper invention={invention} /> : <Tiles invention={invention} />}
      <TapeLines tape={invention.tape} />
    </>
  );
}

function DecoratedPiece({ piece, pictures }: Pick<Invention, 'pictures'> & { piece: Piece }): JSX.Element {
  const decorations = useMemo(() => <Decorations piece={piece} pictures={pictures} />, [piece, pictures]);
  return (
    <>
      <PartsBehind piece={piece} />
      <JointsBehind piece={piece} />
      <PieceArt piece={piece}>{decorations}</PieceArt>
    </>
  );
}

/** All that lies on the sheet, in millimetres with y up. `children` lie over it. */
export function Drawing({ scene, children }: { scene: Scene; children?: ComponentChildren }): JSX.Element {
  const { invention } = scene;
  return (
    <SceneContext.Provider value={scene}>
      <FloorMarks />
      {backToFront(withTeeth(invention)).map(
        (piece) =>
          !piece.goal && <DecoratedPiece key={piece.name} piece={piece} pictures={invention.pictures} />,
      )}
      <JointsOver />
      <Riders />
      <PartsOver />
      {children}
    </SceneContext.Provider>
  );
}
