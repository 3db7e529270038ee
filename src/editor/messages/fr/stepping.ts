import type { Messages } from '../index.ts';
import { counted, plural } from './grammar.ts';

export const stepping: Messages['stepping'] = {
  controls: 'L’horloge du Cricket',
  pause: 'Pause',
  goOn: 'Reprendre',
  step: 'Un pas',
  stepHelp: 'Faire un seul bloc',
  speed: 'Vitesse',
  speedIs: (speed) => `Vitesse : ${speed}`,
  speeds: {
    blocks: { name: 'Bloc par bloc', help: 'regarde chaque bloc agir à son tour' },
    slow: { name: 'Au ralenti', help: 'quatre fois moins vite' },
    usual: { name: 'Vitesse normale', help: 'comme sur un vrai Cricket' },
    fast: { name: 'En accéléré', help: 'quatre fois plus vite' },
    fastest: { name: 'Très vite', help: 'une minute en deux secondes, sans le son' },
  },
  paused: 'En pause',
  pausedIdle: 'En pause. La prochaine pile lancée attendra que tu cliques sur « Un pas ».',
  stepUnderWay: 'Ce bloc se termine…',
  before: (word) => `En pause avant ${word}.`,
  notWhileRecording: 'Le Cricket ne peut pas faire de pause pendant qu’on enregistre un test.',
  notOnBoard: 'Une vraie carte a sa propre horloge. On ne peut ni la mettre en pause ni la ralentir.',
  marks: {
    add: 'Faire une pause ici',
    remove: 'Enlever cette pause',
    added: (word) => `Le Cricket fera une pause avant ${word}.`,
    removed: 'Le Cricket ne fera plus de pause ici.',
    noCommand: 'Cette ligne n’a pas de commande où faire une pause.',
    clear: (count) =>
      plural(count, { one: 'Enlever la marque de pause', other: `Enlever les ${count} marques de pause` }),
    howInBlocks: 'Sur un bloc, fais un clic droit ou un appui long, puis choisis « Faire une pause ici ».',
    howInText: 'Pour faire une pause à une ligne, clique sur son numéro ou appuie sur F9.',
  },
  variables: {
    more: (count) => `et ${counted(count, 'autre')}`,
    notOnBoard:
      'Une vraie carte garde ses variables pour elle. Clique sur une variable avec la Baguette 1 pour demander sa valeur.',
  },
};
