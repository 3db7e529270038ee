import { Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { addCricket } from '../../../studio/add-cricket.ts';
import { useStudio } from '../../../studio/context.ts';
import { IconButton } from '../../../ui/buttons.tsx';

export function AddCricket(): JSX.Element {
  const studio = useStudio();
  return (
    <IconButton
      look="on-table"
      icon={Plus}
      label={t('crickets.add')}
      title={t('crickets.add')}
      onClick={() => addCricket(studio)}
    />
  );
}
