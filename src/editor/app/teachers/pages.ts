import { GraduationCap, LayoutGrid, type LucideIcon, QrCode, UsersRound } from 'lucide-preact';
import type { JSX } from 'preact';
import type { TeachersPage } from '../../studio/windows.ts';

export interface PageEntry {
  readonly Icon: LucideIcon;
  /** A bare `import()` of a module that exports `Page`, which fills the window's body. */
  load(): Promise<{ Page(): JSX.Element }>;
}

/** In the order in which a teacher needs them. Their words are `teachers.pages.*` and `teachers.help.*`. */
export const PAGES: { readonly [Page in TeachersPage]?: PageEntry } = {
  make: { Icon: GraduationCap, load: () => import('../../features/lessons/maker/Page.tsx') },

  handOut: { Icon: QrCode, load: () => import('../../features/lessons/hand-out/HandOut.tsx') },

  names: { Icon: UsersRound, load: () => import('../../features/names/NamesPage.tsx') },

  work: { Icon: LayoutGrid, load: () => import('./ClassWorkPage.tsx') },
};
