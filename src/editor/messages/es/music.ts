import type { Messages } from '../index.ts';
import { counted, plural } from './wording.ts';

export const music: Messages['music'] = {
  melody: {
    make: 'Nueva melodía',
    freshName: 'melodía1',
    editor: 'Editor de melodías',
    menu: {
      edit: 'Editar esta melodía',
      rename: 'Cambiarle el nombre',
      copy: 'Copiar en una melodía nueva',
      delete: 'Borrar esta melodía',
    },
  },
  rhythm: {
    make: 'Nuevo ritmo',
    freshName: 'ritmo1',
    editor: 'Editor de ritmos',
    menu: {
      edit: 'Editar este ritmo',
      rename: 'Cambiarle el nombre',
      copy: 'Copiar en un ritmo nuevo',
      delete: 'Borrar este ritmo',
    },
  },

  edit: (name) => `Editar ${name}`,
  dragOut: (name) => `Aquí está el bloque \`${name}\`. Arrástralo para usarlo.`,
  deleted: (name) => `Se borró \`${name}\`. Con Deshacer, vuelve.`,
  stillUsed: (name, uses) =>
    plural(uses, {
      one: `Se borró \`${name}\`, pero todavía hace falta en este bloque.`,
      other: `Se borró \`${name}\`, pero todavía hace falta en ${uses} bloques.`,
    }),

  bringBack: 'Recuperar',
  noRoom: 'Eso no cabe. El programa es demasiado grande o tiene un corchete sin cerrar.',
  copied: (name) => `Esta es tu copia, \`${name}\`. El original se queda como estaba.`,
  keepsName: (reason, name) => `${reason} Se sigue llamando \`${name}\`.`,

  name: 'Nombre',
  copy: 'Copiar',
  delete: 'Borrar',
  done: 'Listo',
  addToBlocks: 'Añadir a mis bloques',
  stopCricket: 'Parar el Cricket',

  play: 'Tocar',
  stop: 'Parar',
  loop: 'Repetir',
  tempo: 'Tempo',
  tempoIs: (tempo) => `Tempo ${tempo}`,
  instrument: 'Instrumento',
  instrumentIs: (name) => `Instrumento: ${name}`,
  onlyHere: '«Añadir a mis bloques» te da los bloques para que el Cricket suene así.',
  nothingToHear: 'Aún no hay nada que oír. ¡Haz clic en un cuadro!',

  steps: 'Pasos',
  fewerSteps: 'Un paso menos',
  moreSteps: 'Un paso más',
  double: 'Duplicar',
  stepRange: (most) => `Puede tener de 1 a ${counted(most, 'paso', 'pasos')}.`,

  sounds: {
    choose: 'Elige un sonido',
    groups: { instruments: 'Instrumentos', percussion: 'Percusión', effects: 'Animales y efectos' },
    add: 'Añadir sonido',
    change: (name) => `${name}: cambiar este sonido`,
    remove: 'Quitar esta fila',
  },

  roll: {
    name: 'Cuadrícula de notas',
    hint: 'Haz clic para poner una nota. Arrástrala para moverla, o estira su final. Otro clic la borra.',
    keysHint:
      'Flechas: moverte. Enter: poner o borrar una nota. Mayús y flechas: moverla. + y −: estirarla. De A a L: tocar notas. Z y X: grave y agudo. Ctrl+Enter: tocar.',
    lower: 'Grave',
    higher: 'Agudo',
    write: 'Escribir al tocar',
    writing: 'Ahora las teclas del piano escriben notas.',
    notWriting: 'Ahora las teclas del piano solo suenan, para que hagas pruebas.',
    longer: 'Alargar',
    rest: 'Silencio',
    rubOut: 'Borrar',
    noteNames: ['Do', 'Do♯', 'Re', 'Re♯', 'Mi', 'Fa', 'Fa♯', 'Sol', 'Sol♯', 'La', 'La♯', 'Si'],
    keyCaps: ['A', 'W', 'S', 'E', 'D', 'F', 'T', 'G', 'Y', 'H', 'U', 'J', 'K', 'O', 'L'],
    pitch: (name, octave) => `${name}${octave}`,
    note: (pitch, step, length) =>
      `Nota ${pitch} en el paso ${step}. Dura ${counted(length, 'paso', 'pasos')}.`,
    place: (pitch, step) => `${pitch}, paso ${step}.`,
    empty: 'Vacío.',
    noNote: 'Primero pon una nota.',
  },

  grid: {
    name: 'Cuadrícula de pasos',
    hint: 'Haz clic en los cuadros para crear un ritmo. ¡Puedes cambiarlo mientras suena!',
    keysHint: 'Flechas: moverte. Enter o Espacio: encender o apagar un cuadro. Ctrl+Enter: tocar.',
    square: (sound, step) => `${sound}, paso ${step}`,
  },
};
