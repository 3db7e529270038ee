import { Blocks, Check, Copy, Redo2, Trash2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Piece } from '../../../language/tree.ts';
import { t } from '../../i18n/translate.ts';
import { Button } from '../../ui/buttons.tsx';
import { NameBox } from './NameBox.tsx';
import type { OpenPiece } from './open-piece.ts';
import { Tool } from './Tool.tsx';

interface HeadingProps {
  readonly title: string;
  readonly openPiece: OpenPiece;
  readonly piece: Piece;
  onDelete(): void;
  onAdd(): void;
  onDone(): void;
}

export function Heading({ title, openPiece, piece, onDelete, onAdd, onDone }: HeadingProps): JSX.Element {
  return (
    <div class="piece-heading">
      <h2 class="visually-hidden">{title}</h2>
      <NameBox
        piece={{ key: piece.name.key, name: piece.name.text }}
        rename={(name) => openPiece.rename(name)}
      />
      <Tool icon={Copy} label={t('music.copy')} act={() => openPiece.copy()} />
      <Tool icon={Trash2} label={t('music.delete')} act={onDelete} />
      <span class="piece-gap" />
      <Tool
        icon={Undo2}
        label={t('tools.undo')}
        repeats
        isSpent={!openPiece.canUndo.value}
        act={() => openPiece.undo()}
      />
      <Tool
        icon={Redo2}
        label={t('tools.redo')}
        repeats
        isSpent={!openPiece.canRedo.value}
        act={() => openPiece.redo()}
      />
      <Button look="add" icon={Blocks} iconSize={20} label={t('music.addToBlocks')} onClick={onAdd} />
      <Button look="done" icon={Check} iconSize={20} label={t('music.done')} onClick={onDone} />
    </div>
  );
}
