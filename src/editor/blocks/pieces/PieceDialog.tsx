import './piece-dialog.css';
import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Piece } from '../../../language/tree.ts';
import type { Category } from '../../../parts/shared/word.ts';
import { t } from '../../i18n/translate.ts';
import { Alerts } from '../../studio/Alerts.tsx';
import { useStudio } from '../../studio/context.ts';
import { Slot } from '../../studio/slots.tsx';
import type { Studio } from '../../studio/studio.ts';
import { isTyping } from '../../ui/is-typing.ts';
import { shortcutKey } from '../../ui/shortcut-key.ts';
import { CATEGORY_COLOURS } from '../categories.ts';
import { type Block, BlockEditor } from '../editor.ts';
import { blocksUsing, focusedBlock, focusOn, isUsingKeys } from '../focus.ts';
import { BlockNotes } from '../notes/notes.ts';
import { deletePiece } from './actions.ts';
import { Heading } from './Heading.tsx';
import type { OpenPiece } from './open-piece.ts';
import { type Opening, Pieces } from './pieces.ts';

/** The second half of a double click on a block must not land in the editor that the first half opened. */
const SETTLING_TIME = 400;

/** A piece that no stack uses yet is only in the palette, perhaps out of sight. */
function pointOut(
  studio: Studio,
  { name: { key, text: name } }: Piece,
  category: Category,
  cameFrom: Block | undefined,
): void {
  const editor = studio.get(BlockEditor);
  if (blocksUsing(editor, key).placed.length === 0) studio.tools.openCategory.value = category;
  const { placed, inPalette } = blocksUsing(editor, key);
  // By id, since an edit of the piece may have redrawn the block.
  const block = placed.find(({ id }) => id === cameFrom?.id) ?? inPalette[0] ?? placed[0];
  focusOn(editor, block);
  if (block && placed.length === 0)
    studio.get(BlockNotes).show({ block, tone: 'tip', text: t('music.dragOut', { name }) });
}

interface PieceDialogProps {
  readonly opening: Opening;
  readonly openPiece: OpenPiece;
  /** Where its block is in the palette. */
  readonly category: Category;
  /** Those that Add to my blocks puts above the piece's own block. */
  commandsAbove?(): readonly string[];
  /** For Ctrl+Enter. */
  play?(): void;
  readonly children: ComponentChildren;
}

/** The window around a piece's editor, with its name, Undo and the ways out. */
export function PieceDialog({
  opening,
  openPiece,
  category,
  commandsAbove,
  play,
  children,
}: PieceDialogProps): JSX.Element | null {
  const studio = useStudio();
  const editor = studio.get(BlockEditor);
  const { opened, kinds } = studio.get(Pieces);
  const dialog = useRef<HTMLDialogElement>(null);
  const { openedAt, cameFrom } = useMemo(
    () => ({
      cameFrom: focusedBlock(editor),
      openedAt: performance.now(),
    }),
    [],
  );
  const piece = openPiece.definition.value;
  // WebKit's `:focus-visible` is on after a tap too, and would offer keys to a child who has none.
  const isByKeys = useSignal(isUsingKeys());

  useLayoutEffect(() => {
    studio.get(BlockNotes).dismissAll('tip', 'value');
    const name = dialog.current?.querySelector('input');
    if (opening.startsAtName) {
      name?.focus();
      name?.select();
    }
  }, []);
  useLayoutEffect(() => {
    if (!piece) opened.value = undefined;
  }, [piece]);
  if (!piece) return null;

  const leave = (then: (left: Piece) => void): void => {
    // This takes the focus from a box that is being typed in, so that what it holds counts.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    dialog.current?.close();
    opened.value = undefined;
    then(openPiece.definition.peek() ?? piece);
  };
  const finish = (): void => leave((left) => pointOut(studio, left, category, cameFrom));
  const remove = (): void =>
    leave(({ name: { key } }) => {
      focusOn(editor);
      deletePiece(studio, key);
    });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.ctrlKey || event.metaKey) || isTyping(event)) return;
    const key = shortcutKey(event);
    if (key === 'enter') play?.();
    else if (key === 'y' || (key === 'z' && event.shiftKey)) openPiece.redo();
    else if (key === 'z') openPiece.undo();
    else return;
    event.preventDefault();
  };
  const ignoreIfEarly = (event: MouseEvent): void => {
    const isFromKey = event.type === 'click' && event.detail === 0;
    if (isFromKey || performance.now() - openedAt >= SETTLING_TIME) return;
    event.preventDefault();
    event.stopPropagation();
  };

  const { kind } = piece;
  const title = kinds[kind].say('editor');
  return (
    <dialog
      ref={dialog}
      class={`piece-dialog ${kind}-editor`}
      aria-label={title}
      style={{ '--colour': CATEGORY_COLOURS[category] }}
      onClose={() => opened.peek() === opening && finish()}
      data-is-by-keys={isByKeys}
      onKeyDownCapture={() => (isByKeys.value = true)}
      onPointerUpCapture={() => (isByKeys.value = false)}
      onKeyDown={onKeyDown}
      onPointerDownCapture={ignoreIfEarly}
      onClickCapture={ignoreIfEarly}
    >
      <Opener />
      <Heading
        title={title}
        openPiece={openPiece}
        piece={piece}
        onDelete={remove}
        onAdd={() => leave((left) => editor.add([...(commandsAbove?.() ?? []), left.name.text].join('\n')))}
        onDone={finish}
      />
      <Alerts />
      <Slot name="lessonReminder" />
      {children}
    </dialog>
  );
}

/** As the first child it runs first, so the dialog has a size by the time the others scroll and take the focus. */
function Opener(): JSX.Element {
  const marker = useRef<HTMLElement>(null);
  useLayoutEffect(() => marker.current?.closest('dialog')?.showModal(), []);
  return <span ref={marker} hidden />;
}

export function PieceWindow(): JSX.Element | null {
  const { opened, kinds } = useStudio().get(Pieces);
  const opening = opened.value;
  if (!opening) return null;
  const { Editor } = kinds[opening.kind];
  return <Editor key={opening} opening={opening} />;
}
