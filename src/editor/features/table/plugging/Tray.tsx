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
  // The few that a micro:bit's rings take fit on one page.
  const hasPages = body === 'cricket';
  const kinds = kindsToPlug(body).filter(
    (kind) => !hasPages || (partOf(kind).since !== undefined) === showsNewParts.value,
  );
  const Arrow = showsNewParts.value ? ChevronLeft : ChevronRight;
  const page = { page: showsNewParts.value ? 2 : 1, pages: 2 };
  const turn = t('table.parts.turnPage', page);
  return (
    <div class="tray">
      <ul
        aria-label={t('table.parts.tray')}
        style={{ '--across': hasPages ? Math.ceil(kinds.length / 2) : kinds.length }}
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
