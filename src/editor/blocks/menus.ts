import { type BlockSvg, type ContextMenuRegistry, WidgetDiv } from 'blockly/core';

/** From the top of a block's menu to its end. */
const GROUPS = ['composition', 'tools', 'pausing', 'copying'] as const;
type Group = (typeof GROUPS)[number];

export interface MenuItem {
  readonly label: string;
  /** The name of the shortcut whose key is shown beside it. */
  readonly shortcut?: string;
  /** `pointer` is absent when it was chosen with a key. */
  act(pointer?: PointerEvent): void;
}

/** What a right click or a long press on a block offers, in one studio. */
export class BlockMenus {
  private readonly groups = new Map<Group, (block: BlockSvg) => readonly MenuItem[]>();

  /** `itemsFor` is asked each time that a menu opens, on the workspace or in the palette. */
  add(group: Group, itemsFor: (block: BlockSvg) => readonly MenuItem[]): void {
    this.groups.set(group, itemsFor);
  }

  itemsFor(block: BlockSvg): MenuItem[] {
    return GROUPS.flatMap((group) => this.groups.get(group)?.(block) ?? []);
  }
}

export function asMenuOption({ label, shortcut, act }: MenuItem): ContextMenuRegistry.ContextMenuOption {
  return {
    id: label,
    scope: {},
    weight: 0,
    text: label,
    enabled: true,
    associatedKeyboardShortcut: shortcut,
    callback: (_scope, _opening, choosing) => act(choosing instanceof PointerEvent ? choosing : undefined),
  };
}

/** Blockly marks menu items as selected or not, which ARIA allows only in lists. */
export function mendMenuRoles(): void {
  const popup = WidgetDiv.getDiv();
  if (!popup) return;
  new MutationObserver(() => {
    for (const item of popup.querySelectorAll('[role="menuitem"][aria-selected]'))
      item.removeAttribute('aria-selected');
  }).observe(popup, { subtree: true, childList: true, attributeFilter: ['aria-selected'] });
}
