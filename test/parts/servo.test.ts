import { expect, test } from 'vitest';
import { Servo } from '../../src/parts/servo/servo.ts';

function plugged() {
  const clock = { now: 0 };
  return { clock, servo: new Servo({ port: 'a', clock, emit() {} }) };
}

test('the arm rests at 90, turns 600 degrees a second and stops at its angle', () => {
  const { clock, servo } = plugged();
  expect(servo.armAt(500)).toBe(90);
  clock.now = 1000;
  servo.set(180);
  expect([1000, 1050, 1150, 9000].map((time) => servo.armAt(time))).toEqual([90, 120, 180, 180]);
});

test('it turns back from wherever it has got to, and goes to the middle without power', () => {
  const { clock, servo } = plugged();
  servo.set(180);
  clock.now = 50;
  servo.set(0);
  expect([50, 100, 250].map((time) => servo.armAt(time))).toEqual([120, 90, 0]);
  clock.now = 1000;
  servo.losePower();
  expect([servo.armAt(1000), servo.armAt(1150), servo.state]).toEqual([0, 90, { state: 'off' }]);
});
