import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { startPoseOf, toPiece } from '../../../../invention/geometry/space.ts';
import type { Pen, Piece } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { nearest, placeOf } from '../edits/holding.ts';
import { changePiece } from '../edits/pieces.ts';
import { axleOf, wheelsOf } from '../edits/wheels.ts';
import { ColourRow } from '../make/shared/choices.tsx';
import { Highlight } from '../paper/Highlight.tsx';
import { PenArt } from '../paper/PenArt.tsx';
import { transformOf } from '../paper/scene.tsx';
import { bodyAt } from '../parts/fitting.ts';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool, Point } from '../state/tool.ts';
import { PenIcon } from './icons.tsx';

class Ink {
  readonly colour: Signal<string> = signal('#3f7fe0');
}

/** It snaps to the middle of the axle, where it draws sharp corners. */
function penAt({ invention, studio }: Builder, point: Point): { body: Piece; pen: Pen } | undefined {
  const body = bodyAt(invention.value, point, 0);
  if (!body) return undefined;
  const axles = wheelsOf(invention.value, body).length > 1 ? [axleOf(invention.value, body)] : [];
  const [x, y] = toPiece(startPoseOf(body), nearest(axles, point, 1.5 * point.reach) ?? point);
  return { body, pen: { ...placeOf({ x, y }), colour: studio.get(Ink).colour.value } };
}

function Ghost(): JSX.Element | null {
  const builder = useBuilder();
  const place = builder.pointer.value && penAt(builder, builder.pointer.value);
  if (!place) return null;
  return (
    <>
      <Highlight piece={place.body} />
      <g transform={transformOf(startPoseOf(place.body))} opacity="0.8">
        <PenArt pen={place.pen} />
      </g>
    </>
  );
}

function Colours(): JSX.Element {
  const { colour } = useBuilder().studio.get(Ink);
  return <ColourRow value={colour.value} onPick={(picked) => (colour.value = picked)} />;
}

export const PEN_TOOL: BuildTool = {
  id: 'pen',
  group: 'floor',
  name: 'floor.pen.name',
  Icon: PenIcon,
  hint: () => t('floor.pen.hint'),
  down: (builder) => ({
    up(point) {
      const place = penAt(builder, point);
      if (place) builder.edit((invention) => changePiece(invention, place.body.name, { pen: place.pen }));
      else builder.say(point, t('floor.pen.needsRobot'));
    },
  }),
  Overlay: Ghost,
  Options: Colours,
};
