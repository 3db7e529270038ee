import type { DeviceKind } from '../../language/kit.ts';
import { byKind } from './shared/by-kind.ts';
import type { Wiring } from './shared/wiring/circuit.ts';

/** A part that no board takes has none. Found by their file name. If the registry imported them, they would be in the first load. */
export const WIRINGS: Readonly<Partial<Record<DeviceKind, Wiring>>> = byKind(
  import.meta.glob<Wiring>('./*/wiring.tsx', { eager: true, import: 'wiring' }),
);
