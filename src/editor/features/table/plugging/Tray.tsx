import './plugging.css';
import { useSignal } from '@preact/signals';
import { ChevronLeft, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { kindsToPlug } from '../../../../language/body.ts';
import type { DeviceKind } from '../../../../language/kit.ts';
import { nounOf } from '../../../../language/part-names.ts';
import { partOf } from '../../../../parts/index.ts';
import { t } from '../../../i18n/translate.ts';
import { DevicePicture } from '../../../parts/DevicePicture.tsx';
import { useStudio } from '../../../studio/context.ts';
import { Slot } from '../../../studio/slots.tsx';
import { Menu } from '../../../ui/popovers/Menu.tsx';
import { CarriedPart, pickUp } from './carry.ts';

const MOST_IN_A_ROW = 4;

export function PartFace({ kind }: { kind: DeviceKind }): JSX.Element {
  return (
    <>
      <DevicePicture kind={kind} />
      <span>{t(`part.${kind}.short`)}</span>
    </>
  );
}

export function Tray(): JSX.Element {
  const studio = useStudio();
  const { part, destination } = studio.get(CarriedPart);
  const showsNewParts = useSignal(false);
  const body = studio.runtime.facing.value.body.value;
  const offered = studio.tools.offeredAmong(kindsToPlug(body));
  const isNew = (kind: DeviceKind): boolean => partOf(kind).since !== undefined;
  // The few that a micro:bit's rings take fit on one page, and so may those that a lesson offers.
  const hasPages =
    body === 'cricket' && offered.length > MOST_IN_A_ROW && offered.some(isNew) && !offered.every(isNew);
  const kinds = offered.filter((kind) => !hasPages || isNew(kind) === showsNewParts.value);
  const Arrow = showsNewParts.value ? ChevronLeft : ChevronRight;
  const page = { page: showsNewParts.value ? 2 : 1, pages: 2 };
  const turn = t('table.parts.turnPage', page);
  return (
    <div class="tray">
      <ul
        aria-label={t('table.parts.tray')}
        style={{
          '--across':
            hasPages || (body === 'cricket' && kinds.length > MOST_IN_A_ROW)
              ? Math.ceil(kinds.length / 2)
              : kinds.length,
        }}
      >
        {kinds.map((kind) => (
          <li key={kind} onPointerDown={(event) => pickUp(studio, event, { kind })}>
            <Menu
              class="tray-part"
              place={`tray:${kind}`}
              label={t('table.parts.plugIn', nounOf('device', kind, t))}
              title={t('table.parts.whichPort', nounOf('device', kind, t))}
              face={<PartFace kind={kind} />}
            >
              <Slot name="portChoices" isAwaited kind={kind} />
            </Menu>
          </li>
        ))}
      </ul>
      {hasPages && (
        <button
          type="button"
          class="tray-page"
          data-place="tray-page"
          aria-label={turn}
          title={turn}
          onClick={() => (showsNewParts.value = !showsNewParts.value)}
        >
          <Arrow size={24} aria-hidden />
          {t('table.parts.page', page)}
        </button>
      )}
      {part.value?.from && (
        <p class="tray-drop" data-is-target={destination.value === 'away'}>
          {t('table.parts.dropToTakeOut')}
        </p>
      )}
    </div>
  );
}
