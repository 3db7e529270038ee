import type { JSX } from 'preact';
import { piecesAt } from '../../../../../invention/geometry/piece.ts';
import type { Piece, PlacedPart, Pose } from '../../../../../invention/invention.ts';
import { secondClipOf } from '../../edits/clips.ts';
import { follow, xy } from '../../paper/follow.ts';
import { Highlight } from '../../paper/Highlight.tsx';
import { type Scene, useLive, useScene } from '../../paper/scene.tsx';
import type { PartLook, PartProps } from './look.ts';
import { useShownReading } from './reading.ts';

/** In millimetres, from a clip's teeth down to its wire. */
const CLIP = 17;

function Clip({ colour }: { colour: string }): JSX.Element {
  return (
    <g stroke-linejoin="round" stroke-width="0.6">
      <path
        d="M-3.4-8l.6 10 2-2-1.4-1.6 1.4-1.6V-8zM3.4-8L2.8 2l-2-2 1.4-1.6L.8-3.2V-8z"
        fill="#eef2f4"
        stroke="#4b5a61"
      />
      <path d="M-4.2-7h8.4q0 -7-2.6-10h-3.2q-2.6 3-2.6 10z" fill={colour} stroke="#0006" />
    </g>
  );
}

/** The foil that the current goes through. */
function liveFoil(scene: Scene, part: PlacedPart): Piece[] {
  const [{ invention }, world] = [scene, scene.watch()];
  const foil = invention.pieces.filter(({ material }) => material === 'foil');
  const poseOf = (piece: Piece): Pose => scene.poseOf(piece.name);
  const found = new Set(piecesAt({ ...invention, pieces: foil }, follow(scene, part.on, part), 5, poseOf));
  for (const piece of found)
    for (const other of foil) if (world?.touches(piece.name, other.name)) found.add(other);
  return foil.filter((piece) => found.has(piece));
}

/** The wire, the second clip, and the foil while it closes the circuit. */
function Effect(props: PartProps): JSX.Element {
  const { part } = props;
  const isClosed = useShownReading('resistance', props) === 0;
  const second = useLive((scene) => `translate(${xy(follow(scene, part.on2, secondClipOf(part)))})`, [part]);
  const wire = useLive(
    (scene) => {
      const [a, b] = [follow(scene, part.on, part), follow(scene, part.on2, secondClipOf(part))];
      const low = Math.max(-4, Math.min(a.y, b.y) - CLIP - 22);
      return `M${a.x} ${a.y - CLIP}C${a.x} ${low} ${b.x} ${low} ${b.x} ${b.y - CLIP}`;
    },
    [part],
  );
  const names = useLive(
    (scene) =>
      isClosed
        ? liveFoil(scene, part)
            .map(({ name }) => name)
            .join(' ')
        : '',
    [part, isClosed],
  ).value.split(' ');
  const lit = useScene().invention.pieces.filter(({ name }) => names.includes(name));
  return (
    <g data-is-closed={isClosed}>
      {lit.map((piece) => (
        <Highlight key={piece.name} piece={piece} />
      ))}
      <g fill="none" stroke-linecap="round">
        <path d={wire} stroke="#6847c4" stroke-width={isClosed ? 3.4 : 1.8} />
        {isClosed && <path d={wire} stroke="var(--wand)" stroke-width="2" stroke-dasharray="0 4" />}
      </g>
      <g transform={second}>
        <Clip colour="#4a9bf5" />
      </g>
    </g>
  );
}

export const look: PartLook = {
  mount: 'clips',
  radius: 10,
  depth: 34,
  Art: () => <Clip colour="#ff6455" />,
  Effect,
};
