import { ARM_SPEED, RESTING_ANGLE, type Servo } from '../../../parts/servo/servo.ts';
import { STEP_SECONDS } from '../scene/engine.ts';
import { Drive } from './drive.ts';
import type { Actor, Site } from './site.ts';

const GRAMS = 10;
/** In mN·m. */
const TORQUE = 150;
/** In degrees. Any nearer, and it has arrived. */
const NEAR_ENOUGH = 1;
/** The share of the rest of the way that it tries for in a step. All of it would set a heavy arm shaking. */
const EAGERNESS = 0.4;

export function servo(site: Site<Servo>): Actor {
  const drive = new Drive(site, GRAMS);
  const device = drive.body && site.device();
  // The drawing rests only when the arm is just where it was told to be.
  device?.couple(() =>
    Math.abs(RESTING_ANGLE + drive.turned - device.target) > NEAR_ENOUGH
      ? RESTING_ANGLE + drive.turned
      : device.target,
  );
  return {
    drive,
    leave: () => device?.couple(undefined),
    changes: drive.body && 'motion',
    beforeStep() {
      if (!drive.body) return;
      const gap = (site.device()?.target ?? RESTING_ANGLE) - RESTING_ANGLE - drive.turned;
      const speed = Math.min(ARM_SPEED * 1000, (Math.abs(gap) * EAGERNESS) / STEP_SECONDS);
      drive.drive(Math.sign(gap) * speed, TORQUE, Math.abs(gap) > NEAR_ENOUGH);
    },
  };
}
