import './names.css';
import { Trash2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Child } from '../../../project/child.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Face } from '../../studio/NameButtons.tsx';
import { Names, nameKey } from '../../studio/names.ts';
import type { Studio } from '../../studio/studio.ts';
import { Button, IconButton } from '../../ui/buttons.tsx';
import { ProjectName } from '../../ui/ProjectName.tsx';
import { AddNames } from './AddNames.tsx';
import { tidyName } from './class-list.ts';

function changeChild(names: Names, { id }: Child, change: Partial<Child>): boolean {
  return names.change((all) => all.map((each) => (each.id === id ? { ...each, ...change } : each)));
}

function isTaken({ present }: Names, { id }: Child, name: string): boolean {
  return present.peek().some((each) => each.id !== id && nameKey(each.name) === nameKey(name));
}

/** Another child may have been given her name meanwhile. */
function putBack(studio: Studio, child: Child): void {
  const names = studio.get(Names);
  studio.notices.dismissAlert();
  let { name } = child;
  for (let number = 2; isTaken(names, child, name); number++) name = `${child.name} ${number}`;
  changeChild(names, child, { name, isRemoved: undefined });
}

function Row({ child }: { child: Child }): JSX.Element {
  const studio = useStudio();
  const names = studio.get(Names);
  const [isRefused, setRefused] = useState(false);
  const about = (action: string): string => t('projects.about', { action, name: child.name });
  const rename = (typed: string): void => {
    const name = tidyName(typed);
    setRefused(isTaken(names, child, name));
    if (name && !isTaken(names, child, name)) changeChild(names, child, { name });
  };
  const remove = (): void => {
    if (!changeChild(names, child, { isRemoved: true })) return;
    studio.notices.showAlert(t('names.isRemoved', { name: child.name }), {
      label: t('projects.putBack'),
      act: () => putBack(studio, child),
    });
  };
  return (
    <li>
      <Face child={child} size={36} />
      <ProjectName name={child.name} label={about(t('projects.rename'))} onRename={rename} />
      <IconButton icon={Trash2} label={about(t('names.remove'))} onClick={remove} />
      <p role="status" class="name-note">
        {isRefused && t('names.taken')}
      </p>
    </li>
  );
}

function Removed(): JSX.Element | null {
  const studio = useStudio();
  const names = studio.get(Names);
  const removed = names.all.value.filter(({ isRemoved }) => isRemoved);
  if (removed.length === 0) return null;
  const forget = (): void => {
    if (!names.change((all) => all.filter(({ isRemoved }) => !isRemoved))) return;
    studio.notices.showAlert(t('names.forgotten'), {
      label: t('tools.undo'),
      act: () => names.change((all) => [...all, ...removed]) && studio.notices.dismissAlert(),
    });
  };
  return (
    <>
      <h3>{t('names.removed')}</h3>
      <p class="aside">{t('names.removedHelp')}</p>
      <div class="project-actions">
        {removed.map((child) => (
          <Button
            key={child.id}
            icon={Undo2}
            label={t('projects.about', { action: t('projects.putBack'), name: child.name })}
            onClick={() => putBack(studio, child)}
          />
        ))}
        <Button icon={Trash2} label={t('names.forget')} onClick={forget} />
      </div>
    </>
  );
}

export function Page(): JSX.Element {
  const present = useStudio().get(Names).present.value;
  return (
    <div class="names-page">
      <AddNames />
      <section>
        <h3>{t('names.here', { count: present.length })}</h3>
        <p class="aside">{t('names.help')}</p>
        <ul class="name-rows">
          {present.map((child) => (
            <Row key={child.id} child={child} />
          ))}
        </ul>
        <Removed />
      </section>
    </div>
  );
}
