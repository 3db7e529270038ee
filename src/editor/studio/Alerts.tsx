import './alerts.css';
import { Download, Info, TriangleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../i18n/translate.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { useStudio } from './context.ts';
import { nameOf } from './project-names.ts';
import { saveEverything, saveProjectFile } from './saving.ts';
import { Slot } from './slots.tsx';

/** Work is at risk: Katydid has failed, or storage has. */
function Danger(): JSX.Element | null {
  const studio = useStudio();
  const { notices, session, windows } = studio;
  const failures = session.store.failures.value;
  const fault = failures[0]?.fault;
  const others = failures.filter(({ id }) => id !== session.openId.value);
  const isAboutOpen = notices.hasCrashed.value || others.length < failures.length;
  const storageNews =
    fault === 'full' && !isAboutOpen
      ? t('projects.noRoomFor', { names: others.map((entry) => nameOf(entry.text)).join(', ') })
      : fault && t(`projects.cannotSave.${fault}`);
  const news = notices.hasCrashed.value ? t('projects.crashed') : storageNews;
  if (!news) return null;
  return (
    <div class="alert danger">
      <TriangleAlert aria-hidden />
      <p>{news}</p>
      {isAboutOpen && (
        <button type="button" class="button primary" onClick={() => saveProjectFile(studio)}>
          <Download size={20} aria-hidden />
          {t('projects.saveFile')}
        </button>
      )}
      {others.length > 0 && windows.shown.value !== 'projects' && (
        <Button
          look={isAboutOpen ? undefined : 'primary'}
          label={t('projects.saveAll')}
          onClick={() => void saveEverything(studio)}
        />
      )}
      {fault === 'full' && windows.shown.value !== 'projects' && (
        <Button label={t('projects.makeRoom')} onClick={() => (windows.shown.value = 'projects')} />
      )}
      {notices.hasCrashed.value && <Button label={t('projects.reload')} onClick={() => location.reload()} />}
    </div>
  );
}

export function Alerts(): JSX.Element {
  const { notices } = useStudio();
  const fix = notices.alertFix.value;
  return (
    <div class="alerts" role="alert">
      <Danger />
      <Slot name="dataTrouble" />
      {notices.alert.value && (
        <div class="alert">
          <Info aria-hidden />
          <p>{notices.alert.value}</p>
          {fix && <Button look="primary" label={fix.label} onClick={fix.act} />}
          <IconButton icon={X} label={t('tools.close')} onClick={() => notices.dismissAlert()} />
        </div>
      )}
    </div>
  );
}
