import './top-bar.css';
import { Check, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { BlocksStatus } from '../blocks/save-status.ts';
import { SettingsIcon } from '../features/settings/SettingsIcon.tsx';
import { t } from '../i18n/translate.ts';
import logo from '../icon.svg';
import { useStudio } from '../studio/context.ts';
import { renameOpenProject } from '../studio/project-names.ts';
import { ProjectName } from '../ui/ProjectName.tsx';
import { Later } from './load-deferred.tsx';
import { ViewSwitch } from './ViewSwitch.tsx';
import { WindowButtons } from './WindowButtons.tsx';

function SaveStatus(): JSX.Element {
  const studio = useStudio();
  const stored = studio.session.statusOf(studio.session.openId.value);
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
  const { project } = studio;
  return (
    <header class="top-bar">
      <div class="titles">
        <h1>
          <img src={logo} alt="" width={34} height={34} />
          <span>Katydid</span>
        </h1>
        <Later>{({ WhoButton }) => <WhoButton />}</Later>
        <ProjectName
          name={project.history.present.value.name}
          label={t('projects.name')}
          onRename={(typed) => renameOpenProject(studio, typed)}
        />
        <SaveStatus />
        <Later>{({ SavedNote }) => <SavedNote />}</Later>
      </div>
      <ViewSwitch />
      <div class="top-actions">
        <WindowButtons />
        <Later
          meanwhile={
            <span class="button">
              <SettingsIcon />
            </span>
          }
        >
          {({ SettingsMenu }) => <SettingsMenu />}
        </Later>
      </div>
    </header>
  );
}
