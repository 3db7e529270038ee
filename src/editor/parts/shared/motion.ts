import { effect } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import type { DeviceKind, PortOrBoard } from '../../../language/kit.ts';
import type { DeviceOf } from '../../../parts/index.ts';
import { useStudio } from '../../studio/context.ts';
import { useCricket } from '../../studio/cricket-context.ts';
import { eachFrame } from '../../ui/frames.ts';

/**
 * Draws a device that moves by itself, outside Preact. `draw` gets the time on the device's clock, and says
 * whether it is still moving. While it is not, or that clock stands still, no frames are asked for.
 */
export function useMotion<Kind extends DeviceKind>(
  kind: Kind,
  port: PortOrBoard,
  draw: (device: DeviceOf[Kind], time: number) => boolean,
): void {
  const liveCricket = useCricket();
  useFrames((time) => {
    const device = liveCricket.watchDevice(kind, port);
    return device !== undefined && draw(device, time);
  }, port);
}

/** The same for any drawing. It starts again when a signal that `draw` has read changes. */
export function useFrames(draw: (time: number) => boolean, key?: string): void {
  const { pacer } = useStudio().runtime;
  const liveCricket = useCricket();
  useLayoutEffect(() => {
    let stopFrames: (() => void) | undefined;
    const drawNow = (): boolean => {
      const board = liveCricket.connectedBoard.value;
      const isMoving = draw((board?.clock ?? pacer).now);
      return isMoving && (board !== undefined || !pacer.isHalting);
    };
    const onFrame = (): boolean => {
      if (!pacer.isSharing && !drawNow()) stopFrames = undefined;
      return stopFrames !== undefined;
    };
    const stopWatching = effect(() => {
      if (drawNow()) stopFrames ??= eachFrame(onFrame);
    });
    return () => {
      stopWatching();
      stopFrames?.();
    };
  }, [liveCricket, key]);
}
