import type { JSX } from 'preact';
import type { Invention, PlacedPart } from '../../../../invention/invention.ts';
import type { Placeable } from '../../../../language/body.ts';
import { nounOf } from '../../../../language/part-names.ts';
import { t } from '../../../i18n/translate.ts';
import { pieceNamed } from '../edits/things.ts';
import { Highlight } from '../paper/Highlight.tsx';
import { type Builder, useBuilder } from '../state/builder.ts';
import type { BuildTool, Point } from '../state/tool.ts';
import { lookOf } from './looks.ts';
import { PartPicture } from './PartPicture.tsx';
import { PointerWords } from './PointerWords.tsx';
import { putPart, type Unplaced } from './placing.ts';
import { editWithDevice } from './plugging.ts';

export function whereWords({ turns, on }: Unplaced): string {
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
  return putPart(invention, invention.parts.length, device, lookOf(kind).mount, spot, point.reach);
}

export function placePart(builder: Builder, kind: Placeable, point: Point): void {
  builder.choose(undefined);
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
