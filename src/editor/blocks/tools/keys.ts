import {
  keyboardNavigationController,
  ShortcutItems,
  ShortcutRegistry,
  utils,
  WidgetDiv,
} from 'blockly/core';
import type { Studio } from '../../studio/studio.ts';
import type { Tool } from '../../studio/tools.ts';
import { isTyping } from '../../ui/is-typing.ts';
import { shortcutKey } from '../../ui/shortcut-key.ts';
import { BlockEditor } from '../editor.ts';
import { focusedBlock } from '../focus.ts';
import { BlockNotes } from '../notes/notes.ts';
import { studioOf } from '../studio-of.ts';
import { applyTool } from './apply-tool.ts';
import { HelpRequest } from './help-request.ts';

const INPUT_METHOD_KEY = 229;

const { KeyCodes } = utils;
const { names } = ShortcutItems;
/** The project has its own history, and the system's clipboard is used in place of Blockly's. */
const REPLACED_SHORTCUTS = [
  names.UNDO,
  names.REDO,
  names.COPY,
  names.CUT,
  names.PASTE,
  names.CLEANUP,
  names.DUPLICATE,
];

/** The text view keeps the palette, from which these would lead to a workspace that is out of sight. */
const NOT_IN_TEXT = [names.START_MOVE, names.START_MOVE_STACK, names.FOCUS_WORKSPACE];

export function listenToKeys(studio: Studio): void {
  replaceShortcuts();
  studio.listen('keydown', leaveToInputMethod);
  studio.listen('keydown', (event) => onKeyDown(event, studio));
  studio.listen('keyup', (event) => (studio.tools.isStamperLent.value = event.ctrlKey || event.metaKey));
  window.addEventListener('blur', () => (studio.tools.isStamperLent.value = false));
}

/** The Enter that picks a Japanese word must not close its field too. Safari marks it only by its old key code. */
function leaveToInputMethod(event: KeyboardEvent): void {
  const isComposing = event.isComposing || event.keyCode === INPUT_METHOD_KEY;
  const isInField = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
  if (isComposing && isInField) event.stopImmediatePropagation();
}

function onKeyDown(event: KeyboardEvent, studio: Studio): void {
  const editor = studio.get(BlockEditor);
  if (studio.isBuilding.peek() || isTyping(event) || document.querySelector('dialog:modal')) return;
  const key = shortcutKey(event);
  const hasCommandKey = event.ctrlKey || event.metaKey;
  studio.tools.isStamperLent.value = (key === 'control' || key === 'meta') && !editor.workspace.isDragging();
  if (key === 'escape' && !WidgetDiv.isVisible()) {
    studio.get(BlockNotes).dismissAll('tip', 'value', 'warning', 'error');
    studio.get(HelpRequest).close();
    studio.tools.chosen.value = 'arrow';
  } else if (hasCommandKey && (key === 'z' || key === 'y')) {
    event.preventDefault();
    if (key === 'y' || event.shiftKey) editor.redo();
    else editor.undo();
  }
}

/** Blockly has one set of shortcuts for the whole page, so only the first call does anything. */
function replaceShortcuts(): void {
  const { registry } = ShortcutRegistry;
  if ('tool' in registry.getRegistry()) return;
  for (const name of REPLACED_SHORTCUTS) registry.unregister(name);
  for (const name of NOT_IN_TEXT) {
    const shortcut = registry.getRegistry()[name];
    registry.unregister(name);
    registry.register({
      ...shortcut,
      name,
      preconditionFn: (workspace, scope) =>
        studioOf({ workspace }).view.peek() === 'blocks' && !!shortcut?.preconditionFn?.(workspace, scope),
    });
  }
  addToolShortcut('tool', [KeyCodes.ENTER, KeyCodes.SPACE]);
  addToolShortcut('first', [KeyCodes.R]);
  addToolShortcut('second', [registry.createSerializedKey(KeyCodes.R, [KeyCodes.SHIFT])]);
  addToolShortcut('stamper', [KeyCodes.D]);
}

/** Keys that use a tool on the focused block. `tool` stands for whichever is chosen. */
function addToolShortcut(name: Tool | 'tool', keyCodes: (number | string)[]): void {
  const toolIn = ({ tools }: Studio): Tool => (name === 'tool' ? tools.chosen.peek() : name);
  ShortcutRegistry.registry.register({
    name,
    keyCodes,
    allowCollision: true,
    preconditionFn(workspace) {
      const studio = studioOf({ workspace });
      const editor = studio.get(BlockEditor);
      return toolIn(studio) !== 'arrow' && !editor.isBusy && !WidgetDiv.isVisible() && !!focusedBlock(editor);
    },
    callback(workspace, event) {
      const studio = studioOf({ workspace });
      const block = focusedBlock(studio.get(BlockEditor));
      event.preventDefault();
      keyboardNavigationController.setIsActive(true);
      if (block) applyTool(studio, toolIn(studio), block);
      return true;
    },
  });
}
