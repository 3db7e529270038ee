import { UserRound } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../i18n/translate.ts';
import type { Stored } from '../../../model/storage/sitting.ts';
import { useStudio } from '../../../studio/context.ts';
import { NameButtons } from '../../../studio/NameButtons.tsx';
import { Names } from '../../../studio/names.ts';
import { Window } from '../../../studio/Window.tsx';
import { Button } from '../../../ui/buttons.tsx';
import { giveProject } from '../give.ts';

/** For work from before there were names, or made under the wrong one. */
export function GiveButton({ entry, name }: { entry: Stored; name: string }): JSX.Element | null {
  const studio = useStudio();
  const names = studio.get(Names).present.value;
  const [isOpen, setOpen] = useState(false);
  if (names.length === 0) return null;
  const label = t('projects.about', { action: t('names.give'), name });
  const give = (child: string, childsName: string): void => {
    setOpen(false);
    if (child !== studio.session.child.peek()) void giveProject(studio, entry, child, childsName);
  };
  return (
    <>
      <Button
        icon={UserRound}
        iconSize={20}
        label={t('names.give')}
        aria-label={label}
        onClick={() => setOpen(true)}
      />
      {isOpen && (
        <Window class="projects" title={label} onClose={() => setOpen(false)}>
          <NameButtons names={names} onChoose={give} />
        </Window>
      )}
    </>
  );
}
