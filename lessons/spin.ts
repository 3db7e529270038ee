import type { Piece } from '../src/invention/invention.ts';
import { COLOURS, dot, line, smooth } from '../src/invention/machines/shapes.ts';
import type { Translate } from '../src/messages/translate.ts';
import { at, mat } from './mats.ts';

const MIDDLE = { x: 210, y: 140 };
const FISH: Piece = {
  name: 'fish',
  ...MIDDLE,
  // biome-ignore format: a point to a line would hide the shape
  outline: smooth([[-72, 0], [-34, 42], [14, 34], [42, 4], [76, 44], [66, 0], [76, -44], [42, -4], [14, -34], [-34, -42]]),
  colour: '#3da35a',
};
const PAINTED: Piece = {
  ...FISH,
  decorations: [
    ...[-16, 4, 22].map((x) => line(COLOURS.yellow, 9, [x, 40], [x + 6, 0], [x, -40])),
    dot(COLOURS.white, 17, [-42, 10]),
    dot(COLOURS.ink, 8, [-44, 10]),
  ],
};
const MOTOR = { parts: [{ port: 'a', ...MIDDLE, turns: 'fish' }] } as const;

export const spin = (t: Translate): string => `katydid lesson 2
title: ${t('course.spin.title')}
about: ${t('course.spin.about')}
ports: motor

step: ${t('course.spin.draw')}
point: build draw ${at(MIDDLE)}
picture: ${mat({ pieces: [FISH] })}

step: ${t('course.spin.fall')}
point: button try it, button put back
picture: ${mat({ pieces: [{ ...FISH, y: 36, angle: -6 }] })}

step: ${t('course.spin.motor')}
point: tray motor ${at(MIDDLE)}
picture: ${mat({ pieces: [FISH] }, MOTOR)}

step: ${t('course.spin.program')}
point: block motoronfor, button try it
blocks: motoronfor 10

challenge: ${t('course.spin.challenge')}
point: block reverse
blocks:
  motoronfor 10

  reverse
test: watch 30 a piece spins both ways
built: ${mat({ pieces: [FISH] }, MOTOR)}
answer:
  motoronfor 10
  reverse
  motoronfor 10

step: ${t('course.spin.own')}
point: build paint
picture: ${mat({ pieces: [PAINTED] })}
`;
