import type { DeviceKind, DeviceOf } from '../../../parts/index.ts';
import { distance } from './distance.ts';
import { light } from './light.ts';
import { lightsensor } from './lightsensor.ts';
import { motor } from './motor.ts';
import { resistance } from './resistance.ts';
import { servo } from './servo.ts';
import { type Actor, Site } from './site.ts';
import { tiltsensor } from './tiltsensor.ts';
import { touch } from './touch.ts';

/** A part that is not here is only carried about, and works as it does on the table. */
const ACTORS: { readonly [Kind in DeviceKind]?: (site: Site<DeviceOf[Kind]>) => Actor } = {
  distance,
  light,
  lightsensor,
  motor,
  resistance,
  servo,
  tiltsensor,
  touch,
};

/** Of all that a micro:bit has built in, these follow where it is put. */
export const BOARD_SENSORS = ['lightsensor', 'tiltsensor'] as const;

export function actorFor<Kind extends DeviceKind>(kind: Kind | undefined, site: Site<DeviceOf[Kind]>): Actor {
  const actor = (kind && ACTORS[kind]?.(site)) ?? {};
  if (actor.drive || (site.place.turns === undefined && site.place.wheel === undefined)) return actor;
  // What was on its shaft must not fall off, so a motor with no wire holds it.
  return { ...motor(new Site<never>(site.scene, site.place, () => undefined)), changes: undefined };
}
