import type { JSX } from 'preact';
import type { Invention, Piece, PlacedPart } from '../../../../invention/invention.ts';
import type { Placeable } from '../../../../language/body.ts';
import { nounOf } from '../../../../language/part-names.ts';
import { t } from '../../../i18n/translate.ts';
import { pieceNamed } from '../edits/things.ts';
import { isWheel, wheelsOf } from '../edits/wheels.ts';
import { Highlight } from '../paper/Highlight.tsx';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool, Point } from '../state/tool.ts';
import { ownerOf } from './devices.ts';
import { bodyAt, fitPart } from './fitting.ts';
import { PartPicture } from './PartPicture.tsx';
import { PointerWords } from './PointerWords.tsx';
import type { Unplaced } from './placing.ts';
import { editWithDevice } from './plugging.ts';

export function whereWords(part: Unplaced): string {
  const { turns, on } = part;
  if (isWheel(part)) return on ? t('floor.wheel.on', { piece: on }) : t('floor.wheel.loose');
  if (turns) return t('build.parts.turns', { piece: turns });
  return on ? t('build.parts.on', { piece: on }) : t('build.parts.onMat');
}

/** Lights up the piece that a part would turn or ride on, and says so. */
export function Landing({ part }: { part: PlacedPart }): JSX.Element {
  const piece = pieceNamed(useBuilder().invention.value, part.turns ?? part.on);
  return (
    <>
      {piece && <Highlight piece={piece} />}
      <PointerWords>{whereWords(part)}</PointerWords>
    </>
  );
}

function added(
  builder: Builder,
  invention: Invention,
  kind: Placeable,
  device: Unplaced,
  point: Point,
): Invention {
  const spot = builder.camera.keepOnMat(point);
  return fitPart(invention, invention.parts.length, device, kind, spot, point.reach);
}

/** Chooses the Cricket that drives a robot, so that a part which is put on it is that one's. */
export function faceDriver({ invention, studio }: Builder, body: Piece | undefined): void {
  const [wheel] = body ? wheelsOf(invention.peek(), body) : [];
  const driver = wheel && studio.runtime.liveCrickets.peek()[ownerOf(studio.project.crickets.peek(), wheel)];
  if (driver) studio.runtime.face(driver);
}

export function placePart(builder: Builder, kind: Placeable, point: Point): void {
  builder.choose(undefined);
  faceDriver(builder, bodyAt(builder.invention.peek(), point, point.reach));
  editWithDevice(builder, {
    kind,
    spot: point,
    change: (invention, device) => added(builder, invention, kind, device, point),
    done() {
      const { parts } = builder.invention.peek();
      builder.selected.value = { kind: 'part', index: parts.length - 1 };
      builder.studio.notices.announce(whereWords(parts.at(-1) ?? { port: 'a' }));
    },
  });
}

function Overlay({ kind }: { kind: Placeable }): JSX.Element | null {
  const builder = useBuilder();
  const point = builder.pointer.value;
  const part = point && added(builder, builder.invention.value, kind, { port: 'a' }, point).parts.at(-1);
  if (!part) return null;
  return (
    <>
      <PartPicture kind={kind} part={part} />
      <Landing part={part} />
    </>
  );
}

/** A part from the tray, in the hand until it is put down. */
export function partTool(kind: Placeable): BuildTool {
  return {
    id: `part-${kind}`,
    group: 'hand',
    name: `part.${kind}.name`,
    Icon: () => null,
    hint: () => t('build.parts.hint', nounOf('device', kind, t)),
    down: (builder) => ({ up: (point) => placePart(builder, kind, point) }),
    Overlay: () => <Overlay kind={kind} />,
  };
}
