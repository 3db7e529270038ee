import './handle-bar.css';
import { RefreshCw, Scissors, Undo2, Weight } from 'lucide-preact';
import type { JSX } from 'preact';
import { boundsOf } from '../../../../invention/geometry/polygon.ts';
import { vertexOf } from '../../../../invention/geometry/space.ts';
import type { Joint, PlacedPart } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { Button } from '../../../ui/buttons.tsx';
import { pieceNamed } from '../edits/things.ts';
import { Beside } from '../paper/Beside.tsx';
import { kindOf } from '../parts/devices.ts';
import { lookOf } from '../parts/looks.ts';
import { whereWords } from '../parts/part-tool.tsx';
import { isOnShaft, putPart, rideOnPiece } from '../parts/placing.ts';
import { useBuilder } from '../state/builder.ts';
import { FloorChoices } from './FloorChoices.tsx';
import { takeBack } from './grab.tsx';
import { handlesOf, isOf } from './handles.ts';

function JointChoices({ joint: { type, between }, index }: { joint: Joint; index: number }): JSX.Element {
  const builder = useBuilder();
  const [name, [first, second]] = [t(`build.joints.${type}`), between];
  const words = second
    ? t('build.jointBetween', { name, first, second })
    : t('build.jointToMat', { name, first });
  const cut = (): void => {
    builder.remove({ kind: 'joint', index });
    builder.focusMat();
  };
  return (
    <fieldset aria-label={name}>
      <p>{words}</p>
      <Button class="tool" icon={Scissors} label={t('build.cutJoint')} onClick={cut} />
    </fieldset>
  );
}

/** A motor that is dropped on a piece turns it, but the child may have meant the piece to carry it. */
function ShaftChoice({ part, index }: { part: PlacedPart; index: number }): JSX.Element | null {
  const builder = useBuilder();
  const invention = builder.invention.value;
  const carrier = pieceNamed(invention, part.on);
  if (part.turns)
    return (
      <Button
        class="tool"
        icon={Weight}
        label={t('build.parts.ride')}
        onClick={() => builder.edit((now) => rideOnPiece(now, index))}
      />
    );
  if (!carrier || isOnShaft(invention, carrier)) return null;
  const turn = (): boolean =>
    builder.edit((now) => putPart(now, index, { ...part, turns: carrier.name }, 'shaft', part, 0));
  return <Button class="tool" icon={RefreshCw} label={t('build.parts.turn')} onClick={turn} />;
}

function PartChoices({ part, index }: { part: PlacedPart; index: number }): JSX.Element {
  const builder = useBuilder();
  const kind = kindOf(builder.studio.project.crickets.value, part);
  const isShaft = lookOf(kind, part).mount === 'shaft';
  const leave = (): void => {
    takeBack(builder, { kind: 'part', index });
    builder.focusMat();
  };
  return (
    <fieldset aria-label={kind && t(`part.${kind}.name`)}>
      <p>{isShaft && !part.turns ? t('build.parts.freeShaft') : whereWords(part)}</p>
      {isShaft && <ShaftChoice part={part} index={index} />}
      <FloorChoices part={part} index={index} />
      <Button class="tool" icon={Undo2} label={t('build.parts.takeBack')} onClick={leave} />
    </fieldset>
  );
}

/** Says what the chosen joint or part holds, with what can be done to it. */
export function HandleBar(): JSX.Element | null {
  const { selected, invention, gesture, tool, message, studio, camera } = useBuilder();
  const thing = selected.value;
  if (!thing || 'name' in thing || gesture.value || tool.value || message.value) return null;
  const handles = handlesOf(invention.value, studio.project.crickets.value).filter((each) =>
    isOf(each, thing),
  );
  if (!handles[0]) return null;
  const { index } = thing;
  const [joint, part] = [invention.value.joints[index], invention.value.parts[index]];
  return (
    <Beside
      class="piece-bar handle-bar"
      bounds={boundsOf(handles.map(({ spot }) => vertexOf(spot)))}
      gap={handles[0].radius / camera.pixel.value + 24}
    >
      {thing.kind === 'joint'
        ? joint && <JointChoices joint={joint} index={index} />
        : part && <PartChoices part={part} index={index} />}
    </Beside>
  );
}
