import type { Messages } from '../index.ts';
import { number, plural } from './wording.ts';

export const stepping: Messages['stepping'] = {
  controls: 'El tiempo del Cricket',
  pause: 'Pausa',
  goOn: 'Seguir',
  step: 'Paso',
  stepHelp: 'Ejecutar un bloque',
  speed: 'Velocidad',
  speedIs: (speed) => `Velocidad: ${speed}`,
  speeds: {
    blocks: { name: 'Bloque a bloque', help: 'mira cómo le toca a cada bloque' },
    slow: { name: 'Cámara lenta', help: 'cuatro veces más lento' },
    usual: { name: 'Normal', help: 'como en un Cricket de verdad' },
    fast: { name: 'Rápido', help: 'cuatro veces más rápido' },
    fastest: { name: 'Muy rápido', help: 'un minuto en dos segundos, sin sonido' },
  },
  paused: 'En pausa',
  pausedIdle: 'En pausa. La próxima torre que inicies esperará a que pulses Paso.',
  stepUnderWay: 'Terminando este bloque…',
  before: (word) => `En pausa antes de ${word}.`,
  notWhileRecording: 'El Cricket no puede hacer pausas mientras se graba una prueba.',
  notOnBoard: 'Una placa real va a su ritmo: no se puede pausar ni hacer más lenta.',
  marks: {
    add: 'Pausar aquí',
    remove: 'No pausar aquí',
    added: (word) => `El Cricket hará una pausa antes de ${word}.`,
    removed: 'El Cricket ya no hará una pausa ahí.',
    noCommand: 'En esta línea no hay ninguna orden donde pausar.',
    clear: (count) =>
      plural(count, { one: 'Quitar la marca de pausa', other: `Quitar las ${count} marcas de pausa` }),
    howInBlocks: 'Para pausar en un bloque, haz clic derecho o deja el dedo sobre él, y elige Pausar aquí.',
    howInText: 'Para pausar en una línea, haz clic en su número o pulsa F9.',
  },
  variables: {
    more: (count) => `y ${number(count)} más`,
    notOnBoard:
      'Una placa real no muestra sus variables. Haz clic en una con la Varita mágica para pedir su valor.',
  },
};
