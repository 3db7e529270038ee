import './composition-dialog.css';
import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Composition } from '../../../language/tree.ts';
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
import { deleteComposition } from './actions.ts';
import { Compositions, type Opening } from './compositions.ts';
import { Heading } from './Heading.tsx';
import type { OpenComposition } from './open-composition.ts';

/** The second half of a double click on a block must not land in the editor that the first half opened. */
const SETTLING_TIME = 400;

/** A composition that no stack uses yet is only in the palette, perhaps out of sight. */
function pointOut(
  studio: Studio,
  { name: { key, text: name } }: Composition,
  category: Category,
  cameFrom: Block | undefined,
): void {
  const editor = studio.get(BlockEditor);
  if (blocksUsing(editor, key).placed.length === 0) studio.tools.openCategory.value = category;
  const { placed, inPalette } = blocksUsing(editor, key);
  // By id, since an edit of the composition may have redrawn the block.
  const block = placed.find(({ id }) => id === cameFrom?.id) ?? inPalette[0] ?? placed[0];
  focusOn(editor, block);
  if (block && placed.length === 0)
    studio.get(BlockNotes).show({ block, tone: 'tip', text: t('music.dragOut', { name }) });
}

interface CompositionDialogProps {
  readonly opening: Opening;
  readonly openComposition: OpenComposition;
  /** Where its block is in the palette. */
  readonly category: Category;
  /** Those that Add to my blocks puts above the composition's own block. */
  commandsAbove?(): readonly string[];
  /** For Ctrl+Enter. */
  play?(): void;
  readonly children: ComponentChildren;
}

/** The window around a composition's editor, with its name, Undo and the ways out. */
export function CompositionDialog({
  opening,
  openComposition,
  category,
  commandsAbove,
  play,
  children,
}: CompositionDialogProps): JSX.Element | null {
  const studio = useStudio();
  const editor = studio.get(BlockEditor);
  const { opened, kinds } = studio.get(Compositions);
  const dialog = useRef<HTMLDialogElement>(null);
  const { openedAt, cameFrom } = useMemo(
    () => ({
      cameFrom: focusedBlock(editor),
      openedAt: performance.now(),
    }),
    [],
  );
  const composition = openComposition.definition.value;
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
    if (!composition) opened.value = undefined;
  }, [composition]);
  if (!composition) return null;

  const leave = (then: (left: Composition) => void): void => {
    // This takes the focus from a box that is being typed in, so that what it holds counts.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    dialog.current?.close();
    opened.value = undefined;
    then(openComposition.definition.peek() ?? composition);
  };
  const finish = (): void => leave((left) => pointOut(studio, left, category, cameFrom));
  const remove = (): void =>
    leave(({ name: { key } }) => {
      focusOn(editor);
      deleteComposition(studio, key);
    });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.ctrlKey || event.metaKey) || isTyping(event)) return;
    const key = shortcutKey(event);
    if (key === 'enter') play?.();
    else if (key === 'y' || (key === 'z' && event.shiftKey)) openComposition.redo();
    else if (key === 'z') openComposition.undo();
    else return;
    event.preventDefault();
  };
  const ignoreIfEarly = (event: MouseEvent): void => {
    const isFromKey = event.type === 'click' && event.detail === 0;
    if (isFromKey || performance.now() - openedAt >= SETTLING_TIME) return;
    event.preventDefault();
    event.stopPropagation();
  };

  const { kind } = composition;
  const title = kinds[kind].say('editor');
  return (
    <dialog
      ref={dialog}
      class={`composition-dialog ${kind}-editor`}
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
        openComposition={openComposition}
        composition={composition}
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

export function CompositionWindow(): JSX.Element | null {
  const { opened, kinds } = useStudio().get(Compositions);
  const opening = opened.value;
  if (!opening) return null;
  const { Editor } = kinds[opening.kind];
  return <Editor key={opening} opening={opening} />;
}
