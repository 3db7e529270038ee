import type { Messages } from '../index.ts';
import { counted } from './wording.ts';
import { operators, words } from './words.ts';

export const blocks: Messages['blocks'] = {
  palette: 'Paleta',
  paletteOf: (category) => `Bloques: ${category}`,
  categories: {
    light: 'Luz',
    sound: 'Sonido',
    action: 'Acción',
    sensors: 'Sensores',
    flow: 'Control',
    numbers: 'Números',
    mine: 'Propios',
    more: 'Más',
  },
  headings: {
    nameAStack: 'Nombra una torre',
    makeAVariable: 'Crea una variable',
    procedures: 'En torres con nombre',
    lists: 'Listas y constantes',
  },

  words,
  operators,
  inputs: {
    color: 'qué color',
    power: 'cuánta potencia',
    number: 'un número',
    pitch: 'qué tono',
    ticks: 'cuánto tiempo',
    sound: 'qué sonido',
    instrument: 'qué instrumento',
    tempo: 'qué velocidad',
    volume: 'cuánto volumen',
    low: 'el número menor',
    high: 'el número mayor',
    times: 'cuántas veces',
    condition: 'algo que sea verdadero o falso',
    array: 'qué lista',
    index: 'qué casilla',
    local: 'qué nombre cambiar',
  },
  sounds: {
    piano: 'piano',
    flute: 'flauta',
    pizzicato: 'pizzicato',
    strings: 'violines',
    trombone: 'trombón',
    vibes: 'vibráfono',
    agogo: 'agogó',
    cabasa: 'cabasa',
    claps: 'palmas',
    cowbell: 'cencerro',
    maracas: 'maracas',
    slap: 'golpe',
    timbale: 'timbal',
    woodblock: 'caja china',
    guiro: 'güiro',
    bloops: 'burbujas',
    cricket: 'grillo',
    fairydust: 'magia',
    highq: 'láser',
    dog: 'perro',
    rooster: 'gallo',
    goose: 'ganso',
    horse: 'caballo',
    kitten: 'gatito',
  },
  soundZero: { sound: 'cricrí', instrument: 'zumbador' },

  less: 'Uno menos',
  more: 'Uno más',
  name: 'nombre',
  input: 'entrada',
  addInput: 'Añadir una entrada',
  removeInput: 'Quitar la última entrada',
  declarations: { global: 'variable', constants: 'constante', array: 'lista' },
  declarationValues: { constants: 'es', array: 'tamaño' },
  storeIn: (name) => `guardar en ${name}`,
  let: 'local',
  letBe: 'vale',
  comment: 'comentario',
  tag: (dots, port) => `etiqueta: ${counted(dots, 'punto', 'puntos')}, puerto ${port}`,
  fieldNames: { name: 'nombre', comment: 'comentario' },
  fresh: {
    stack: 'torre1',
    variable: 'cuenta',
    input: 'tamaño',
    local: 'total',
    array: 'puntos',
    constant: 'límite',
    comment: 'mi apunte',
  },

  notANumber: (typed) => `\`${typed}\` no es un número. Usa las cifras del 0 al 9.`,
  stillHas: (reason, value) => (value ? `${reason} El bloque se queda con \`${value}\`.` : reason),
  outOfRange: (typed, low, high, clamped) =>
    `Esto va de ${low} a ${high}, así que \`${typed}\` funciona como \`${clamped}\`.`,
  use: (what) => `Usar ${what}`,
  refusedName: (name, refusal) => {
    switch (refusal.reason) {
      case 'empty':
        return 'Necesita un nombre.';
      case 'number':
        return `\`${name}\` es un número. Un nombre necesita también alguna letra.`;
      case 'characters':
        return `\`${name}\` tiene un signo que no vale en un nombre. Usa letras y cifras.`;
      case 'taken':
        return `Ya tienes algo que se llama \`${refusal.word}\`.`;
      case 'reserved':
        return `\`${name}\` ya es una palabra del Cricket.`;
      case 'built-in':
        return refusal.word === name.toLowerCase()
          ? `\`${name}\` ya es una palabra del Cricket.`
          : `\`${name}\` se confundiría con \`${refusal.word}\`, que es una palabra del Cricket.`;
    }
  },
  gainedOutput: (name) =>
    `Ahora \`${name}\` devuelve un número, así que va en un hueco redondo. Saca este bloque de aquí.`,
  lostOutput: (name) =>
    `\`${name}\` ya no tiene el bloque «devolver» (\`output\`), así que no puede dar un número aquí.`,
  tooBigToDraw:
    'Este programa es demasiado grande para verlo entero en bloques. No se pierde nada: el resto está en la vista Texto.',
  stillUsed: (name) => `\`${name}\` ya no existe, pero este bloque todavía lo usa.`,
};
