import { Check, FileText, FolderOpen, Hammer, Lightbulb, Puzzle, Share2, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { BlocksStatus } from '../blocks/save-status.ts';
import { BoardButton } from '../features/board/BoardButton.tsx';
import { SettingsMenu } from '../features/settings/SettingsMenu.tsx';
import { t } from '../i18n/translate.ts';
import logo from '../icon.svg';
import { useStudio } from '../studio/context.ts';
import { renameOpenProject } from '../studio/project-names.ts';
import { ProjectName } from '../ui/ProjectName.tsx';
import { Later } from './load-deferred.tsx';

const VIEWS = [
  { name: 'blocks', label: 'shell.blocks', Icon: Puzzle },
  { name: 'text', label: 'shell.text', Icon: FileText },
  { name: 'build', label: 'shell.build', Icon: Hammer },
] as const;

const WINDOWS = [
  { name: 'projects', label: 'projects.title', Icon: FolderOpen },
  { name: 'examples', label: 'shell.examples', Icon: Lightbulb },
  { name: 'share', label: 'projects.share', Icon: Share2 },
] as const;

function SaveStatus(): JSX.Element {
  const studio = useStudio();
  const stored = studio.session.store.statusOf(studio.session.openId.value);
  const status = stored === 'failed' ? stored : (studio.get(BlocksStatus).status.value ?? stored);
  return (
    <p class="save-status">
      {status === 'saved' && <Check size={20} aria-hidden />}
      {status === 'failed' && <TriangleAlert size={20} aria-hidden />}
      <span>{t(`projects.status.${status}`)}</span>
    </p>
  );
}

export function TopBar(): JSX.Element {
  const studio = useStudio();
  const { isBuilding, project, view } = studio;
  const show = (name: (typeof VIEWS)[number]['name']): void => {
    if (name === 'build') project.settled();
    else view.value = name;
    isBuilding.value = name === 'build';
  };
  return (
    <header class="top-bar">
      <div class="titles">
        <h1>
          <img src={logo} alt="" width={34} height={34} />
          <span>Katydid</span>
        </h1>
        <ProjectName
          name={project.history.present.value.name}
          label={t('projects.name')}
          onRename={(typed) => renameOpenProject(studio, typed)}
        />
        <SaveStatus />
        <Later>{({ SavedNote }) => <SavedNote />}</Later>
      </div>
      <fieldset class="view-switch" aria-label={t('shell.views')}>
        {VIEWS.map(({ name, label, Icon }) => (
          <button
            key={name}
            data-place={`view:${name}`}
            type="button"
            aria-pressed={(isBuilding.value ? 'build' : view.value) === name}
            onClick={() => show(name)}
          >
            <Icon size={20} aria-hidden />
            <span>{t(label)}</span>
          </button>
        ))}
      </fieldset>
      <div class="top-actions">
        <BoardButton />
        {WINDOWS.map(({ name, label, Icon }) => (
          <button
            key={name}
            type="button"
            class="button"
            onClick={() => {
              project.settled();
              studio.windows.shown.value = name;
            }}
          >
            <Icon size={20} aria-hidden />
            <span>{t(label)}</span>
          </button>
        ))}
        <SettingsMenu />
      </div>
    </header>
  );
}
