import './category-keys.css';
import { getFocusManager, keyboardNavigationController, WidgetDiv } from 'blockly/core';
import { Panes } from '../../studio/panes.ts';
import type { Studio } from '../../studio/studio.ts';
import { isTyping } from '../../ui/is-typing.ts';
import { BlockEditor } from '../editor.ts';
import { isOn } from './presses.ts';

/** By the key's place, since AZERTY types signs there, and Arabic and Hindi have digits of their own. */
function numberOf(event: KeyboardEvent): number | undefined {
  const { code, key, ctrlKey, shiftKey } = event;
  const digit = /^Digit(\d)$/.exec(code)?.[1] ?? (code === `Numpad${key}` ? key : undefined);
  // On some layouts a chart's zoom keys are in that row.
  const isForOthers = isTyping(event) || isOn(event, 'select') || (/[-+]/.test(key) && isOn(event, '.dock'));
  const isOurs = !event.altKey && !event.metaKey && (ctrlKey ? shiftKey : !isForOthers);
  return digit && isOurs ? Number(digit) : undefined;
}

function goToPalette({ workspace }: BlockEditor): void {
  const [first] = workspace.getFlyout()?.getWorkspace().getTopBlocks(true) ?? [];
  keyboardNavigationController.setIsActive(true);
  if (first) getFocusManager().focusNode(first);
}

/** A number opens that category and goes to its first block, from wherever the focus is. Escape goes back. */
export function listenToCategoryKeys(studio: Studio): void {
  const editor = studio.get(BlockEditor);
  /** Blockly itself remembers a place in the workspace. */
  let origin: HTMLElement | SVGElement | undefined;
  const showKeys = (isShown: boolean): unknown =>
    studio.element.querySelector('.rail')?.toggleAttribute('data-shows-keys', isShown);

  studio.listen('pointerdown', () => showKeys(false));
  studio.listen('focusin', (event) => {
    if (!isOn(event, '.blocklyFlyout')) origin = undefined;
  });
  studio.listen('keydown', (event) => {
    if (!isTyping(event)) showKeys(true);
    if (event.key === 'Escape' && origin?.isConnected && isOn(event, '.blocklyFlyout')) {
      event.stopPropagation();
      origin.focus();
    }
    const category = studio.tools.offeredCategories.peek()[(numberOf(event) ?? 0) - 1];
    if (!category || studio.isBuilding.peek() || editor.isBusy || WidgetDiv.isVisible()) return;
    if (document.querySelector('dialog:modal, :popover-open')) return;
    event.preventDefault();
    studio.tools.openCategory.value = category;
    const { target } = event;
    const { isTableChosen, showsTable } = studio.get(Panes);
    if (showsTable.peek()) {
      studio.roomView.showProgramOf(studio.runtime.facing.peek());
      isTableChosen.value = false;
      // The palette can take the focus once the page has been drawn without the table over it.
      setTimeout(() => goToPalette(editor));
      return;
    }
    const isControl =
      (target instanceof HTMLElement || target instanceof SVGElement) && target !== document.body;
    const from = isControl && !editor.host.contains(target) ? target : origin;
    goToPalette(editor);
    origin = from;
  });
}
