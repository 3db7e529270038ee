import { BlockSvg, FlyoutButton, getFocusManager } from 'blockly/core';
import { workArea } from './dragging.ts';
import type { BlockEditor } from './editor.ts';
import { shapeOf } from './shape.ts';

/** Something on the screen that can be pointed at. */
export interface Spot {
  readonly element: Element;
  /** The part of the screen that it can be scrolled out of. Blockly scrolls by transforms, so the page can't tell. */
  readonly frame?: () => DOMRect;
  reveal(): void;
  focus(): void;
}

type PaletteItem = BlockSvg | FlyoutButton;

function inPalette({ workspace }: BlockEditor, isWanted: (item: unknown) => boolean): Spot | undefined {
  const flyout = workspace.getFlyout();
  const item = flyout
    ?.getContents()
    .map((each) => each.getElement())
    .find((each): each is PaletteItem => isWanted(each));
  if (!flyout || !item) return undefined;
  const palette = flyout.getWorkspace();
  return {
    element: item instanceof FlyoutButton ? item.getSvgRoot() : item.pathObject.svgPath,
    frame: () => palette.getParentSvg().getBoundingClientRect(),
    reveal: () => palette.scrollBoundsIntoView(item.getBoundingRectangle(), 24),
    focus: () => getFocusManager().focusNode(item),
  };
}

/** In the open category. `word` is a built-in word or operator, or `name` for the block that names a stack. */
export function paletteBlockSpot(editor: BlockEditor, word: string): Spot | undefined {
  return inPalette(editor, (item) => {
    if (!(item instanceof BlockSvg)) return false;
    const shape = shapeOf(item);
    if (shape.kind === 'procedure') return word === 'name';
    return (shape.kind === 'word' || shape.kind === 'operator') && shape.name === word;
  });
}

export function paletteButtonSpot(editor: BlockEditor, label: string): Spot | undefined {
  return inPalette(editor, (item) => item instanceof FlyoutButton && item.getButtonText() === label);
}

/** The loose stack with the most blocks, or else a named one. */
export function mainStackSpot(editor: BlockEditor): Spot | undefined {
  const { workspace } = editor;
  const weight = (top: BlockSvg): number =>
    shapeOf(top).kind === 'procedure' ? 0 : top.getDescendants(false).length;
  const [top] = workspace.getTopBlocks(false).sort((a, b) => weight(b) - weight(a));
  return (
    top && {
      element: top.pathObject.svgPath,
      frame: () => workArea(workspace),
      reveal: () => editor.reveal(top),
      focus: () => getFocusManager().focusNode(top),
    }
  );
}
