import { effect, untracked, useSignal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import type { Bench } from '../bench.ts';
import { facing } from '../bench.ts';
import { type Levels, StrobeLimiter } from './strobe-limiter.ts';

export const BenchContext = createContext<Bench | undefined>(undefined);

/** The Cricket whose mat this is. Off the mats, it is the one that faces the Beamer. */
export function useBench(): Bench {
  return useContext(BenchContext) ?? facing.value;
}

/** Follows `read`, which may change at any rate, at a rate that is safe to draw. */
export function useCalm<Value>(read: () => Value, levels?: Levels<Value>): Value {
  const shown = useSignal(untracked(read));
  useLayoutEffect(() => {
    const show = (value: Value): void => {
      shown.value = value;
    };
    const limiter = new StrobeLimiter(shown.peek(), show, levels);
    const stopReading = effect(() => limiter.offer(read()));
    return () => {
      stopReading();
      limiter.stop();
    };
  }, []);
  return shown.value;
}
