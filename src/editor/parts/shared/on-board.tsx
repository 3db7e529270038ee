import type { FunctionComponent, JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { PortOrBoard } from '../../../language/kit.ts';
import { RESTING_READINGS, type SensorKind } from '../../../parts/index.ts';
import { t } from '../../i18n/translate.ts';
import { useCricket } from '../../studio/cricket-context.ts';
import { useFlashLimited } from '../../ui/use-flash-limited.ts';
import { Caption, FrameContext } from './Caption.tsx';

/** Makes a sensor's view for while a real board or the invention gives its readings. */
export function onBoard(
  kind: SensorKind,
  draw: (reading: number) => JSX.Element,
  describe: (reading: number) => string = String,
): FunctionComponent<{ port: PortOrBoard }> {
  return ({ port }) => {
    const liveCricket = useCricket();
    const reading = useFlashLimited(
      () => liveCricket.watchDevice(kind, port)?.reading ?? RESTING_READINGS[kind],
    );
    const Frame = useContext(FrameContext);
    if (Frame)
      return (
        <Frame kind={kind} state={describe(reading)}>
          {draw(reading)}
        </Frame>
      );
    return (
      <>
        <div class="stage">{draw(reading)}</div>
        <Caption kind={kind} state={describe(reading)} />
        <p class="sensor-controls real-sensor">
          {liveCricket.connectedBoard.value ? t('table.board.sensor') : t('table.inInvention')}
        </p>
      </>
    );
  };
}
