import { DEVICE_KINDS, type DeviceKind, PARTS, type PortKind, partOf } from '../parts/index.ts';
import { PORTS, type PortOrBoard } from '../parts/shared/port.ts';
import type { Ports } from './kit.ts';

export const BODIES = ['cricket', 'microbit'] as const;
/** What a Cricket is made of. Wherever it is left out, it is `cricket`. */
export type Body = (typeof BODIES)[number];

/** All that decides which devices a Cricket has. */
export interface Kit {
  readonly body?: Body;
  readonly ports: Ports;
}

const BUILT_INTO_MICROBIT = PARTS.map(({ kind }) => kind).filter(
  (kind) => (partOf(kind).onMicrobit ?? 'ring') !== 'ring',
);

export function builtInto(body: Body | undefined): readonly DeviceKind[] {
  return body === 'microbit' ? BUILT_INTO_MICROBIT : [];
}

/** What is worth plugging in. A tag may still ask for a built-in kind in a port. */
export function kindsToPlug(body: Body | undefined): readonly PortKind[] {
  return DEVICE_KINDS.filter((kind) => body !== 'microbit' || partOf(kind).onMicrobit === 'ring');
}

export function canHave(body: Body | undefined, kind: DeviceKind): boolean {
  return partOf(kind).onMicrobit !== (body === 'microbit' ? undefined : 'only');
}

/** Each device that a bare word reaches. One in a port stands in for the built-in one of its kind. */
export function devicesOf({ body, ports }: Kit): { readonly kind: DeviceKind; readonly port: PortOrBoard }[] {
  const plugged = PORTS.flatMap((port) => (ports[port] ? { kind: ports[port], port } : []));
  const builtIn = builtInto(body).filter((kind) => !plugged.some((device) => device.kind === kind));
  return [...plugged, ...builtIn.map((kind) => ({ kind, port: 'board' as const }))];
}

/** What can be put in an invention. */
export type Placeable = DeviceKind | 'microbit';

export function whatIsAt({ body, ports }: Kit, port: PortOrBoard): Placeable | undefined {
  if (port !== 'board') return ports[port] ?? undefined;
  return body === 'microbit' ? body : undefined;
}

export function hasDevice(kit: Kit, kind: DeviceKind, port?: PortOrBoard): boolean {
  return devicesOf(kit).some((device) => device.kind === kind && device.port === (port ?? device.port));
}
