import './panel.css';
import { Moon, Sun } from 'lucide-preact';
import type { JSX } from 'preact';
import { devicesOf } from '../../../../language/body.ts';
import { hasControls } from '../../../../parts/index.ts';
import { t } from '../../../i18n/translate.ts';
import { DEVICE_VIEWS } from '../../../parts/index.ts';
import { Slider } from '../../../parts/shared/Slider.tsx';
import { nameInPort } from '../../../parts/words.ts';
import { useStudio } from '../../../studio/context.ts';
import { Slot } from '../../../studio/slots.tsx';
import { Tray } from './Tray.tsx';

function Daylight(): JSX.Element {
  const { invention } = useStudio().runtime;
  const label = t('build.parts.daylight');
  return (
    <div class="build-daylight" data-place="daylight">
      <h2>{label}</h2>
      <div class="sensor-controls">
        <Moon size={18} aria-hidden />
        <Slider
          label={label}
          value={invention.daylight.value}
          onSlide={(level) => invention.feel({ type: 'daylight', level })}
        />
        <Sun size={20} aria-hidden />
      </div>
    </div>
  );
}

/** The sensors that the invention does not drive are played as they are on the table. */
function Sensors(): JSX.Element {
  const { facing, invention } = useStudio().runtime;
  const liveCricket = facing.value;
  const isSimulated = !liveCricket.connectedBoard.value;
  return (
    <>
      {devicesOf(liveCricket.kit.value).map(({ kind, port }) => {
        if (!hasControls(kind) || !isSimulated || invention.feeds(liveCricket, port, kind)) return null;
        const { Live } = DEVICE_VIEWS[kind];
        return (
          <fieldset key={port + kind} class="build-sensor" aria-label={nameInPort(kind, port)}>
            <Live port={port} costume="plain" />
          </fieldset>
        );
      })}
    </>
  );
}

export function PartsPanel(): JSX.Element {
  const liveCricket = useStudio().runtime.facing.value;
  return (
    <section class="build-panel build-devices" aria-label={t('build.parts.panel')}>
      <div class="build-cricket">
        <Slot name="cricketTabs" />
        <Slot key={liveCricket} name="cricketFigure" />
      </div>
      <Tray />
      <div class="build-senses">
        <Sensors key={liveCricket} />
        <Daylight />
      </div>
    </section>
  );
}
