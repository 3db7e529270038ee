import type { Messages } from '../index.ts';
import { number, plural } from './wording.ts';

export const stepping: Messages['stepping'] = {
  controls: 'Die Zeit des Crickets',
  pause: 'Pause',
  goOn: 'Weiter',
  step: 'Schritt',
  stepHelp: 'Einen Block ausführen',
  speed: 'Tempo',
  speedIs: (speed) => `Tempo: ${speed}`,
  speeds: {
    blocks: { name: 'Block für Block', help: 'schau zu, wie jeder Block drankommt' },
    slow: { name: 'Zeitlupe', help: 'viermal so langsam wie sonst' },
    usual: { name: 'Normal', help: 'wie bei einem echten Cricket' },
    fast: { name: 'Zeitraffer', help: 'viermal so schnell wie sonst' },
    fastest: { name: 'Blitzschnell', help: 'eine Minute in zwei Sekunden, ohne Ton' },
  },
  paused: 'Pausiert',
  pausedIdle: 'Pausiert. Der nächste Stapel, den du startest, wartet auf „Schritt“.',
  stepUnderWay: 'Dieser Block läuft noch…',
  before: (word) => `Pause vor ${word}.`,
  notWhileRecording: 'Während ein Test aufgenommen wird, kann der Cricket keine Pause machen.',
  notOnBoard: 'Eine echte Platine hat ihre eigene Zeit. Pause und Zeitlupe gehen dort nicht.',
  marks: {
    add: 'Hier Pause machen',
    remove: 'Hier keine Pause machen',
    added: (word) => `Der Cricket macht vor ${word} eine Pause.`,
    removed: 'Der Cricket macht dort keine Pause mehr.',
    noCommand: 'In dieser Zeile steht kein Befehl, bei dem eine Pause geht.',
    clear: (count) =>
      plural(count, { one: 'Pausenzeichen entfernen', other: `Alle ${count} Pausenzeichen entfernen` }),
    howInBlocks:
      'Für eine Pause bei einem Block: Klick ihn mit rechts an oder halte den Finger darauf. Wähle dann „Hier Pause machen“.',
    howInText: 'Für eine Pause bei einer Zeile: Klick auf ihre Nummer oder drück F9.',
  },
  variables: {
    more: (count) => `und noch ${number(count)}`,
    notOnBoard:
      'Eine echte Platine behält ihre Variablen für sich. Klick mit dem Zauberstab auf eine Variable, um nach ihrem Wert zu fragen.',
  },
};
