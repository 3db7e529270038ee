import './table.css';
import './strip.css';
import { Pencil } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../i18n/translate.ts';
import { Announcements } from '../../studio/Announcements.tsx';
import { useStudio } from '../../studio/context.ts';
import { Panes } from '../../studio/panes.ts';
import { Slot } from '../../studio/slots.tsx';
import { Toast } from '../../studio/Toast.tsx';
import { Menu } from '../../ui/popovers/Menu.tsx';
import { NamePlate } from './cricket/NamePlate.tsx';
import { Carried } from './plugging/Carried.tsx';
import { Tray } from './plugging/Tray.tsx';
import { AddCricket } from './room/AddCricket.tsx';
import { CricketTabs } from './room/CricketTabs.tsx';
import { Mats } from './room/Mats.tsx';

function CricketMenu({ name }: { name: string }): JSX.Element {
  return (
    <Menu
      class="icon-button on-table"
      label={t('crickets.change', { name })}
      title={name}
      face={<Pencil size={20} aria-hidden />}
    >
      <Slot key={name} name="cricketChoices" isAwaited />
    </Menu>
  );
}

/** `controls` go at the right of the table's top row. */
export function Table({ controls }: { controls?: ComponentChildren }): JSX.Element {
  const studio = useStudio();
  const { roomView, runtime } = studio;
  const isRoom = roomView.isShown.value;
  const hasSeveral = runtime.hasSeveral.value;
  const liveCricket = runtime.facing.value;
  return (
    <section
      class="table"
      aria-label={t('table.title')}
      data-shows-room={isRoom}
      data-has-company={hasSeveral}
    >
      <div class="table-top">
        {hasSeveral && !isRoom && <CricketTabs />}
        {!isRoom && <NamePlate key={liveCricket} />}
        {hasSeveral && <Slot name="roomControls" />}
        <div class="table-controls">
          {!isRoom && <CricketMenu name={liveCricket.name.value} />}
          {!hasSeveral && <AddCricket />}
          {isRoom && <Slot name="clockControls" />}
          {controls}
        </div>
      </div>
      <Mats />
      {!isRoom && <Tray />}
      {studio.get(Panes).showsTable.value && !studio.isBuilding.value && <Toast />}
      {hasSeveral && <Slot name="beams" />}
      <Carried />
      <Announcements />
    </section>
  );
}
