import type { JSX } from 'preact';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';

/** On the Data tab, so that `collect` is seen to work while the panel is closed. */
export function PointCount(): JSX.Element | null {
  const count = useStudio().session.data.value?.count ?? 0;
  if (count === 0) return null;
  return (
    <span class="dock-badge" aria-hidden>
      {count < 1000 ? count : t('dock.thousands', { thousands: Math.floor(count / 1000) })}
    </span>
  );
}
