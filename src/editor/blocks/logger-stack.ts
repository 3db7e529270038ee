import { t } from '../i18n/translate.ts';

/** One `wait` holds less than an hour, so it counts minutes. Only waits take time, so it never drifts. */
export function loggerStack(): string {
  const [light, warmth] = [t('blocks.fresh.column'), t('blocks.fresh.otherColumn')];
  return `forever [
  collect${light} brightness
  collect${warmth} temperature
  ; ${t('blocks.logger.comment')}
  repeat 10 [wait 600]
]

columns [${light} ${warmth}]`;
}
