import * as registry from './registry.ts';
import type { Part, Sense } from './shared/part.ts';

export type KnownPart = (typeof registry)[keyof typeof registry];
export type DeviceKind = KnownPart['kind'];
export type PortKind = Exclude<KnownPart, { onMicrobit: 'only' }>['kind'];
export type SensorKind = Extract<KnownPart, { senses: object }>['kind'];
export type DeviceOf = { [Each in KnownPart as Each['kind']]: ReturnType<Each['create']> };
export type Device = DeviceOf[DeviceKind];
/** The trace lines of all parts. */
export type PartOutput = Parameters<Parameters<KnownPart['create']>[0]['emit']>[0];

/** In the order of their numbers. */
export const PARTS: readonly KnownPart[] = Object.values(registry).sort((a, b) => a.number - b.number);

const BY_KIND: Readonly<Record<DeviceKind, Part>> = registry;

/** Those that can be in a port. */
export const DEVICE_KINDS: readonly PortKind[] = PARTS.map(({ kind }) => kind).filter(
  (kind): kind is PortKind => BY_KIND[kind].onMicrobit !== 'only',
);

export function partOf(kind: DeviceKind): Part {
  return BY_KIND[kind];
}

/** A sensor that is played by itself, as a micro:bit's buttons are not. */
export function hasControls(kind: DeviceKind): kind is SensorKind {
  return !!partOf(kind).senses && partOf(kind).onMicrobit !== 'only';
}

export function kindWithNumber(number: number): DeviceKind | undefined {
  return PARTS.find((part) => part.number === number)?.kind;
}

/** All that scripts can play. `sense` is its place among those of its sensor. */
export const SENSES: readonly (Sense & { readonly sensor: SensorKind; readonly sense: number })[] =
  PARTS.flatMap((part) =>
    'senses' in part ? part.senses.map((each, sense) => ({ ...each, sensor: part.kind, sense })) : [],
  );

/** What each sensor reads while nobody touches it. */
export const RESTING_READINGS = Object.fromEntries(
  SENSES.filter(({ sense }) => sense === 0).map(({ sensor, resting }) => [sensor, resting]),
) as Readonly<Record<SensorKind, number>>;
