import { Blocks, Check, Copy, Redo2, Trash2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Composition } from '../../../language/tree.ts';
import { t } from '../../i18n/translate.ts';
import { Button } from '../../ui/buttons.tsx';
import { NameBox } from './NameBox.tsx';
import type { OpenComposition } from './open-composition.ts';
import { Tool } from './Tool.tsx';

interface HeadingProps {
  readonly title: string;
  readonly openComposition: OpenComposition;
  readonly composition: Composition;
  onDelete(): void;
  onAdd(): void;
  onDone(): void;
}

export function Heading({
  title,
  openComposition,
  composition,
  onDelete,
  onAdd,
  onDone,
}: HeadingProps): JSX.Element {
  return (
    <div class="composition-heading">
      <h2 class="visually-hidden">{title}</h2>
      <NameBox
        composition={{ key: composition.name.key, name: composition.name.text }}
        rename={(name) => openComposition.rename(name)}
      />
      <Tool icon={Copy} label={t('music.copy')} act={() => openComposition.copy()} />
      <Tool icon={Trash2} label={t('music.delete')} act={onDelete} />
      <span class="composition-gap" />
      <Tool
        icon={Undo2}
        label={t('tools.undo')}
        repeats
        isSpent={!openComposition.canUndo.value}
        act={() => openComposition.undo()}
      />
      <Tool
        icon={Redo2}
        label={t('tools.redo')}
        repeats
        isSpent={!openComposition.canRedo.value}
        act={() => openComposition.redo()}
      />
      <Button look="add" icon={Blocks} iconSize={20} label={t('music.addToBlocks')} onClick={onAdd} />
      <Button look="done" icon={Check} iconSize={20} label={t('music.done')} onClick={onDone} />
    </div>
  );
}
