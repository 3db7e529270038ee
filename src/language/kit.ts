import type { DeviceKind } from '../parts/index.ts';
import { PORTS, type Port } from '../parts/shared/port.ts';

export { DEVICE_KINDS, type DeviceKind } from '../parts/index.ts';
export { PORTS, PORTS_AND_BOARD, type Port, type PortOrBoard } from '../parts/shared/port.ts';

/** What is plugged into each port. */
export type Ports = Readonly<Record<Port, DeviceKind | null>>;

export const EMPTY_PORTS: Ports = { a: null, b: null, c: null, d: null };

/** As a `;; ports` line has them: `light - motor -`. */
export function writePorts(ports: Partial<Ports>): string {
  return PORTS.map((port) => ports[port] ?? '-').join(' ');
}
