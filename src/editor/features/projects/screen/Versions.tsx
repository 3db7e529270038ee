import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { readProject } from '../../../../project/file-format.ts';
import type { CricketSetup, Project } from '../../../../project/project.ts';
import { dateAndTime } from '../../../i18n/formats.ts';
import { t } from '../../../i18n/translate.ts';
import { type Database, readVersions } from '../../../model/storage/database.ts';
import type { Stored } from '../../../model/storage/sitting.ts';
import { useStudio } from '../../../studio/context.ts';
import { Button } from '../../../ui/buttons.tsx';
import { restoreVersion } from '../actions.ts';
import { Thumbnail } from './Thumbnail.tsx';

interface Readable {
  readonly savedAt: number;
  readonly project: Project;
}

function readable(written: string): Project | undefined {
  const project = readProject(written);
  return 'cause' in project ? undefined : project;
}

async function readableVersions(database: Database, id: string): Promise<Readable[]> {
  const versions = await readVersions(database, id).catch(() => []);
  return versions.flatMap(({ savedAt, text: written }) => {
    const project = readable(written);
    return project ? [{ savedAt, project }] : [];
  });
}

/** Every Cricket's program, each under its name if there are several. */
function textOf({ crickets }: Project): string {
  if (crickets.length === 1) return crickets[0].source;
  return crickets.map(({ name, source }) => `── ${name} ──\n${source.trimEnd()}\n`).join('\n');
}

/** The Cricket that tells a version from the one after it. */
function changedCricket({ crickets }: Project, newer: Project | undefined): CricketSetup {
  return crickets.find(({ source }, index) => source !== newer?.crickets[index]?.source) ?? crickets[0];
}

export function Versions({ entry: { id, text: presentText } }: { entry: Stored }): JSX.Element {
  const studio = useStudio();
  const [versions, setVersions] = useState<readonly Readable[]>();
  const [chosen, choose] = useState(0);
  useLayoutEffect(() => void readableVersions(studio.session.store.database, id).then(setVersions), [id]);
  const present = useMemo(() => readable(presentText), [presentText]);
  const shown = versions?.[chosen];
  if (!shown) return <p>{versions ? t('projects.noVersions') : t('projects.loading')}</p>;

  const restore = (): void => {
    studio.windows.leave();
    void restoreVersion(studio, id, shown.project);
  };
  return (
    <div class="versions">
      <ul class="project-cards">
        {versions.map(({ savedAt, project }, index) => (
          <li key={index} class={index === chosen ? 'project-card open' : 'project-card'}>
            <button
              type="button"
              class="card-picture"
              aria-pressed={index === chosen}
              onClick={() => choose(index)}
            >
              <Thumbnail
                setup={changedCricket(project, versions[index - 1]?.project ?? present)}
                invention={project.invention}
              />
              {dateAndTime(savedAt)}
            </button>
          </li>
        ))}
      </ul>
      <div class="version-preview">
        <textarea readOnly wrap="off" aria-label={t('projects.versionText')} value={textOf(shown.project)} />
        <Button look="primary" label={t('projects.restore')} onClick={restore} />
      </div>
    </div>
  );
}
