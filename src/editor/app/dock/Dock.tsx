import './dock.css';
import { ChevronsDown, ChevronsUp } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import type { DockTab } from '../../studio/dock.ts';
import { Panes } from '../../studio/panes.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { OnDemand } from '../../ui/OnDemand.tsx';
import { TABS } from './tabs.ts';

function TabButton({ tab }: { tab: DockTab }): JSX.Element {
  const { dock } = useStudio();
  const { Icon, Badge } = TABS[tab];
  const isOpen = dock.shownTab.value === tab;
  return (
    <button
      type="button"
      class="dock-tab"
      data-place={isOpen ? 'open-panel' : undefined}
      aria-expanded={isOpen}
      aria-controls={isOpen ? 'dock-panel' : undefined}
      onClick={() => (isOpen ? dock.close() : dock.open(tab))}
    >
      <Icon size={20} aria-hidden />
      {t(`dock.tabs.${tab}`)}
      {Badge && !isOpen && <Badge />}
    </button>
  );
}

function HeightButton(): JSX.Element {
  const { isTall } = useStudio().dock;
  const label = isTall.value ? t('dock.shorter') : t('dock.taller');
  const icon = isTall.value ? ChevronsDown : ChevronsUp;
  const toggle = (): boolean => (isTall.value = !isTall.peek());
  return <IconButton icon={icon} label={label} title={label} onClick={toggle} />;
}

/** The bar under the workspace, and the panel that a tab opens. `children` stand at the bar's right end. */
export function Dock({ children }: { children?: ComponentChildren }): JSX.Element {
  const studio = useStudio();
  const { dock } = studio;
  const shown = dock.shownTab.value;
  return (
    <div class="dock">
      <div class="dock-bar">
        <div class="dock-tabs">
          {(Object.keys(TABS) as DockTab[]).map((tab) => (
            <TabButton key={tab} tab={tab} />
          ))}
          {shown && !studio.get(Panes).compact.value && <HeightButton />}
        </div>
        <div class="dock-controls">{children}</div>
      </div>
      {shown && (
        <section id="dock-panel" class="dock-panel" aria-label={t(`dock.tabs.${shown}`)}>
          <OnDemand key={shown} load={TABS[shown].load} loading="dock.loading" failed="dock.loadFailed">
            {({ Panel }) => <Panel />}
          </OnDemand>
        </section>
      )}
    </div>
  );
}
