import { FLOORS } from '../src/invention/floors/floors.ts';
import { withRobot } from '../src/invention/floors/robot.ts';
import { COLOURS } from '../src/invention/machines/shapes.ts';
import type { Translate } from '../src/messages/translate.ts';

/** With room for a square on either side. */
const START = { x: 440, y: 400, angle: 0 };

export function square(t: Translate): string {
  const wish = { name: t('course.square.names.robot'), pen: COLOURS.blue };
  return `katydid lesson 2
title: ${t('course.square.title')}
about: ${t('course.square.about')}
ports: motor motor
invention: ${JSON.stringify(withRobot(FLOORS.bare.invention, START, wish))}

step: ${t('course.square.drive')}
point: block motoronfor, button try it
blocks: motoronfor 10

step: ${t('course.square.tag')}
point: block reverse, tool tags
blocks:
  motoronfor 10
  reverseb

step: ${t('course.square.turn')}
point: block motoronfor, button try it
blocks:
  motoronfor 10
  reverseb
  motoronfor 10

step: ${t('course.square.corner')}
point: block thisway, button try it
blocks:
  thisway
  motoronfor 10
  reverseb
  motoronfor 10

challenge: ${t('course.square.challenge')}
point: block repeat
blocks: repeat 4 []
test: watch 120 a robot drives 4 sides
answer:
  repeat 4 [
    thisway
    motoronfor 10
    reverseb
    motoronfor 3
  ]

step: ${t('course.square.own')}
point: button build
blocks:
  repeat 3 [
    thisway
    motoronfor 10
    reverseb
    motoronfor 4
  ]
`;
}
