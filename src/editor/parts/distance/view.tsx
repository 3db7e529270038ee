import type { JSX } from 'preact';
import { SENSE } from '../../../parts/distance/part.ts';
import { t } from '../../i18n/translate.ts';
import { Art, Casing } from '../shared/Art.tsx';
import { Caption } from '../shared/Caption.tsx';
import { onBoard } from '../shared/on-board.tsx';
import { useReading } from '../shared/reading.ts';
import { Slider } from '../shared/Slider.tsx';
import type { DeviceView, LiveProps } from '../shared/view.ts';

function Picture(): JSX.Element {
  return (
    <Art>
      <Casing plastic="purple" width={58} height={26} />
    </Art>
  );
}

function Live({ port }: LiveProps): JSX.Element {
  const [reading, feel] = useReading('distance', port);
  return (
    <>
      <div class="stage">
        <Picture />
      </div>
      <Caption kind="distance" state={String(reading)} />
      <div class="sensor-controls">
        <Slider label={t('part.distance.name')} value={reading} range={SENSE.range} onSlide={feel} />
      </div>
    </>
  );
}

export const view: DeviceView = { Live, Picture, OnBoard: onBoard('distance', Picture) };
