import './gallery.css';
import { GraduationCap } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../i18n/translate.ts';
import { Window } from '../../studio/Window.tsx';
import { Button } from '../../ui/buttons.tsx';
import { OnDemand } from '../../ui/OnDemand.tsx';
import { GROUPS } from './groups.ts';

const load = (): Promise<typeof import('./Gallery.tsx')> => import('./Gallery.tsx');

/** Moves the focus too, so that Tab goes on from there. */
function goTo(name: string, from: Element): void {
  const group = from.closest('dialog')?.querySelector<HTMLElement>(`[data-group="${name}"]`);
  group?.scrollIntoView();
  group?.focus({ preventScroll: true });
}

/** Its children are the lessons, which stand above the gallery. */
export function ExamplesWindow({ children }: { children?: ComponentChildren }): JSX.Element {
  return (
    <Window class="projects examples" title={t('shell.examples')}>
      <nav class="example-groups" aria-label={t('examples.kinds')}>
        {[{ name: 'lessons', icon: GraduationCap } as const, ...GROUPS].map(({ name, icon }) => (
          <Button
            key={name}
            icon={icon}
            label={t(`examples.groups.${name}`)}
            onClick={(event) => goTo(name, event.currentTarget)}
          />
        ))}
      </nav>
      <div class="example-group" data-group="lessons" tabIndex={-1}>
        {children}
      </div>
      <OnDemand load={load} loading="examples.loading" failed="examples.loadFailed">
        {({ Gallery }) => <Gallery />}
      </OnDemand>
    </Window>
  );
}
