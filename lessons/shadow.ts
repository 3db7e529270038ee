import type { Invention } from '../src/invention/invention.ts';
import { COLOURS, line, symmetric } from '../src/invention/machines/shapes.ts';
import type { Translate } from '../src/messages/translate.ts';
import { at, mat } from './mats.ts';

const HUB = { x: 210, y: 115 };
const [LAMP, SENSOR] = [
  { x: 168, y: 180 },
  { x: 252, y: 180 },
];
const SHINING = 'setpower 15\n  motoron\n  setlightcolor 40';

export function shadow(t: Translate): string {
  const [mill, sails] = [t('course.shadow.names.mill'), t('course.shadow.names.sails')];
  const start: Partial<Invention> = {
    pieces: [
      {
        name: mill,
        x: HUB.x,
        y: 0,
        outline: symmetric([
          [42, 0],
          [24, 122],
          [0, 142],
        ]),
        fixed: true,
        colour: COLOURS.red,
        decorations: [line(COLOURS.ink, 20, [0, 0], [0, 24])],
      },
      {
        name: sails,
        ...HUB,
        outline: symmetric([
          [0, -8],
          [12, -8],
          [84, -22],
          [84, 22],
          [12, 8],
          [0, 8],
        ]),
        layer: 2,
        colour: COLOURS.yellow,
        decorations: [-70, -52, -34, 34, 52, 70].map((x) => line(COLOURS.white, 3, [x, -24], [x, 24])),
      },
    ],
    parts: [{ port: 'a', ...HUB, on: mill, turns: sails }],
  };
  const lit = [start, { parts: [{ port: 'b', ...LAMP }] }] as const;
  const whole = mat(...lit, { parts: [{ port: 'd', ...SENSOR }] });
  return `katydid lesson 2
title: ${t('course.shadow.title')}
about: ${t('course.shadow.about')}
ports: motor light - lightsensor
program:
  setpower 15
  motoron
invention: ${mat(start)}

step: ${t('course.shadow.lamp')}
point: tray light ${at(LAMP)}
picture: ${mat(...lit)}

step: ${t('course.shadow.shine')}
point: block setlightcolor
blocks:
  ${SHINING}

step: ${t('course.shadow.night')}
point: daylight, button try it
picture: ${mat(...lit)}

step: ${t('course.shadow.sensor')}
point: tray lightsensor ${at(SENSOR)}, button try it
picture: ${whole}

challenge: ${t('course.shadow.challenge')}
point: block forever, block if, block dark?, block chirp
blocks:
  forever [if _ []]

  dark?
test:
  at 0 daylight 0
  watch 12 shadows make a sound
built: ${whole}
answer:
  ${SHINING}
  forever [if dark? [chirp]]

step: ${t('course.shadow.own')}
point: build holes
picture: ${whole}
`;
}
