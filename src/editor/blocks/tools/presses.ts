import { type BlockSvg, config, type WorkspaceSvg } from 'blockly/core';
import { blockWithId } from '../locate.ts';

export function blockUnder({ target }: Pick<Event, 'target'>, workspace: WorkspaceSvg): BlockSvg | undefined {
  const id = target instanceof Element ? target.closest('.blocklyBlock')?.getAttribute('data-id') : undefined;
  return id ? (blockWithId(workspace, id) as BlockSvg | undefined) : undefined;
}

export function isOn({ target }: Event, selector: string): boolean {
  return target instanceof Element && !!target.closest(selector);
}

export function distance(a: PointerEvent, b: PointerEvent): number {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}

export function isClick(down: PointerEvent, up: PointerEvent): boolean {
  return distance(down, up) <= config.flyoutDragRadius;
}
