import type { DeviceKind } from '../../../language/kit.ts';
import type { Messages } from '../index.ts';
import { capital, DEVICES, ofThe, pluggedIn, plural, the } from './wording.ts';

/** For where room is tight. */
const shortNames: Record<DeviceKind, string> = {
  light: 'Luz',
  display: 'Pantalla',
  motor: 'Motor',
  soundbox: 'Caja de sonido',
  touch: 'Sensor de tacto',
  lightsensor: 'Sensor de luz',
  soundsensor: 'Sensor de sonido',
  resistance: 'Resistencia',
};

/** Two captions share the table's width. */
const captionNames: Record<DeviceKind, string> = { ...shortNames, soundbox: 'Caja', touch: 'Tacto' };

export const table: Messages['table'] = {
  title: 'Mesa',
  devices: shortNames,
  deviceInPort: (kind, port) => `${capital(DEVICES[kind])} en el puerto ${port}`,
  caption: (kind, state) => `${captionNames[kind]} · ${state}`,
  announcement: (subject, state) => `${subject}: ${state}.`,
  dismiss: 'Entendido',

  cricket: {
    button: 'Botón del Cricket',
    powerSwitch: 'Interruptor',
    off: 'Apagado',
    ready: 'Listo',
    running: (stacks) => plural(stacks, { one: 'En marcha', other: 'Dos torres en marcha' }),
    warnsOfBatteries: 'Pilas gastadas',
    beeping: (sound) => `Zumbador · ${sound}`,
    sending: (value) => `Enviando ${value}`,
    received: (value) => `Recibió ${value}`,
    buttonWhileOff: 'El Cricket está apagado. Primero mueve su interruptor.',
    buttonWithoutProgram:
      'El Cricket aún no tiene programa. Para darle uno, haz clic en una torre con la Varita mágica.',
  },
  beamer: { name: 'Emisor', sending: 'Enviando' },
  batteries: {
    tryLow: 'Probar con pilas gastadas',
    full: 'Pilas',
    low: 'Gastadas',
    howToSee: 'Estas pilas están casi agotadas. Apaga y enciende el Cricket, y mira su luz naranja.',
  },

  parts: {
    tray: 'Bandeja de piezas',
    dropToTakeOut: 'Suelta aquí la pieza para guardarla',
    plugIn: (kind) => `Conectar ${the(kind)}`,
    whichPort: (kind) => `¿Dónde va ${the(kind)}?`,
    addPart: 'Añadir pieza',
    addPartTo: (port) => `Añadir pieza al puerto ${port}`,
    port: (port) => `Puerto ${port}`,
    free: 'libre',
    insteadOf: (kind) => `en lugar ${ofThe(kind)}`,
    swapWith: (kind) => `cambiar con ${the(kind)}`,
    change: (kind, port) => `Cambiar ${the(kind)} del puerto ${port}`,
    dressAs: 'Disfrazar',
    moveTo: 'Mover',
    takeOut: 'Quitar',
    holds: (kind) => (kind ? `${the(kind)} está ${pluggedIn(kind)}` : 'vacío'),
  },
  costumes: {
    plain: 'Sin disfraz',
    lantern: 'Farol',
    candle: 'Vela',
    cake: 'Pastel',
    firefly: 'Luciérnaga',
    cat: 'Gata',
    pinwheel: 'Molinete',
    wheel: 'Rueda',
    dancer: 'Bailarina',
  },

  colors: {
    pink: 'rosa',
    magenta: 'magenta',
    red: 'rojo',
    orange: 'naranja',
    yellow: 'amarillo',
    green: 'verde',
    aqua: 'turquesa',
    cyan: 'cian',
    lightBlue: 'celeste',
    blue: 'azul',
    violet: 'violeta',
  },
  light: { off: 'apagada', on: (color, power) => `${color} ${power}` },
  display: { blank: 'vacía' },
  motor: {
    thisway: (power) => `hacia aquí ${power}`,
    thatway: (power) => `hacia allá ${power}`,
    off: 'apagado',
    brake: 'frenado',
    coast: 'rueda libre',
  },
  sound: {
    quiet: 'callada',
    chirp: 'cricrí',
    note: (pitch) => `nota ${pitch}`,
    instrumentNote: (instrument, pitch) => `${instrument} ${pitch}`,
  },

  touch: { press: 'Pulsar el sensor de tacto', keepDown: 'Mantener', pressed: 'pulsado', released: 'suelto' },
  lightSensor: { slider: 'Brillo', cover: 'Tapar el sensor de luz con la mano' },
  soundSensor: { slider: 'Ruido', clap: 'Aplaudir' },
  resistance: {
    slider: 'Resistencia',
    choose: 'Pon algo entre las pinzas',
    things: { nothing: 'Nada', foil: 'Aluminio', banana: 'Banana', dough: 'Plastilina' },
  },
  microphone: {
    use: 'Usar el micrófono',
    started: 'El sensor de sonido escucha por tu micrófono. No se graba ni se envía nada.',
    refused:
      'Esta página no tiene permiso para usar el micrófono. Puedes aplaudir aquí o usar el deslizador.',
    missing: 'No se encontró ningún micrófono. Puedes aplaudir aquí o usar el deslizador.',
    failed: 'El micrófono no funciona. Quizá lo está usando otra aplicación. El deslizador sí funciona.',
  },
  camera: {
    use: 'Usar la cámara',
    started: 'Tapa tu cámara para que oscurezca. No se graba ni se envía nada.',
    refused: 'Esta página no tiene permiso para usar la cámara. Puedes usar la mano o el deslizador.',
    missing: 'No se encontró ninguna cámara. Puedes usar la mano o el deslizador.',
    failed: 'La cámara no funciona. Quizá la está usando otra aplicación. El deslizador sí funciona.',
  },
};
