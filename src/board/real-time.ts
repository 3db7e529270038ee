import type { Timer } from './line.ts';

/** What the browser and Node have in common. */
interface Host<Handle> {
  readonly performance: { now(): number };
  setTimeout(action: () => void, milliseconds: number): Handle;
  clearTimeout(handle: NoInfer<Handle>): void;
}

export function realTime<Handle>(host: Host<Handle>): Timer {
  return {
    now: () => host.performance.now(),
    after(milliseconds, action) {
      const handle = host.setTimeout(action, milliseconds);
      return () => host.clearTimeout(handle);
    },
  };
}
