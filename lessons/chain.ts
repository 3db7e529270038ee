import type { Invention, Piece } from '../src/invention/invention.ts';
import { roundedBox } from '../src/invention/machines/shapes.ts';
import type { Translate } from '../src/messages/translate.ts';
import { at, mat, plank } from './mats.ts';

const ROW = [
  { x: 165, y: 24 },
  { x: 225, y: 24 },
] as const;
/** Too high for the marble, so only a card can press it. */
const BUTTON = { x: 328, y: 30 };
const LAMP = { x: 370, y: 100 };
const PROGRAM = 'waituntil [touch?]\n  setlightcolor 40';

/** As Shapes sets them up. */
function cards(count: number): Partial<Invention> {
  const card = (index: number): Piece => ({
    name: `card${index + 1}`,
    x: ROW[0].x + Math.round(index * 264) / 10,
    y: 24.1,
    outline: roundedBox(6, 48, 0.1),
    colour: '#3da35a',
  });
  return { pieces: Array.from({ length: count }, (_, index) => card(index)) };
}

export function chain(t: Translate): string {
  const start: Partial<Invention> = {
    pieces: [
      { ...plank(t('course.chain.names.ramp'), { x: 10, y: 62 }, { x: 150, y: 30 }, 6), fixed: true },
      { name: t('course.chain.names.marble'), x: 30, y: 70, radius: 9, material: 'glass' },
    ],
  };
  const parts = {
    parts: [
      { port: 'a', ...LAMP },
      { port: 'd', ...BUTTON },
    ],
  } as const;
  return `katydid lesson 2
title: ${t('course.chain.title')}
about: ${t('course.chain.about')}
ports: light - - touch
invention: ${mat(start)}

step: ${t('course.chain.roll')}
point: button build, button try it
picture: ${mat(start)}

step: ${t('course.chain.cards')}
point: shape card ${at(...ROW)}, button try it
picture: ${mat(start, cards(3))}

step: ${t('course.chain.sensor')}
point: tray touch ${at(BUTTON)}, tray light ${at(LAMP)}
picture: ${mat(start, cards(3), parts)}

step: ${t('course.chain.program')}
point: block waituntil, block touch?, block setlightcolor
blocks:
  ${PROGRAM}

challenge: ${t('course.chain.challenge')}
point: shape card
picture: ${mat(start, cards(3), parts)}
test: watch 30 a chain of 4 presses touch
test: check 0 30 for 0.1 light on
hint: ${t('course.chain.hintOn')}
test:
  at 0 touch 0
  check 0 30 no light on
hint: ${t('course.chain.hintEarly')}
built: ${mat(start, cards(6), parts)}
answer:
  ${PROGRAM}

step: ${t('course.chain.own')}
point: build machines
picture: ${mat(start, cards(6), parts)}
`;
}
