import './plugging.css';
import type { Signal } from '@preact/signals';
import { Plus, Wrench } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { kindsToPlug } from '../../../../language/body.ts';
import type { DeviceKind, Port } from '../../../../language/kit.ts';
import { nounOf } from '../../../../language/part-names.ts';
import { t } from '../../../i18n/translate.ts';
import { costumeOf, DevicePicture } from '../../../parts/DevicePicture.tsx';
import { PortBadge } from '../../../parts/Dots.tsx';
import { DEVICE_VIEWS } from '../../../parts/index.ts';
import { nameInPort } from '../../../parts/words.ts';
import { useAnnouncement } from '../../../studio/Announcements.tsx';
import { useStudio } from '../../../studio/context.ts';
import { useCricket } from '../../../studio/cricket-context.ts';
import { Slot } from '../../../studio/slots.tsx';
import { Choice, Menu } from '../../../ui/popovers/Menu.tsx';
import { CarriedPart, pickUp } from './carry.ts';
import { PartFace } from './Tray.tsx';

/** A finger that holds a sensor down wobbles, and must not pull it out. */
const SENSOR_SLACK = 40;

interface PortProps {
  port: Port;
  /** The button that had the focus has gone, and the station of this port should take it. */
  focusOn(port: Port): void;
}

function FreePort({ port, focusOn }: PortProps): JSX.Element {
  const { project } = useStudio();
  const kinds = kindsToPlug(useCricket().body.value);
  const face = (
    <>
      <span>
        <PortBadge port={port} />
        <Plus size={24} />
      </span>
      {t('table.parts.addPart')}
    </>
  );

  function add(kind: DeviceKind): void {
    project.plug({ [port]: kind });
    focusOn(port);
  }

  return (
    <Menu class="free-port" label={t('table.parts.addPartTo', { port })} face={face}>
      <div class="choice-tiles">
        {kinds.map((kind) => (
          <Choice key={kind} shape="tile" onChoose={() => add(kind)}>
            <PartFace kind={kind} />
          </Choice>
        ))}
      </div>
    </Menu>
  );
}

/** It lies still, since the real board that stands in has no such part. */
function UnusableDevice({ kind, costume }: { kind: DeviceKind; costume: string }): JSX.Element {
  return (
    <>
      <div class="stage">
        <DevicePicture kind={kind} costume={costume} />
      </div>
      <p class="device-state">{t(`part.${kind}.short`)}</p>
      <p class="sensor-controls real-sensor">{t('table.board.lacking')}</p>
    </>
  );
}

function PluggedDevice({ kind, port, focusOn }: PortProps & { kind: DeviceKind }): JSX.Element {
  const studio = useStudio();
  const { Live, OnBoard } = DEVICE_VIEWS[kind];
  const liveCricket = useCricket();
  const costume = costumeOf(kind, liveCricket.dressing.value[port]);

  function grab(event: PointerEvent): void {
    const target = event.target as Element;
    if (studio.roomView.isShown.peek() || target.closest('.sensor-controls, [data-stays-put]')) return;
    const slack = target.closest('button.stage') ? SENSOR_SLACK : undefined;
    pickUp(studio, event, { kind, from: port, costume }, slack);
  }

  /** A child clicks the thing itself. Sensors are played that way, and the rest open their menu. */
  function openMenu({ target, currentTarget }: MouseEvent): void {
    if (!studio.roomView.isShown.peek() && (target as Element).matches('div.stage, .device-state'))
      (currentTarget as Element).querySelector<HTMLElement>('.station-button')?.click();
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the click is a short cut to a button that has keys
    <fieldset class="device" aria-label={nameInPort(kind, port)} onPointerDown={grab} onClick={openMenu}>
      {liveCricket.connectedBoard.value?.canUse(kind) === false ? (
        <UnusableDevice kind={kind} costume={costume} />
      ) : OnBoard &&
        (liveCricket.connectedBoard.value || studio.runtime.invention.feeds(liveCricket, port)) ? (
        <OnBoard port={port} />
      ) : (
        <Live port={port} costume={costume} />
      )}
      <Menu
        class="mat-button station-button"
        label={t('table.parts.change', { ...nounOf('device', kind, t), port })}
        title={nameInPort(kind, port)}
        face={<Wrench size={18} />}
      >
        <Slot name="deviceChoices" isAwaited kind={kind} port={port} onLeave={focusOn} />
      </Menu>
    </fieldset>
  );
}

interface StationProps {
  port: Port;
  /** Of the station on this mat that takes the focus once it has been redrawn. */
  portToFocus: Signal<Port | undefined>;
}

/** The place on the mat for one port's device. */
export function Station({ port, portToFocus }: StationProps): JSX.Element {
  const studio = useStudio();
  const station = useRef<HTMLDivElement>(null);
  const kind = useCricket().ports.value[port];
  const wantsFocus = portToFocus.value === port;
  const focusOn = (next: Port): void => {
    portToFocus.value = next;
  };
  const { part, destination } = studio.get(CarriedPart);
  const holding = kind ? t('table.parts.holds', nounOf('device', kind, t)) : t('table.parts.empty');
  useAnnouncement(t('table.parts.port', { port }), holding);

  useLayoutEffect(() => {
    if (!wantsFocus) return;
    station.current?.querySelector('button')?.focus();
    portToFocus.value = undefined;
  }, [wantsFocus]);

  return (
    <div
      ref={station}
      class="station"
      data-place={`port:${port}`}
      data-port={port}
      data-is-lit={studio.tools.spotlitPort.value === port || destination.value === port}
      data-is-offered={part.value !== undefined}
      data-is-lifted={part.value?.from === port}
    >
      {kind ? (
        <PluggedDevice key={kind} kind={kind} port={port} focusOn={focusOn} />
      ) : (
        <FreePort port={port} focusOn={focusOn} />
      )}
    </div>
  );
}
