import { Copy, Download, FileWarning, History, type LucideIcon, Pencil, Trash2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { readProject } from '../../../../project/file-format.ts';
import { explainRefusal } from '../../../../project/refusal-messages.ts';
import { dateAndTime } from '../../../i18n/formats.ts';
import { t } from '../../../i18n/translate.ts';
import type { Stored } from '../../../model/storage/sitting.ts';
import { useStudio } from '../../../studio/context.ts';
import { download } from '../../../studio/download.ts';
import { Button } from '../../../ui/buttons.tsx';
import { ProjectName } from '../../../ui/ProjectName.tsx';
import { copyProject, renameProject } from '../actions.ts';
import { moveToBin, putBack } from '../bin.ts';
import { GiveButton } from './GiveButton.tsx';
import { Thumbnail } from './Thumbnail.tsx';

export function ProjectCard({ entry, onVersions }: { entry: Stored; onVersions(): void }): JSX.Element {
  const studio = useStudio();
  const { session } = studio;
  const box = useRef<HTMLInputElement>(null);
  const read = useMemo(() => readProject(entry.text), [entry.text]);
  const project = 'cause' in read ? undefined : read;
  const name = project?.name ?? t('projects.damaged');
  const isOpen = entry.id === session.openId.value;

  const action = (label: string, icon: LucideIcon, act: () => void): JSX.Element => (
    <Button
      class="card-action"
      icon={icon}
      iconSize={20}
      label={label}
      aria-label={t('projects.about', { action: label, name })}
      onClick={act}
    />
  );
  const open = async (): Promise<void> => {
    studio.windows.leave();
    if (entry.isBinned) await putBack(studio, entry);
    if (!(await session.openById(entry.id))) studio.notices.showAlert(t('projects.lastWasDamaged'));
  };
  const startRenaming = (): void => {
    box.current?.focus();
    box.current?.select();
  };

  return (
    <li class={isOpen ? 'project-card open' : 'project-card'}>
      {'cause' in read ? (
        <div class="card-damaged">
          <FileWarning aria-hidden />
          <h3>{name}</h3>
          <p>{t('projects.cannotOpen', { reason: explainRefusal(read, t) })}</p>
          <Button
            icon={Download}
            iconSize={20}
            label={t('projects.saveRaw')}
            onClick={() => download(name, 'txt', entry.text)}
          />
        </div>
      ) : (
        <>
          <button
            type="button"
            class="card-picture"
            aria-label={t('projects.open', { name })}
            onClick={() => void open()}
          >
            <Thumbnail
              setup={read.crickets.find(({ source }) => source.trim()) ?? read.crickets[0]}
              invention={read.invention}
            />
          </button>
          <ProjectName
            boxRef={box}
            name={name}
            label={t('projects.about', { action: t('projects.name'), name })}
            onRename={(typed) => renameProject(studio, entry, read, typed)}
          />
          {session.statusOf(entry.id) === 'failed' ? (
            <p class="card-when failed">{t('projects.status.failed')}</p>
          ) : (
            <p class="card-when">{isOpen ? t('projects.isOpen') : dateAndTime(entry.savedAt)}</p>
          )}
        </>
      )}
      <div class="card-actions">
        {entry.isBinned ? (
          action(t('projects.putBack'), Undo2, () => void putBack(studio, entry))
        ) : (
          <>
            {project && action(t('projects.rename'), Pencil, startRenaming)}
            {project && action(t('projects.copy'), Copy, () => void copyProject(studio, entry, project))}
            {action(t('projects.versions'), History, onVersions)}
            {action(t('projects.delete'), Trash2, () => moveToBin(studio, entry))}
          </>
        )}
      </div>
      {!entry.isBinned && <GiveButton entry={entry} name={name} />}
    </li>
  );
}
