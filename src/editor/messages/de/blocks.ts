import type { Messages } from '../index.ts';
import { counted } from './wording.ts';
import { operators, words } from './words.ts';

export const blocks: Messages['blocks'] = {
  palette: 'Palette',
  paletteOf: (category) => `Blöcke: ${category}`,
  categories: {
    light: 'Licht',
    sound: 'Klang',
    action: 'Motor',
    sensors: 'Sensoren',
    flow: 'Ablauf',
    numbers: 'Zahlen',
    mine: 'Eigene',
    more: 'Mehr',
  },
  headings: {
    nameAStack: 'Stapel benennen',
    makeAVariable: 'Neue Variable',
    procedures: 'In benannten Stapeln',
    lists: 'Arrays und Konstanten',
  },

  words,
  operators,
  inputs: {
    color: 'welche Farbe',
    power: 'wie stark',
    number: 'eine Zahl',
    pitch: 'wie hoch',
    ticks: 'wie lange',
    sound: 'welcher Klang',
    instrument: 'welches Instrument',
    tempo: 'wie schnell',
    volume: 'wie laut',
    low: 'die kleinste Zahl',
    high: 'die größte Zahl',
    times: 'wie oft',
    condition: 'etwas Wahres oder Falsches',
    array: 'welches Array',
    index: 'welches Fach',
    local: 'welcher Name',
  },
  sounds: {
    piano: 'Klavier',
    flute: 'Flöte',
    pizzicato: 'Pizzicato',
    strings: 'Streicher',
    trombone: 'Posaune',
    vibes: 'Vibrafon',
    agogo: 'Agogo',
    cabasa: 'Cabasa',
    claps: 'Klatschen',
    cowbell: 'Kuhglocke',
    maracas: 'Rasseln',
    slap: 'Patsch',
    timbale: 'Timbale',
    woodblock: 'Holzblock',
    guiro: 'Guiro',
    bloops: 'Blubbern',
    cricket: 'Grille',
    fairydust: 'Feenstaub',
    highq: 'Laser',
    dog: 'Hund',
    rooster: 'Hahn',
    goose: 'Gans',
    horse: 'Pferd',
    kitten: 'Kätzchen',
  },
  soundZero: { sound: 'Zirpen', instrument: 'Piepser' },

  less: 'Eins weniger',
  more: 'Eins mehr',
  name: 'Name',
  input: 'Eingabe',
  addInput: 'Eingabe hinzufügen',
  removeInput: 'Letzte Eingabe entfernen',
  declarations: { global: 'Variable', constants: 'Konstante', array: 'Array' },
  declarationValues: { constants: 'ist', array: 'Größe' },
  storeIn: (name) => `lege in ${name}`,
  let: 'lokal',
  letBe: 'ist',
  comment: 'Notiz',
  tag: (dots, port) => `Sticker: ${counted(dots, 'Punkt', 'Punkte')}, Buchse ${port}`,
  fieldNames: { name: 'Name', comment: 'Notiz' },
  fresh: {
    stack: 'stapel1',
    variable: 'anzahl',
    input: 'größe',
    local: 'summe',
    array: 'punkte',
    constant: 'grenze',
    comment: 'meine Notiz',
  },

  notANumber: (typed) => `\`${typed}\` ist keine Zahl. Nimm die Ziffern 0 bis 9.`,
  stillHas: (reason, value) => (value ? `${reason} Im Block steht weiter \`${value}\`.` : reason),
  outOfRange: (typed, low, high, clamped) =>
    `Das geht von ${low} bis ${high}. Darum wirkt \`${typed}\` wie \`${clamped}\`.`,
  use: (what) => `Nimm ${what}`,
  refusedName: (name, refusal) => {
    switch (refusal.reason) {
      case 'empty':
        return 'Hier fehlt ein Name.';
      case 'number':
        return `\`${name}\` ist eine Zahl. Ein Name braucht auch einen Buchstaben.`;
      case 'characters':
        return `In \`${name}\` ist ein Zeichen, das in Namen nicht geht. Nimm Buchstaben und Ziffern.`;
      case 'taken':
        return `Bei dir heißt schon etwas \`${refusal.word}\`.`;
      case 'reserved':
        return `Das Wort \`${name}\` braucht der Cricket selbst.`;
      case 'built-in':
        return refusal.word === name.toLowerCase()
          ? `Das Wort \`${name}\` braucht der Cricket selbst.`
          : `Der Cricket würde \`${name}\` mit seinem Wort \`${refusal.word}\` verwechseln.`;
    }
  },
  gainedOutput: (name) =>
    `\`${name}\` liefert jetzt eine Zahl und gehört in eine runde Lücke. Nimm diesen Block heraus.`,
  lostOutput: (name) =>
    `\`${name}\` hat keinen Block „Ergebnis“ (\`output\`) mehr und kann hier keine Zahl liefern.`,
  tooBigToDraw:
    'Dieses Programm ist zu groß, um es ganz als Blöcke zu zeigen. Nichts geht verloren: Den Rest siehst du unter „Text“.',
  stillUsed: (name) => `\`${name}\` ist weg, aber dieser Block braucht es noch.`,
};
