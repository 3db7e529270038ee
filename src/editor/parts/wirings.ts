import type { DeviceKind } from '../../language/kit.ts';
import { byKind } from './shared/by-kind.ts';
import type { Wiring } from './shared/wiring/circuit.ts';

interface Wirings {
  readonly wiring: Wiring;
  /** For a micro:bit, if its rings take the part. */
  readonly ringWiring?: Wiring;
}

/** A part that no board takes has none. Found by their file name. If the registry imported them, they would be in the first load. */
export const WIRINGS: Readonly<Partial<Record<DeviceKind, Wirings>>> = byKind(
  import.meta.glob<Wirings>('./*/wiring.tsx', { eager: true }),
);
