import './piece-bar.css';
import { useComputed } from '@preact/signals';
import { Bell, BellOff, Copy, FlipVertical2, Layers, Lock, LockOpen, Mic, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { layerOf } from '../../../../invention/geometry/piece.ts';
import type { Material, Piece } from '../../../../invention/invention.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import { printCut, recordedOf, recordingsIn } from '../../../../language/recordings.ts';
import { keyOf, nameFault } from '../../../../language/spelling.ts';
import { SOUND_NAMES } from '../../../../parts/soundbox/sounds.ts';
import { t } from '../../../i18n/translate.ts';
import { previewSound } from '../../../studio/preview.ts';
import { Button } from '../../../ui/buttons.tsx';
import { ProjectName } from '../../../ui/ProjectName.tsx';
import { Choice, Menu } from '../../../ui/popovers/Menu.tsx';
import { changePiece, isNameTaken, renamePiece } from '../edits/pieces.ts';
import { flipPiece } from '../edits/placing.ts';
import { boundsWithGrips } from '../hand/grips.tsx';
import { stamp } from '../hand/stamper.tsx';
import { ColourMenu } from '../make/shared/choices.tsx';
import { Beside } from '../paper/Beside.tsx';
import { colourOf, MATERIALS } from '../paper/materials.tsx';
import { PieceFace } from '../paper/PieceArt.tsx';
import { type Builder, useBuilder } from '../state/builder.ts';

/** In millimetres. */
const COPY_SHIFT = { x: 14, y: 10 };

interface Props {
  readonly piece: Piece;
  change(to: Partial<Piece>): void;
}

function rename(builder: Builder, piece: Piece, typed: string): void {
  const name = typed.replace(/\s+/g, '-');
  const isTaken = keyOf(name) !== keyOf(piece.name) && isNameTaken(builder.invention.peek(), name);
  const fault = isTaken ? 'taken' : nameFault(keyOf(name));
  if (fault) {
    builder.say(piece, t(`build.badName.${fault}`, { name }));
    // The box is made afresh for each message, to show the old name again.
    builder.focusMat();
  } else if (builder.edit((invention) => renamePiece(invention, piece.name, name)))
    builder.selected.value = { kind: 'piece', name };
}

function Sample({ material }: { material: Material }): JSX.Element {
  return (
    <svg viewBox="-11 -11 22 22" width="24" height="24" aria-hidden="true">
      <circle r="10.8" fill="#3c2d0a40" />
      <g transform="scale(1 -1)">
        <PieceFace piece={{ name: '', x: 0, y: 0, radius: 9.5, material }} />
      </g>
    </svg>
  );
}

function MaterialMenu({ piece: { material = 'card' }, change }: Props): JSX.Element {
  const name = t(`build.materials.${material}.name`);
  return (
    <Menu
      class="tool"
      label={t('build.bar.materialIs', { name })}
      title={t('build.bar.material')}
      face={
        <>
          <Sample material={material} />
          {name}
        </>
      }
    >
      {(Object.keys(MATERIALS) as Material[]).map((each) => (
        <Choice
          key={each}
          shape="row"
          isChosen={each === material}
          onChoose={() => change({ material: each })}
        >
          <Sample material={each} />
          <span>
            {t(`build.materials.${each}.name`)} <small>{t(`build.materials.${each}.help`)}</small>
          </span>
        </Choice>
      ))}
    </Menu>
  );
}

function LayerMenu({ piece, change }: Props): JSX.Element {
  const name = t(`build.layers.${layerOf(piece)}`);
  return (
    <Menu
      class="tool"
      label={t('build.bar.layerIs', { name })}
      title={t('build.bar.layer')}
      face={
        <>
          <Layers aria-hidden />
          {name}
        </>
      }
    >
      {([3, 2, 1] as const).map((layer) => (
        <Choice
          key={layer}
          shape="row"
          isChosen={layer === layerOf(piece)}
          onChoose={() => change({ layer })}
        >
          <svg viewBox="0 0 28 28" aria-hidden="true">
            {[1, 2, 3].map((each) => (
              <rect
                key={each}
                x={each * 5 - 4}
                y={each * 5 - 4}
                width="16"
                height="16"
                rx="3"
                fill={each === layer ? 'var(--forest)' : '#fff'}
                stroke="var(--ink)"
              />
            ))}
          </svg>
          {t(`build.layers.${layer}`)}
        </Choice>
      ))}
      <p class="table-card-heading">{t('build.bar.layerHelp')}</p>
    </Menu>
  );
}

function idOf(sound: Piece['rings']): string {
  return typeof sound === 'object' ? `${sound.name} ${printCut(sound)}` : String(sound);
}

function SoundMenu({ piece, change }: Props): JSX.Element {
  const { studio } = useBuilder();
  const { crickets, sounds } = studio.project;
  const recorded = useComputed(() =>
    crickets.value
      .flatMap(({ source }) => recordingsIn(parseProgram(source).items).map(recordedOf))
      .filter(({ name, key }) => name && sounds.value?.[key]),
  );
  // A recording may be in several Crickets, or by now in none.
  const own = typeof piece.rings === 'object' ? [...recorded.value, piece.rings] : recorded.value;
  const choices = [undefined, ...own, ...SOUND_NAMES.map((_, index) => index + 1)];
  const nameOf = (sound: Piece['rings']): string => {
    if (typeof sound === 'object') return sound.name;
    const name = sound && SOUND_NAMES[sound - 1];
    return name ? t(`blocks.sounds.${name}`) : t('build.bar.silent');
  };
  const Icon = piece.rings ? Bell : BellOff;
  const choose = (rings: Piece['rings']): void => {
    change({ rings });
    if (rings) previewSound(studio, rings);
  };
  return (
    <Menu
      class="tool"
      label={t('build.bar.soundIs', { name: nameOf(piece.rings) })}
      title={t('build.bar.soundHelp')}
      face={
        <>
          <Icon aria-hidden />
          {t('build.bar.sound')}
        </>
      }
    >
      <div class="piece-sounds" data-repeats>
        {[...new Map(choices.map((sound) => [idOf(sound), sound]))].map(([id, sound]) => (
          <Button
            key={id}
            icon={typeof sound === 'object' ? Mic : undefined}
            iconSize={16}
            class="choice-row"
            label={nameOf(sound)}
            aria-pressed={id === idOf(piece.rings)}
            onClick={() => choose(sound)}
          />
        ))}
      </div>
    </Menu>
  );
}

/** All that can be changed about the chosen piece, beside it. */
export function PieceBar(): JSX.Element | null {
  const builder = useBuilder();
  const piece = builder.selectedPiece.value;
  if (!piece || builder.gesture.value || builder.tool.value) return null;

  const { name, fixed } = piece;
  const change: Props['change'] = (to) => builder.edit((invention) => changePiece(invention, name, to));
  const copy = (): void => {
    builder.selected.value = { kind: 'piece', name: stamp(builder, piece, COPY_SHIFT) ?? name };
  };
  const remove = (): void => {
    builder.remove({ kind: 'piece', name });
    builder.focusMat();
  };
  return (
    <Beside class="piece-bar" bounds={boundsWithGrips(piece, builder.camera.pixel.value)} gap={22}>
      <fieldset aria-label={t('build.bar.title', { name })}>
        <ProjectName
          key={builder.message.value}
          name={name}
          label={t('build.bar.name')}
          onRename={(typed) => rename(builder, piece, typed)}
        />
        {!piece.goal && <MaterialMenu piece={piece} change={change} />}
        <ColourMenu value={colourOf(piece)} onPick={(colour) => change({ colour })} />
        {!piece.goal && (
          <>
            <LayerMenu piece={piece} change={change} />
            <Button
              class="tool"
              icon={fixed ? Lock : LockOpen}
              label={t('build.bar.fixed')}
              title={t('build.bar.fixedHelp')}
              aria-pressed={!!fixed}
              onClick={() => change({ fixed: !fixed || undefined })}
            />
            <SoundMenu piece={piece} change={change} />
            <Button
              class="tool"
              icon={FlipVertical2}
              label={t('build.bar.flip')}
              onClick={() => builder.drop(name, (invention) => flipPiece(invention, piece))}
            />
          </>
        )}
        <Button class="tool" icon={Copy} label={t('build.bar.copy')} onClick={copy} />
        <Button class="tool" icon={Trash2} label={t('build.bar.remove')} onClick={remove} />
      </fieldset>
    </Beside>
  );
}
