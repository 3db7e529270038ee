import { keyOf } from '../../../language/spelling.ts';
import type { Piece } from '../../../language/tree.ts';
import { t } from '../../i18n/translate.ts';
import type { Studio } from '../../studio/studio.ts';
import { BlockEditor } from '../editor.ts';
import { blocksUsing } from '../focus.ts';
import { freshName } from '../naming.ts';
import { BlockNotes } from '../notes/notes.ts';
import { withDefinition, withoutPiece } from './layout.ts';
import { Pieces, pieceIn } from './pieces.ts';

function define({ notices, project }: Studio, name: string, definition: string): Piece | undefined {
  const layout = withDefinition(project.setup.peek(), definition);
  const piece = pieceIn(project.parse(layout.source), keyOf(name));
  if (piece) project.changeSetup(layout);
  else notices.showToast(t('music.noRoom'));
  return piece;
}

export function makePiece(studio: Studio, kind: Piece['kind']): Piece | undefined {
  studio.get(BlockEditor).settle();
  const program = studio.project.program.peek();
  if (program.vocabulary.own.has(kind)) {
    studio.notices.showToast(t('pieces.keywordTaken', { word: kind }));
    return undefined;
  }
  const { say, blank } = studio.get(Pieces).kinds[kind];
  const name = freshName(program, say('freshName'), 'stack');
  return define(studio, name, blank(name));
}

export function copyPiece(studio: Studio, key: string): Piece | undefined {
  studio.get(BlockEditor).settle();
  const program = studio.project.program.peek();
  const piece = pieceIn(program, key);
  if (!piece) return undefined;
  const name = freshName(program, piece.name.text, 'stack');
  return define(studio, name, studio.get(Pieces).kinds[piece.kind].definitionAs(program, key, name));
}

/** Blocks that use it stay where they are, and the first of them says what happened. */
export function deletePiece(studio: Studio, key: string): void {
  const { project } = studio;
  const editor = studio.get(BlockEditor);
  editor.settle();
  const before = project.program.peek();
  const piece = pieceIn(before, key);
  if (!piece) return;
  project.changeSetup(withoutPiece(before, project.setup.peek().positions, piece));
  const afterwards = project.history.present.peek();
  const act = (): void => {
    editor.settle();
    // After other changes, Undo would take back the wrong one.
    if (project.history.present.peek() === afterwards) editor.undo();
    else if (!project.program.peek().vocabulary.own.has(key))
      define(
        studio,
        piece.name.text,
        studio.get(Pieces).kinds[piece.kind].definitionAs(before, key, piece.name.text),
      );
  };
  const users = blocksUsing(editor, key).placed;
  const [block] = users;
  if (!block) {
    studio.notices.showToast(t('music.deleted', { name: piece.name.text }));
    return;
  }
  editor.reveal(block);
  const text = t('music.stillUsed', { name: piece.name.text, uses: users.length });
  studio.get(BlockNotes).show({ block, tone: 'warning', text, fix: { label: t('music.bringBack'), act } });
}
