import { RESTING_READINGS, type SensorKind } from '../../../../../parts/index.ts';
import { useCricket } from '../../../../studio/cricket-context.ts';
import { useFlashLimited } from '../../../../ui/use-flash-limited.ts';
import type { PartProps } from './look.ts';

/** What a sensor reads, at a rate that is safe to draw. */
export function useShownReading(kind: SensorKind, { part }: PartProps): number {
  const liveCricket = useCricket();
  return useFlashLimited(() => liveCricket.watchDevice(kind, part.port)?.reading ?? RESTING_READINGS[kind]);
}
