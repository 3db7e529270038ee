import './shown-invention.css';
import { Moon, Sun } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Invention } from '../../../../invention/invention.ts';
import { devicesOf } from '../../../../language/body.ts';
import { hasControls } from '../../../../parts/index.ts';
import { t } from '../../../i18n/translate.ts';
import { costumeOf } from '../../../parts/DevicePicture.tsx';
import { DEVICE_VIEWS } from '../../../parts/index.ts';
import { Slider } from '../../../parts/shared/Slider.tsx';
import { nameInPort } from '../../../parts/words.ts';
import { useStudio } from '../../../studio/context.ts';
import { CricketContext } from '../../../studio/cricket-context.ts';
import { Slot } from '../../../studio/slots.tsx';
import type { Studio } from '../../../studio/studio.ts';
import { ChildsHand, play } from '../hand/playing.tsx';
import { kindOf, ownerOf } from '../parts/devices.ts';
import { Mat } from '../room/Mat.tsx';
import { PieceList } from '../room/PieceList.tsx';
import { Builder } from '../state/builder.ts';

/** Show has a camera and a pointer of its own. */
class InShow extends Builder {}

/** The live invention, with no tool but the hand. */
export function ShownInvention({ invention }: { invention: Invention }): JSX.Element {
  const studio = useStudio();
  return (
    <div class="build-floor shown-invention">
      <Mat
        builder={studio.get(InShow)}
        begin={(point) => play(studio.runtime, point)}
        keysHelp={t('build.keysToPlay')}
      >
        <ChildsHand />
      </Mat>
      <PieceList invention={invention} />
    </div>
  );
}

function hasLightSensor({ project }: Studio, { parts }: Invention): boolean {
  const crickets = project.crickets.value;
  return parts.some(
    (part) => !part.looks && (part.port === 'board' || kindOf(crickets, part) === 'lightsensor'),
  );
}

/** The daylight, the sensors that the invention does not drive, and the devices that are not on its mat. */
export function DevicesBeside({ invention }: { invention: Invention }): JSX.Element {
  const studio = useStudio();
  const { project, runtime } = studio;
  const isPlaced = (cricket: number, port: string): boolean =>
    invention.parts.some((part) => part.port === port && ownerOf(project.crickets.value, part) === cricket);
  return (
    <div class="shown-devices">
      {hasLightSensor(studio, invention) && (
        <div class="shown-daylight">
          <p>{t('build.parts.daylight')}</p>
          <div class="sensor-controls">
            <Moon aria-hidden />
            <Slider
              label={t('build.parts.daylight')}
              value={runtime.invention.daylight.value}
              onSlide={(level) => runtime.invention.feel({ type: 'daylight', level })}
            />
            <Sun aria-hidden />
          </div>
        </div>
      )}
      {runtime.liveCrickets.value.map((liveCricket, index) => (
        <CricketContext.Provider key={liveCricket} value={liveCricket}>
          {liveCricket.body.value === 'microbit' && <Slot name="cricketFigure" />}
          {devicesOf(liveCricket.kit.value).map(({ kind, port }) => {
            const isSensor = hasControls(kind) && !liveCricket.connectedBoard.value;
            const isWorldKnown = !!runtime.invention.world.value;
            const isPlayed = isSensor && isWorldKnown && !runtime.invention.feeds(liveCricket, port, kind);
            if ((port === 'board' || isPlaced(index, port)) && !isPlayed) return null;
            const { Live, OnBoard = Live } = DEVICE_VIEWS[kind];
            const View = liveCricket.connectedBoard.value ? OnBoard : Live;
            return (
              <fieldset key={port + kind} class="shown-device" aria-label={nameInPort(kind, port)}>
                {runtime.hasSeveral.value && <p class="shown-owner">{liveCricket.name.value}</p>}
                <View
                  port={port}
                  costume={costumeOf(kind, port === 'board' ? undefined : liveCricket.dressing.value[port])}
                />
              </fieldset>
            );
          })}
        </CricketContext.Provider>
      ))}
    </div>
  );
}
