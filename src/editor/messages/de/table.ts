import type { Messages } from '../index.ts';
import { DEVICES, dem, den, der } from './devices.ts';
import { plural } from './wording.ts';

const shortNames = { ...DEVICES, resistance: 'Widerstand' };

export const table: Messages['table'] = {
  title: 'Tisch',
  devices: shortNames,
  deviceInPort: (kind, port) => `${DEVICES[kind]} in Buchse ${port}`,
  caption: (kind, state) => `${shortNames[kind]} · ${state}`,
  announcement: (subject, state) => `${subject}: ${state}.`,
  dismiss: 'OK',

  cricket: {
    button: 'Cricket-Knopf',
    powerSwitch: 'Ein-Aus-Schalter',
    off: 'Ausgeschaltet',
    ready: 'Bereit',
    running: (stacks) => plural(stacks, { one: 'Läuft', other: 'Zwei Stapel laufen' }),
    warnsOfBatteries: 'Batterien schwach',
    beeping: (sound) => `Piepser · ${sound}`,
    sending: (value) => `Sendet ${value}`,
    received: (value) => `${value} empfangen`,
    buttonWhileOff: 'Der Cricket ist aus. Schalte ihn erst mit seinem Schalter ein.',
    buttonWithoutProgram:
      'Der Cricket hat noch kein Programm. Klick mit dem Zauberstab auf einen Stapel, dann bekommt er eins.',
  },
  // In German, a "Beamer" is a projector.
  beamer: { name: 'Sender', sending: 'Sendet' },
  batteries: {
    tryLow: 'Ausprobieren: Batterien fast leer',
    full: 'Batterien',
    low: 'Fast leer',
    howToSee:
      'Diese Batterien sind fast leer. Schalte den Cricket aus und wieder ein und achte auf sein oranges Licht.',
  },

  parts: {
    tray: 'Teilekiste',
    dropToTakeOut: 'Zum Wegräumen hier ablegen',
    plugIn: (kind) => `${shortNames[kind]} einstecken`,
    whichPort: (kind) => `Wohin kommt ${der(kind)}?`,
    addPart: 'Neues Teil',
    addPartTo: (port) => `Neues Teil in Buchse ${port}`,
    port: (port) => `Buchse ${port}`,
    free: 'frei',
    insteadOf: (kind) => `ersetzt ${den(kind)}`,
    swapWith: (kind) => `mit ${dem(kind)} tauschen`,
    change: (kind, port) => `${DEVICES[kind]} in Buchse ${port} ändern`,
    dressAs: 'Verkleiden',
    moveTo: 'Umstecken',
    takeOut: 'Herausnehmen',
    holds: (kind) => (kind ? `${der(kind)} ist eingesteckt` : 'leer'),
  },
  costumes: {
    plain: 'Ohne',
    lantern: 'Laterne',
    candle: 'Kerze',
    cake: 'Torte',
    firefly: 'Glühwurm',
    cat: 'Katze',
    pinwheel: 'Windrad',
    wheel: 'Rad',
    dancer: 'Tänzerin',
  },

  colors: {
    pink: 'rosa',
    magenta: 'magenta',
    red: 'rot',
    orange: 'orange',
    yellow: 'gelb',
    green: 'grün',
    aqua: 'türkis',
    cyan: 'cyan',
    lightBlue: 'hellblau',
    blue: 'blau',
    violet: 'lila',
  },
  light: { off: 'aus', on: (color, power) => `${color} ${power}` },
  display: { blank: 'leer' },
  motor: {
    thisway: (power) => `vorwärts ${power}`,
    thatway: (power) => `rückwärts ${power}`,
    off: 'aus',
    brake: 'bremst',
    coast: 'rollt aus',
  },
  sound: {
    quiet: 'still',
    chirp: 'zirpt',
    note: (pitch) => `Ton ${pitch}`,
    instrumentNote: (instrument, pitch) => `${instrument} ${pitch}`,
  },

  touch: { press: 'Tastsensor drücken', keepDown: 'Halten', pressed: 'gedrückt', released: 'frei' },
  lightSensor: { slider: 'Helligkeit', cover: 'Lichtsensor mit der Hand zudecken' },
  soundSensor: { slider: 'Lärm', clap: 'Klatschen' },
  resistance: {
    slider: 'Widerstand',
    choose: 'Leg etwas zwischen die Klemmen',
    things: { nothing: 'Nichts', foil: 'Alufolie', banana: 'Banane', dough: 'Knete' },
  },
  microphone: {
    use: 'Mikrofon benutzen',
    started: 'Der Lärmsensor hört jetzt durch dein Mikrofon. Nichts wird aufgenommen oder gesendet.',
    refused:
      'Diese Seite darf das Mikrofon nicht benutzen. Du kannst aber hier klatschen oder den Regler nehmen.',
    missing: 'Kein Mikrofon gefunden. Du kannst aber hier klatschen oder den Regler nehmen.',
    failed:
      'Das Mikrofon geht nicht. Vielleicht benutzt es gerade eine andere App. Der Regler geht trotzdem.',
  },
  camera: {
    use: 'Kamera benutzen',
    started: 'Halte deine Kamera zu, dann wird es dunkel. Nichts wird aufgenommen oder gesendet.',
    refused: 'Diese Seite darf die Kamera nicht benutzen. Du kannst aber die Hand oder den Regler nehmen.',
    missing: 'Keine Kamera gefunden. Du kannst aber die Hand oder den Regler nehmen.',
    failed: 'Die Kamera geht nicht. Vielleicht benutzt sie gerade eine andere App. Der Regler geht trotzdem.',
  },
  board: {
    title: 'Platine',
    connectedTitle: 'Platine, verbunden',
    state: (isAnswering, stacks) => {
      if (!isAnswering) return 'Platine · Antwortet nicht';
      return ['Platine · Bereit', 'Platine · Läuft'][stacks] ?? 'Platine · Zwei Stapel';
    },
    saving: { 'nothing-sent': 'Platine', saving: 'Speichert…', saved: 'Auf Platine gespeichert' },
    sensor: 'Nimm den echten',
    button: 'Das ist jetzt ein Bild deiner echten Platine. Drück den echten Knopf. Er gehört an Pin D8.',
    powerSwitch: 'Das ist jetzt ein Bild deiner echten Platine. Zum Ausschalten steckst du sie aus.',
  },
};
