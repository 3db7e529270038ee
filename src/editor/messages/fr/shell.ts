import type { Messages } from '../index.ts';

export const shell: Messages['shell'] = {
  title: 'Katydid : invente avec des blocs',
  starterName: 'Mon invention',
  cricketName: (number) => `Cricket ${number}`,
  views: 'Voir le programme en',
  blocks: 'Blocs',
  text: 'Texte',
  examples: 'Exemples',
  partlyLoaded: 'Une partie de Katydid n’a pas pu être chargée. Vérifie la connexion, puis recharge la page.',
  mute: 'Couper le son',
  language: {
    menu: 'Langue',
    notLoaded: (name) =>
      `La langue « ${name} » n’a pas pu être chargée. Katydid reste donc en anglais. Vérifie ta connexion, puis choisis-la de nouveau.`,
    unreachable: (name) =>
      `La langue « ${name} » ne se charge pas pour l’instant. Vérifie ta connexion, puis réessaie.`,
    tooMuchToCarry:
      'Ton travail ne pouvait pas suivre, alors la langue n’a pas changé. Enregistre d’abord tes projets dans un fichier.',
  },
  soundTrouble: {
    blocked: 'Le navigateur bloque le son. Clique n’importe où pour l’entendre.',
    frozen:
      'Le son de l’ordinateur ne marche plus, alors le Cricket est muet. Les programmes tournent quand même.',
    unsupported:
      'Ce navigateur ne fait pas de son, alors le Cricket est muet. Les programmes tournent quand même.',
  },
};
