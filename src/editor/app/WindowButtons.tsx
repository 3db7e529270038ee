import { CircuitBoard, FolderOpen, Lightbulb, Menu as MenuIcon, Share2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { BoardButton } from '../features/board/BoardButton.tsx';
import { t } from '../i18n/translate.ts';
import { useStudio } from '../studio/context.ts';
import { Panes } from '../studio/panes.ts';
import { Choice, Menu } from '../ui/popovers/Menu.tsx';

const BOARD = { name: 'board', label: 'table.board.title', Icon: CircuitBoard } as const;
const WINDOWS = [
  { name: 'projects', label: 'projects.title', Icon: FolderOpen },
  { name: 'examples', label: 'shell.examples', Icon: Lightbulb },
  { name: 'share', label: 'projects.share', Icon: Share2 },
] as const;

/** A compact page keeps them in a menu, so that they keep their words. */
export function WindowButtons(): JSX.Element {
  const studio = useStudio();
  const open = (name: 'board' | (typeof WINDOWS)[number]['name']): void => {
    studio.project.settled();
    studio.windows.shown.value = name;
  };
  if (studio.get(Panes).compact.value)
    return (
      <Menu
        class="button"
        place="menu"
        label={t('shell.menu')}
        face={
          <>
            <MenuIcon size={20} aria-hidden />
            {t('shell.menu')}
          </>
        }
      >
        {[...WINDOWS, BOARD].map(({ name, label, Icon }) => (
          <Choice key={name} shape="row" onChoose={() => open(name)}>
            <Icon size={22} aria-hidden />
            {t(label)}
          </Choice>
        ))}
      </Menu>
    );
  return (
    <>
      <BoardButton />
      {WINDOWS.map(({ name, label, Icon }) => (
        <button key={name} type="button" class="button" onClick={() => open(name)}>
          <Icon size={20} aria-hidden />
          <span>{t(label)}</span>
        </button>
      ))}
    </>
  );
}
