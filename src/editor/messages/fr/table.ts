import type { DeviceKind } from '../../../language/kit.ts';
import type { Messages } from '../index.ts';
import { agreed, capital, DEVICE_NAMES, ofThe, the } from './grammar.ts';

/** For where room is tight, so a sensor goes by the block that reads it. */
const shortNames: Record<DeviceKind, string> = {
  light: 'Lampe',
  display: 'Afficheur',
  motor: 'Moteur',
  soundbox: 'Boîte à sons',
  touch: 'Contact',
  lightsensor: 'Luminosité',
  soundsensor: 'Bruit',
  resistance: 'Résistance',
};

export const table: Messages['table'] = {
  title: 'Table',
  devices: shortNames,
  deviceInPort: (kind, port) => `${capital(DEVICE_NAMES[kind])} sur le port ${port}`,
  caption: (kind, state) => `${shortNames[kind]} · ${state}`,
  announcement: (subject, state) => `${subject} : ${state}.`,
  dismiss: 'OK',

  cricket: {
    button: 'Bouton du Cricket',
    powerSwitch: 'Interrupteur',
    off: 'Éteint',
    ready: 'Prêt',
    running: (stacks) => (stacks === 1 ? 'En marche' : 'Deux piles en marche'),
    warnsOfBatteries: 'Batterie faible',
    beeping: (sound) => `Bipeur · ${sound}`,
    sending: (value) => `Envoie ${value}`,
    received: (value) => `A reçu ${value}`,
    buttonWhileOff: 'Le Cricket est éteint. Allume-le d’abord avec son interrupteur.',
    buttonWithoutProgram:
      'Le Cricket n’a pas encore de programme. Clique sur une pile avec la Baguette 1 pour lui en donner un.',
  },
  beamer: { name: 'Émetteur', sending: 'Envoi' },
  batteries: {
    tryLow: 'Essayer une batterie faible',
    full: 'Batterie',
    low: 'Faible',
    howToSee: 'La batterie est presque vide. Éteins le Cricket, rallume-le et regarde son voyant orange.',
  },

  parts: {
    tray: 'Boîte de pièces',
    dropToTakeOut: 'Dépose la pièce ici pour la ranger',
    plugIn: (kind) => `Brancher ${the(kind)}`,
    whichPort: (kind) => `Où va ${the(kind)} ?`,
    addPart: 'Ajouter une pièce',
    addPartTo: (port) => `Ajouter une pièce sur le port ${port}`,
    port: (port) => `Port ${port}`,
    free: 'libre',
    insteadOf: (kind) => `à la place ${ofThe(kind)}`,
    swapWith: (kind) => `échanger avec ${the(kind)}`,
    change: (kind, port) => `Modifier ${the(kind)} du port ${port}`,
    dressAs: 'Déguiser',
    moveTo: 'Déplacer',
    takeOut: 'Retirer',
    holds: (kind) => (kind ? `${the(kind)} est ${agreed('branché', kind)}` : 'vide'),
  },
  costumes: {
    plain: 'Simple',
    lantern: 'Lanterne',
    candle: 'Bougie',
    cake: 'Gâteau',
    firefly: 'Luciole',
    cat: 'Chat',
    pinwheel: 'Moulinet',
    wheel: 'Roue',
    dancer: 'Danseuse',
  },

  colors: {
    pink: 'rose',
    magenta: 'magenta',
    red: 'rouge',
    orange: 'orange',
    yellow: 'jaune',
    green: 'vert',
    aqua: 'turquoise',
    cyan: 'cyan',
    lightBlue: 'bleu clair',
    blue: 'bleu',
    violet: 'violet',
  },
  light: { off: 'éteinte', on: (color, power) => `${color} ${power}` },
  display: { blank: 'vide' },
  motor: {
    thisway: (power) => `par ici ${power}`,
    thatway: (power) => `par là ${power}`,
    off: 'à l’arrêt',
    brake: 'freiné',
    coast: 'roue libre',
  },
  sound: {
    quiet: 'silence',
    chirp: 'cri-cri',
    note: (pitch) => `note ${pitch}`,
    instrumentNote: (instrument, pitch) => `${instrument} ${pitch}`,
  },

  touch: {
    press: 'Appuyer sur le capteur de contact',
    keepDown: 'Maintenir',
    pressed: 'enfoncé',
    released: 'relâché',
  },
  lightSensor: { slider: 'Luminosité', cover: 'Cacher le capteur de luminosité avec la main' },
  soundSensor: { slider: 'Bruit', clap: 'Taper des mains' },
  resistance: {
    slider: 'Résistance',
    choose: 'Mettre quelque chose entre les pinces',
    things: { nothing: 'Rien', foil: 'Papier alu', banana: 'Banane', dough: 'Pâte à modeler' },
  },
  microphone: {
    use: 'Utiliser le micro',
    started: 'Le capteur de bruit écoute avec ton micro. Rien n’est enregistré ni envoyé.',
    refused:
      'Cette page n’a pas le droit d’utiliser le micro. Tu peux cliquer sur le capteur ou bouger le curseur.',
    missing: 'Aucun micro n’a été trouvé. Tu peux cliquer sur le capteur ou bouger le curseur.',
    failed: 'Le micro ne marche pas. Une autre appli s’en sert peut-être. Le curseur marche toujours.',
  },
  camera: {
    use: 'Utiliser la caméra',
    started: 'Cache ta caméra pour faire le noir. Rien n’est enregistré ni envoyé.',
    refused: 'Cette page n’a pas le droit d’utiliser la caméra. Tu peux te servir de la main ou du curseur.',
    missing: 'Aucune caméra n’a été trouvée. Tu peux te servir de la main ou du curseur.',
    failed: 'La caméra ne marche pas. Une autre appli s’en sert peut-être. Le curseur marche toujours.',
  },
  board: {
    title: 'Vraie carte',
    connectedTitle: 'Vraie carte, connectée',
    state: (isAnswering, stacks) => {
      if (!isAnswering) return 'Vraie carte · Muette';
      return ['Vraie carte · Prête', 'Vraie carte · En marche'][stacks] ?? 'Vraie carte · Deux piles';
    },
    saving: { 'nothing-sent': 'Vraie carte', saving: 'Enregistrement…', saved: 'Enregistré sur la carte' },
    sensor: 'Utilise le vrai',
    button:
      'Ceci n’est plus qu’une image de ta vraie carte. Appuie sur le vrai bouton, qui va sur la broche D8.',
    powerSwitch: 'Ceci n’est plus qu’une image de ta vraie carte. Pour l’éteindre, débranche-la.',
  },
};
