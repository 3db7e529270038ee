import type { JSX } from 'preact';
import { matSizeOf } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool, Point } from '../state/tool.ts';
import { drawnBy, loopOf } from './geometry/freehand.ts';
import type { Line } from './geometry/lines.ts';
import { aboutItsMiddle } from './geometry/storable.ts';
import { DrawIcon } from './icons.tsx';
import { named } from './shared/adding.ts';
import { CardColour, ColourRow } from './shared/choices.tsx';
import { Pen, pathOfLine, penStroke } from './shared/gestures.ts';

function finish(builder: Builder, line: Line, end: Point): void {
  const drawn = drawnBy(line, matSizeOf(builder.invention.peek()), end.pixel);
  if (!('shape' in drawn)) {
    builder.say(end, t(`make.draw.${drawn.kind}`));
    return;
  }
  const piece = { ...aboutItsMiddle(drawn.shape), colour: builder.studio.get(CardColour).chosen.peek() };
  const isWall = drawn.kind === 'ramp' && builder.invention.peek().view === 'top';
  const label = isWall ? t('floor.wall.name') : t(`make.draw.${drawn.kind}`);
  builder.add(named(label, drawn.kind === 'ramp' ? { ...piece, fixed: true } : piece));
}

/** It fills with colour as soon as letting go would make a piece. */
function Sketch(): JSX.Element | null {
  const { studio, camera } = useBuilder();
  const [line, colour, pixel] = [
    studio.get(Pen).line.value,
    studio.get(CardColour).chosen.value,
    camera.pixel.value,
  ];
  const [start] = line;
  if (!start) return null;
  const loop = loopOf(line, pixel);
  return (
    <g fill="none" stroke-linecap="round" stroke-linejoin="round">
      {loop && <path d={pathOfLine(loop)} fill={colour} opacity="0.6" />}
      <path d={pathOfLine(line)} stroke="var(--card)" stroke-width={7 * pixel} />
      <path d={pathOfLine(line)} stroke="var(--ink)" stroke-width={3 * pixel} />
      <circle
        cx={start[0]}
        cy={start[1]}
        r={9 * pixel}
        fill={colour}
        stroke="var(--ink)"
        stroke-width={2 * pixel}
      />
    </g>
  );
}

function Colours(): JSX.Element {
  const { chosen, pick } = useBuilder().studio.get(CardColour);
  return <ColourRow value={chosen.value} onPick={pick} />;
}

export const DRAW: BuildTool = {
  id: 'draw',
  group: 'make',
  name: 'make.draw.name',
  Icon: DrawIcon,
  hint: ({ invention }) => (invention.value.view === 'top' ? t('floor.hints.draw') : t('make.draw.hint')),
  down: (builder, point) => penStroke(builder, point, (line, end) => finish(builder, line, end)),
  Overlay: Sketch,
  Options: Colours,
};
