import type { Messages } from '../index.ts';
import { counted, plural } from './wording.ts';

export const music: Messages['music'] = {
  melody: {
    make: 'Neue Melodie',
    freshName: 'melodie1',
    editor: 'Melodie-Editor',
    menu: {
      edit: 'Melodie bearbeiten',
      rename: 'Melodie umbenennen',
      copy: 'In eine neue Melodie kopieren',
      delete: 'Melodie löschen',
    },
  },
  rhythm: {
    make: 'Neuer Rhythmus',
    freshName: 'rhythmus1',
    editor: 'Rhythmus-Editor',
    menu: {
      edit: 'Rhythmus bearbeiten',
      rename: 'Rhythmus umbenennen',
      copy: 'In einen neuen Rhythmus kopieren',
      delete: 'Rhythmus löschen',
    },
  },

  edit: (name) => `${name} bearbeiten`,
  dragOut: (name) => `Hier ist \`${name}\`. Zieh den Block heraus, um ihn zu benutzen.`,
  deleted: (name) => `\`${name}\` ist gelöscht. Mit „Rückgängig“ holst du es zurück.`,
  stillUsed: (name, uses) =>
    plural(uses, {
      one: `\`${name}\` ist gelöscht, aber dieser Block braucht es noch.`,
      other: `\`${name}\` ist gelöscht, aber ${uses} Blöcke brauchen es noch.`,
    }),

  bringBack: 'Zurückholen',
  noRoom: 'Dafür ist kein Platz. Das Programm ist zu groß, oder eine Klammer ist nicht geschlossen.',
  copied: (name) => `Das ist deine Kopie, \`${name}\`. Das Original bleibt, wie es war.`,
  keepsName: (reason, name) => `${reason} Der Name bleibt \`${name}\`.`,

  name: 'Name',
  copy: 'Kopieren',
  delete: 'Löschen',
  done: 'Fertig',
  addToBlocks: 'Zu meinen Blöcken',
  stopCricket: 'Cricket stoppen',

  play: 'Start',
  stop: 'Stopp',
  loop: 'Endlos',
  tempo: 'Tempo',
  tempoIs: (tempo) => `Tempo ${tempo}`,
  instrument: 'Instrument',
  instrumentIs: (name) => `Instrument: ${name}`,
  onlyHere: '„Zu meinen Blöcken“ gibt dir die Blöcke, mit denen der Cricket es genau so spielt.',
  nothingToHear: 'Noch ist nichts zu hören. Klick auf ein Kästchen!',

  steps: 'Schritte',
  fewerSteps: 'Ein Schritt weniger',
  moreSteps: 'Ein Schritt mehr',
  double: 'Doppelt',
  stepRange: (most) => `Es gehen 1 bis ${most} Schritte.`,

  sounds: {
    choose: 'Wähle einen Klang',
    groups: { instruments: 'Instrumente', percussion: 'Schlagzeug', effects: 'Tiere und Effekte' },
    add: 'Neuer Klang',
    change: (name) => `${name}: diesen Klang ändern`,
    remove: 'Reihe entfernen',
  },

  roll: {
    name: 'Notenraster',
    hint: 'Ein Klick setzt einen Ton. Du kannst ihn verschieben oder am Ende lang ziehen. Noch ein Klick löscht ihn.',
    keysHint:
      'Pfeile: gehen. Enter: Ton setzen oder löschen. Umschalt+Pfeile: verschieben. + und −: Länge. A bis L: Töne. Y und X: tiefer, höher. Strg+Enter: spielen.',
    lower: 'Tiefer',
    higher: 'Höher',
    write: 'Mitschreiben',
    writing: 'Die Klaviertasten schreiben jetzt Töne.',
    notWriting: 'Die Klaviertasten spielen jetzt nur. So kannst du etwas ausprobieren.',
    longer: 'Länger',
    rest: 'Pause',
    rubOut: 'Radieren',
    noteNames: ['C', 'C♯', 'D', 'D♯', 'E', 'F', 'F♯', 'G', 'G♯', 'A', 'A♯', 'H'],
    // A German keyboard has Z where an English one has Y.
    keyCaps: ['A', 'W', 'S', 'E', 'D', 'F', 'T', 'G', 'Z', 'H', 'U', 'J', 'K', 'O', 'L'],
    pitch: (name, octave) => `${name}${octave}`,
    note: (pitch, step, length) =>
      `Ton ${pitch} bei Schritt ${step}, ${counted(length, 'Schritt', 'Schritte')} lang.`,
    place: (pitch, step) => `${pitch}, Schritt ${step}.`,
    empty: 'Leer.',
    noNote: 'Setz zuerst einen Ton.',
  },

  grid: {
    name: 'Schrittraster',
    hint: 'Klick auf die Kästchen und bau einen Rhythmus. Das geht auch, während er spielt!',
    keysHint: 'Pfeile: gehen. Enter oder Leertaste: Kästchen an oder aus. Strg+Enter: spielen.',
    square: (sound, step) => `${sound}, Schritt ${step}`,
  },
};
