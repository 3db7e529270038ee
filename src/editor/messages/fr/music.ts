import type { Messages } from '../index.ts';
import { plural } from './grammar.ts';

export const music: Messages['music'] = {
  melody: {
    make: 'Nouvelle mélodie',
    freshName: 'mélodie1',
    editor: 'Éditeur de mélodie',
    menu: {
      edit: 'Modifier cette mélodie',
      rename: 'Renommer cette mélodie',
      copy: 'Copier dans une nouvelle mélodie',
      delete: 'Supprimer cette mélodie',
    },
  },
  rhythm: {
    make: 'Nouveau rythme',
    freshName: 'rythme1',
    editor: 'Éditeur de rythme',
    menu: {
      edit: 'Modifier ce rythme',
      rename: 'Renommer ce rythme',
      copy: 'Copier dans un nouveau rythme',
      delete: 'Supprimer ce rythme',
    },
  },

  // From here on a name may be a melody's (feminine) or a rhythm's (masculine), so nothing agrees with it.
  edit: (name) => `Modifier ${name}`,
  dragOut: (name) => `Voici \`${name}\`. Fais glisser ce bloc pour t’en servir.`,
  deleted: (name) => `Tu as supprimé \`${name}\`. Pour revenir en arrière, clique sur « Annuler ».`,
  stillUsed: (name, uses) =>
    plural(uses, {
      one: `Tu as supprimé \`${name}\`, mais ce bloc en a encore besoin.`,
      other: `Tu as supprimé \`${name}\`, mais ${uses} blocs en ont encore besoin.`,
    }),

  bringBack: 'Récupérer',
  noRoom: 'Il n’y a pas de place pour ça. Le programme est trop gros, ou un crochet n’est pas refermé.',
  copied: (name) => `Voici ta copie, \`${name}\`. L’original ne change pas.`,
  keepsName: (reason, name) => `${reason} Son nom reste \`${name}\`.`,

  name: 'Nom',
  copy: 'Copier',
  delete: 'Supprimer',
  done: 'Terminé',
  addToBlocks: 'Ajouter à mes blocs',
  stopCricket: 'Arrêter le Cricket',

  play: 'Jouer',
  stop: 'Stop',
  loop: 'Boucle',
  tempo: 'Tempo',
  tempoIs: (tempo) => `Tempo ${tempo}`,
  instrument: 'Instrument',
  instrumentIs: (name) => `Instrument : ${name}`,
  onlyHere: '« Ajouter à mes blocs » te donne les blocs pour que le Cricket joue comme ici.',
  nothingToHear: 'Il n’y a encore rien à écouter. Clique sur une case !',

  steps: 'Pas',
  fewerSteps: 'Un pas de moins',
  moreSteps: 'Un pas de plus',
  double: 'Doubler',
  stepRange: (most) => `Tu peux mettre de 1 à ${most} pas.`,

  sounds: {
    choose: 'Choisis un son',
    groups: { instruments: 'Instruments', percussion: 'Percussions', effects: 'Animaux et bruitages' },
    add: 'Ajouter un son',
    change: (name) => `${name} : changer ce son`,
    remove: 'Enlever cette ligne',
  },

  roll: {
    name: 'Grille de notes',
    hint: 'Clique pour poser une note. Fais-la glisser, ou tire son bout pour l’allonger. Reclique pour la gommer.',
    keysHint:
      'Flèches : bouger. Entrée : poser ou gommer. Maj et flèches : déplacer la note. + et − : sa durée. Q à L : jouer des notes. W et X : grave et aigu. Ctrl+Entrée : jouer.',
    lower: 'Plus grave',
    higher: 'Plus aigu',
    write: 'Écrire',
    writing: 'Maintenant, les touches du piano écrivent des notes.',
    notWriting: 'Maintenant, les touches du piano jouent sans écrire. Tu peux faire des essais.',
    longer: 'Allonger',
    rest: 'Silence',
    rubOut: 'Gommer',
    noteNames: ['Do', 'Do♯', 'Ré', 'Ré♯', 'Mi', 'Fa', 'Fa♯', 'Sol', 'Sol♯', 'La', 'La♯', 'Si'],
    /** As on an AZERTY keyboard, like the letters in `keysHint`. */
    keyCaps: ['Q', 'Z', 'S', 'E', 'D', 'F', 'T', 'G', 'Y', 'H', 'U', 'J', 'K', 'O', 'L'],
    pitch: (name, octave) => `${name}${octave}`,
    note: (pitch, step, length) => `Note ${pitch} au pas ${step}, qui dure ${length} pas.`,
    place: (pitch, step) => `${pitch}, pas ${step}.`,
    empty: 'Vide.',
    noNote: 'Pose d’abord une note.',
  },

  grid: {
    name: 'Grille de rythme',
    hint: 'Clique sur les cases pour faire un rythme. Tu peux le changer pendant qu’il joue !',
    keysHint: 'Flèches : bouger. Entrée ou Espace : allumer ou éteindre une case. Ctrl+Entrée : jouer.',
    square: (sound, step) => `${sound}, pas ${step}`,
  },
};
