import type { Messages } from '../index.ts';
import { counted } from './grammar.ts';
import { operators, words } from './words.ts';

export const blocks: Messages['blocks'] = {
  palette: 'Palette',
  paletteOf: (category) => `Palette ${category}`,
  categories: {
    light: 'Lumière',
    sound: 'Son',
    action: 'Action',
    sensors: 'Capteurs',
    flow: 'Contrôle',
    numbers: 'Nombres',
    mine: 'Mes blocs',
    more: 'Autres',
  },
  headings: {
    nameAStack: 'Nommer une pile',
    makeAVariable: 'Créer une variable',
    procedures: 'Dans une pile nommée',
    lists: 'Tableaux et constantes',
  },

  words,
  operators,
  inputs: {
    color: 'la couleur',
    power: 'la puissance',
    number: 'un nombre',
    pitch: 'la hauteur',
    ticks: 'la durée',
    sound: 'le son',
    instrument: 'l’instrument',
    tempo: 'la vitesse',
    volume: 'le volume',
    low: 'le plus petit nombre',
    high: 'le plus grand nombre',
    times: 'le nombre de fois',
    condition: 'quelque chose de vrai ou de faux',
    array: 'le tableau',
    index: 'le numéro de la case',
    local: 'le nom à modifier',
  },
  sounds: {
    piano: 'piano',
    flute: 'flûte',
    pizzicato: 'pizzicato',
    strings: 'violons',
    trombone: 'trombone',
    vibes: 'vibraphone',
    agogo: 'agogo',
    cabasa: 'cabasa',
    claps: 'claps',
    cowbell: 'cloche',
    maracas: 'maracas',
    slap: 'tam-tam',
    timbale: 'timbale',
    woodblock: 'bloc de bois',
    guiro: 'guiro',
    bloops: 'bulles',
    cricket: 'grillon',
    fairydust: 'magie',
    highq: 'laser',
    dog: 'chien',
    rooster: 'coq',
    goose: 'oie',
    horse: 'cheval',
    kitten: 'chaton',
  },
  soundZero: { sound: 'cri-cri', instrument: 'bipeur' },

  less: 'Un de moins',
  more: 'Un de plus',
  name: 'nom',
  input: 'entrée',
  addInput: 'Ajouter une entrée',
  removeInput: 'Enlever la dernière entrée',
  declarations: { global: 'variable', constants: 'constante', array: 'tableau' },
  declarationValues: { constants: 'vaut', array: 'taille' },
  storeIn: (name) => `ranger dans ${name}`,
  let: 'locale',
  letBe: 'vaut',
  comment: 'remarque',
  tag: (dots, port) => `pastille : ${counted(dots, 'point')}, port ${port}`,
  fieldNames: { name: 'nom', comment: 'remarque' },
  fresh: {
    stack: 'pile1',
    variable: 'compteur',
    input: 'taille',
    local: 'total',
    array: 'scores',
    constant: 'limite',
    comment: 'mon idée',
  },

  notANumber: (typed) => `\`${typed}\` n’est pas un nombre. Utilise les chiffres de 0 à 9.`,
  stillHas: (reason, value) => (value ? `${reason} Le bloc garde \`${value}\`.` : reason),
  outOfRange: (typed, low, high, clamped) =>
    `Ici, ça va de ${low} à ${high}. Alors \`${typed}\` fait comme \`${clamped}\`.`,
  use: (what) => `Mettre ${what}`,
  refusedName: (name, refusal) => {
    switch (refusal.reason) {
      case 'empty':
        return 'Il faut un nom.';
      case 'number':
        return `\`${name}\` est un nombre. Il faut aussi une lettre dans un nom.`;
      case 'characters':
        return `\`${name}\` contient un signe interdit dans les noms. Utilise des lettres et des chiffres.`;
      case 'taken':
        return `Tu as déjà quelque chose qui s’appelle \`${refusal.word}\`.`;
      case 'reserved':
        return `\`${name}\` est déjà un mot du Cricket.`;
      case 'built-in':
        return refusal.word === name.toLowerCase()
          ? `\`${name}\` est déjà un mot du Cricket.`
          : `On confondrait \`${name}\` avec \`${refusal.word}\`, qui est un mot du Cricket.`;
    }
  },
  gainedOutput: (name) =>
    `Maintenant, \`${name}\` renvoie un nombre. Sa place est dans un trou rond. Enlève ce bloc.`,
  lostOutput: (name) =>
    `\`${name}\` n’a plus de bloc « renvoyer » (\`output\`). Il ne peut donc pas donner de nombre ici.`,
  tooBigToDraw:
    'Ce programme est trop gros pour tout montrer en blocs. Rien n’est perdu : clique sur Texte pour voir le reste.',
  stillUsed: (name) => `\`${name}\` n’existe plus, mais ce bloc s’en sert encore.`,
};
