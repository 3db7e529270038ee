import { Calculator, Ellipsis, Eye, Fan, type LucideIcon, Music, Repeat, Star, Sun } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Category } from '../../../parts/shared/word.ts';
import { CATEGORY_COLOURS } from '../../blocks/categories.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';

const ICONS: Readonly<Record<Category, LucideIcon>> = {
  light: Sun,
  sound: Music,
  action: Fan,
  sensors: Eye,
  flow: Repeat,
  numbers: Calculator,
  mine: Star,
  more: Ellipsis,
};

export function CategoryRail(): JSX.Element {
  const { tools } = useStudio();
  return (
    <nav class="rail" aria-label={t('blocks.palette')}>
      {tools.offeredCategories.value.map((category) => {
        const Icon = ICONS[category];
        return (
          <button
            key={category}
            type="button"
            data-place={`palette:${category}`}
            style={{ '--colour': CATEGORY_COLOURS[category] }}
            aria-pressed={tools.openCategory.value === category}
            onClick={() => (tools.openCategory.value = category)}
          >
            <span class="rail-icon">
              <Icon size={21} aria-hidden />
            </span>
            {t(`blocks.categories.${category}`)}
          </button>
        );
      })}
    </nav>
  );
}
