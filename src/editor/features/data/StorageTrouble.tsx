import { Download, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { nameOf } from '../../studio/project-names.ts';
import { Button } from '../../ui/buttons.tsx';
import { saveRunsCsv } from './actions.ts';

/** Collected data cannot be stored. The page still has it, and offers it as a file. */
export function StorageTrouble(): JSX.Element | null {
  const studio = useStudio();
  const { session, windows } = studio;
  const faults = session.data.value?.store.faults.value;
  if (!faults?.size) return null;
  const id = faults.has(session.openId.value) ? session.openId.value : ([...faults.keys()][0] ?? '');
  const fault = faults.get(id) ?? 'full';
  const name = nameOf(session.store.listAllNow().find((entry) => entry.id === id)?.text ?? '');
  const save = async (): Promise<void> => saveRunsCsv(studio, await session.runsOf(id));
  // The alert about the projects themselves has that button too.
  const offersRoom =
    fault === 'full' && windows.shown.value !== 'projects' && session.store.failures.value.length === 0;
  return (
    <div class="alert danger">
      <TriangleAlert aria-hidden />
      <p>{t(`data.cannotStore.${fault}`, { name })}</p>
      <Button look="primary" icon={Download} label={t('data.save')} onClick={() => void save()} />
      {offersRoom && (
        <Button label={t('projects.makeRoom')} onClick={() => (windows.shown.value = 'projects')} />
      )}
    </div>
  );
}
