import { useComputed } from '@preact/signals';
import type { PortOrBoard } from '../../../language/kit.ts';
import { partOf, type SensorKind } from '../../../parts/index.ts';
import { readingsOf } from '../../../parts/shared/sensor.ts';
import { clamp, PERCENT } from '../../../parts/shared/word.ts';
import { useCricket } from '../../studio/cricket-context.ts';

/** What one of a sensor's senses reads, and the way to change that at the present moment. */
export function useReading(
  sensor: SensorKind,
  port: PortOrBoard,
  sense = 0,
): [number, (level: number) => void] {
  const liveCricket = useCricket();
  const { range = PERCENT, resting = 0 } = partOf(sensor).senses?.[sense] ?? {};
  const reading = useComputed(() => readingsOf(liveCricket.watchDevice(sensor, port))[sense] ?? resting);
  const feel = (level: number): void => {
    // Adding 0 turns -0 into 0.
    const reading = clamp(Math.round(level), range) + 0;
    liveCricket.feel({ type: 'sensor', sensor, port, ...(sense > 0 && { sense }), reading });
  };
  return [reading.value, feel];
}
