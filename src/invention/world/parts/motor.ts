import type { Motor, MotorState } from '../../../parts/motor/motor.ts';
import { Drive } from './drive.ts';
import type { Actor, Site } from './site.ts';

const GRAMS = 30;
/** Degrees a second, for each unit of power. */
const SPEED = 7.2;
/** In mN·m. */
const TORQUES = { thisway: 40, thatway: 40, off: 10, brake: 40, coast: 0.1 } as const;
const UNPLUGGED: MotorState = { state: 'off' };

export function motor(site: Site<Motor>): Actor {
  const wheel = site.scene.invention.view === 'top' ? site.place.wheel : undefined;
  const drive = new Drive(site, GRAMS, wheel);
  const shaft = drive.body && site.device()?.shaft;
  shaft?.couple(() => ({
    angle: -drive.turned,
    speed: -drive.speed / 1000,
    isMoving: drive.isBusy || Math.abs(drive.speed) > 1,
  }));
  return {
    drive,
    changes: drive.body && 'motion',
    rolls: wheel ? site.carrier : undefined,
    beforeStep() {
      // With nothing on its shaft, it turns as it does on the table.
      if (!drive.body) return;
      const now = site.device()?.state ?? UNPLUGGED;
      const speed = 'power' in now ? now.power * SPEED : 0;
      drive.drive(now.state === 'thisway' ? -speed : speed, TORQUES[now.state]);
    },
    leave: () => shaft?.couple(undefined),
  };
}
