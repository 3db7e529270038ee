import { Inbox } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../i18n/translate.ts';
import { Button } from '../ui/buttons.tsx';
import { useStudio } from './context.ts';

export function HandInButton({ look }: { look?: string }): JSX.Element {
  const { windows } = useStudio();
  return (
    <Button
      look={look}
      icon={Inbox}
      label={t('handIn.title')}
      onClick={() => (windows.shown.value = 'hand-in')}
    />
  );
}
