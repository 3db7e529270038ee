import './microbit.css';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { devicesOf } from '../../../language/body.ts';
import { hasControls, type SensorKind } from '../../../parts/index.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { useCricket } from '../../studio/cricket-context.ts';
import { DevicePicture } from '../DevicePicture.tsx';
import { DEVICE_VIEWS } from '../index.ts';
import { useReading } from '../shared/reading.ts';
import { nameInPort } from '../words.ts';

function Reading({ kind }: { kind: SensorKind }): JSX.Element {
  return <span>{useReading(kind, 'board')[0]}</span>;
}

/** All show their readings, and one at a time is out to play with. The others stay as they were left. */
export function BuiltInSensors(): JSX.Element {
  const { invention } = useStudio().runtime;
  const liveCricket = useCricket();
  const kinds = devicesOf(liveCricket.kit.value).flatMap(({ kind, port }) =>
    port === 'board' && hasControls(kind) ? kind : [],
  );
  const chosen = useSignal<SensorKind | undefined>(undefined);
  const shown = kinds.find((kind) => kind === chosen.value) ?? kinds[0];
  return (
    <>
      <fieldset class="built-in-tabs" aria-label={t('table.microbit.sensors')}>
        {kinds.map((kind) => (
          <button
            key={kind}
            type="button"
            data-place={`board:${kind}`}
            title={t(`part.${kind}.name`)}
            aria-pressed={kind === shown}
            onClick={() => (chosen.value = kind)}
          >
            <DevicePicture kind={kind} />
            <span class="visually-hidden">{t(`part.${kind}.name`)}</span> <Reading kind={kind} />
          </button>
        ))}
      </fieldset>
      {kinds.map((kind) => {
        const { Live, OnBoard = Live } = DEVICE_VIEWS[kind];
        const isRead = liveCricket.connectedBoard.value || invention.feeds(liveCricket, 'board', kind);
        const View = isRead ? OnBoard : Live;
        return (
          <fieldset
            key={kind}
            class="built-in-sensor"
            aria-label={nameInPort(kind, 'board')}
            hidden={kind !== shown}
          >
            <View port="board" costume="plain" />
          </fieldset>
        );
      })}
    </>
  );
}
