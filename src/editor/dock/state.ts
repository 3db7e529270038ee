import { type Signal, signal } from '@preact/signals';
import type { Messages } from '../messages/index.ts';

export type DockTab = keyof Messages['dock']['tabs'];

/** Absent while the dock is closed. */
export const shownTab: Signal<DockTab | undefined> = signal(undefined);
export const isTall: Signal<boolean> = signal(false);

export function openDock(tab: DockTab): void {
  shownTab.value = tab;
}

export function closeDock(): void {
  shownTab.value = undefined;
}
