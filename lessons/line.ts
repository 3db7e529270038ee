import { FLOORS, TAPE_WIDTH } from '../src/invention/floors/floors.ts';
import { withRobot } from '../src/invention/floors/robot.ts';
import { arc } from '../src/invention/machines/shapes.ts';
import type { Translate } from '../src/messages/translate.ts';

/** Smaller than the ready oval, so that a robot which swerves the wrong way has room to come round. */
const TRACK = [
  ...arc([800, 400], 200, -90, 90, 20),
  ...arc([400, 400], 200, 90, 270, 20),
  [800, 200] as const,
];
/** With its sensor on the tape, so that it may follow either edge. */
const START = { x: 460, y: 200, angle: 0 };

export function line(t: Translate): string {
  const track = { ...FLOORS.bare.invention, tape: [{ points: TRACK, width: TAPE_WIDTH }] };
  const wish = { name: t('course.line.names.robot'), c: 'noseDown' } as const;
  const floor = JSON.stringify(withRobot(track, START, wish));
  return `katydid lesson 2
title: ${t('course.line.title')}
about: ${t('course.line.about')}
ports: motor motor lightsensor
program:
  setpower 40
  motoron
invention: ${floor}

step: ${t('course.line.look')}
point: button build, button try it
picture: ${floor}

step: ${t('course.line.swerve')}
point: block motoroff, tool tags, button try it
blocks:
  setpower 40
  motoron
  motoroffb

step: ${t('course.line.ask')}
point: block forever, block ifelse, block dark?
blocks:
  forever [
    ifelse dark? [motoron motoroffb] []
  ]

challenge: ${t('course.line.challenge')}
point: block motoroff
blocks:
  motoron
  motoroffa
test: watch 180 a robot follows the tape
hint: ${t('course.line.hint')}
answer:
  setpower 40
  forever [
    ifelse dark? [motoron motoroffb] [motoron motoroffa]
  ]

step: ${t('course.line.own')}
point: button build
blocks: setpower 80
`;
}
