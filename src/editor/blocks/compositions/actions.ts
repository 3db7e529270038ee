import { keyOf } from '../../../language/spelling.ts';
import type { Composition } from '../../../language/tree.ts';
import { t } from '../../i18n/translate.ts';
import type { Studio } from '../../studio/studio.ts';
import { BlockEditor } from '../editor.ts';
import { blocksUsing } from '../focus.ts';
import { freshName } from '../naming.ts';
import { BlockNotes } from '../notes/notes.ts';
import { Compositions, compositionIn } from './compositions.ts';
import { withDefinition, withoutComposition } from './layout.ts';

function define({ notices, project }: Studio, name: string, definition: string): Composition | undefined {
  const layout = withDefinition(project.setup.peek(), definition);
  const composition = compositionIn(project.parse(layout.source), keyOf(name));
  if (composition) project.changeSetup(layout);
  else notices.showToast(t('music.noRoom'));
  return composition;
}

export function makeComposition(studio: Studio, kind: Composition['kind']): Composition | undefined {
  studio.get(BlockEditor).settle();
  const program = studio.project.program.peek();
  if (program.vocabulary.own.has(kind)) {
    studio.notices.showToast(t('pieces.keywordTaken', { word: kind }));
    return undefined;
  }
  const { say, blank } = studio.get(Compositions).kinds[kind];
  const name = freshName(program, say('freshName'), 'stack');
  return define(studio, name, blank(name));
}

export function copyComposition(studio: Studio, key: string): Composition | undefined {
  studio.get(BlockEditor).settle();
  const program = studio.project.program.peek();
  const composition = compositionIn(program, key);
  if (!composition) return undefined;
  const name = freshName(program, composition.name.text, 'stack');
  return define(
    studio,
    name,
    studio.get(Compositions).kinds[composition.kind].definitionAs(program, key, name),
  );
}

/** Blocks that use it stay where they are, and the first of them says what happened. */
export function deleteComposition(studio: Studio, key: string): void {
  const { project } = studio;
  const editor = studio.get(BlockEditor);
  editor.settle();
  const before = project.program.peek();
  const composition = compositionIn(before, key);
  if (!composition) return;
  project.changeSetup(withoutComposition(before, project.setup.peek().positions, composition));
  const afterwards = project.history.present.peek();
  const act = (): void => {
    editor.settle();
    // After other changes, Undo would take back the wrong one.
    if (project.history.present.peek() === afterwards) editor.undo();
    else if (!project.program.peek().vocabulary.own.has(key))
      define(
        studio,
        composition.name.text,
        studio.get(Compositions).kinds[composition.kind].definitionAs(before, key, composition.name.text),
      );
  };
  const users = blocksUsing(editor, key).placed;
  const [block] = users;
  if (!block) {
    studio.notices.showToast(t('music.deleted', { name: composition.name.text }));
    return;
  }
  editor.reveal(block);
  const text = t('music.stillUsed', { name: composition.name.text, uses: users.length });
  studio.get(BlockNotes).show({ block, tone: 'warning', text, fix: { label: t('music.bringBack'), act } });
}
