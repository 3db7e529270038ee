import { Scissors } from 'lucide-preact';
import type { JSX } from 'preact';
import { circleOf } from '../../../../invention/geometry/polygon.ts';
import { startPoseOf } from '../../../../invention/geometry/space.ts';
import type { Decal, Stroke } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { pieceNamed, type Thing } from '../edits/things.ts';
import { Ring } from '../join/grab.tsx';
import { handleAt } from '../join/handles.ts';
import { PEN_RADIUS } from '../paper/PenArt.tsx';
import { pathOf } from '../paper/paths.ts';
import { transformOf } from '../paper/scene.tsx';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool, Point } from '../state/tool.ts';
import { paperAt } from './aim.ts';
import { Dashes, Outline, TapeOutline } from './Outline.tsx';

const DOOMED = 'var(--danger)';

function thingAt(builder: Builder, point: Point): Thing | undefined {
  return handleAt(builder, point)?.thing ?? paperAt(builder.invention.value, point);
}

function pathAround(decoration: Stroke | Pick<Decal, 'x' | 'y' | 'width' | 'height'>): string {
  if ('points' in decoration) return pathOf(decoration.points).slice(0, -1);
  const { x, y, width, height } = decoration;
  return pathOf(circleOf(0.6, 24).map(([across, up]) => [x + across * width, y + up * height]));
}

/** Shows what a click would cut away. */
function Overlay(): JSX.Element | null {
  const builder = useBuilder();
  const [invention, point] = [builder.invention.value, builder.pointer.value];
  const handle = point && handleAt(builder, point);
  if (handle) return <Ring handle={handle} colour={DOOMED} />;
  const thing = point && paperAt(invention, point);
  const tape = thing?.kind === 'tape' && invention.tape?.[thing.index];
  if (tape) return <TapeOutline tape={tape} colour={DOOMED} />;
  const piece = thing && 'name' in thing && pieceNamed(invention, thing.name);
  if (!piece) return null;
  const decoration = thing.kind === 'decoration' && piece.decorations?.[thing.index];
  const pen = thing.kind === 'pen' &&
    piece.pen && { ...piece.pen, width: 2 * PEN_RADIUS, height: 2 * PEN_RADIUS };
  const doomed = pen || decoration;
  if (!doomed) return <Outline piece={piece} colour={DOOMED} />;
  return <Dashes d={pathAround(doomed)} transform={transformOf(startPoseOf(piece))} colour={DOOMED} />;
}

export const SCISSORS: BuildTool = {
  id: 'scissors',
  group: 'hand',
  name: 'tools.names.scissors',
  Icon: () => <Scissors aria-hidden />,
  hint: () => t('build.hints.scissors'),
  down: (builder) => ({
    up(point) {
      const thing = thingAt(builder, point);
      if (thing) builder.remove(thing);
      else builder.say(point, t('build.nothingToCut'));
    },
  }),
  Overlay,
};
