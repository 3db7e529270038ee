import type { Messages } from '../index.ts';

/** What each word's block says, and its help. */
export const words: Messages['blocks']['words'] = {
  setlightcolor: {
    label: 'lampe couleur %1',
    help: 'Choisit une couleur de l’arc-en-ciel et allume la lampe. 20 donne du rouge, 50 du vert et 90 du bleu.',
  },
  setlightpower: {
    label: 'lampe puissance %1',
    help: 'Allume la lampe plus ou moins fort. À 0, elle n’éclaire pas.',
  },
  lightoff: {
    label: 'lampe éteinte',
    help: 'Éteint la lampe. Elle garde sa couleur et sa puissance pour la prochaine fois.',
  },
  display: { label: 'afficher %1', help: 'Montre un nombre sur l’afficheur, avec trois chiffres au plus.' },

  chirp: { label: 'cri-cri', help: 'Le Cricket fait cri-cri une fois, avec son bipeur.' },
  note: {
    label: 'note %1 durée %2',
    help: 'Joue une note. Le premier nombre donne sa hauteur, et le deuxième sa durée en tics.',
  },
  playsound: { label: 'son %1', help: 'Joue un des 24 sons de la Boîte à sons. Le son 0, c’est le cri-cri.' },
  setinstrument: {
    label: 'instrument %1',
    help: 'Choisit le son des prochaines notes et mélodies. L’instrument 0, c’est le bipeur.',
  },
  settempo: {
    label: 'tempo %1',
    help: 'Ralentit ou accélère les notes, les mélodies et les rythmes qui suivent.',
  },
  setvolume: {
    label: 'volume %1',
    help: 'Fait jouer la Boîte à sons plus ou moins fort. Le bipeur ne change pas.',
  },

  motoron: { label: 'moteur en marche', help: 'Démarre le moteur. Il tourne tant que rien ne l’arrête.' },
  motoroff: { label: 'moteur à l’arrêt', help: 'Coupe le moteur et le laisse s’arrêter.' },
  motoronfor: {
    label: 'moteur pendant %1',
    help: 'Fait tourner le moteur pendant quelques tics, puis le coupe. Dix tics font une seconde.',
  },
  reverse: { label: 'changer de sens', help: 'Change le sens du moteur, sans le démarrer.' },
  thisway: { label: 'par ici', help: 'Met le moteur dans son premier sens, sans le démarrer.' },
  thatway: { label: 'par là', help: 'Met le moteur dans son autre sens, sans le démarrer.' },
  setpower: { label: 'puissance %1', help: 'Règle la force du moteur, sans le démarrer.' },
  brake: { label: 'freiner', help: 'Arrête le moteur d’un coup.' },
  coast: { label: 'roue libre', help: 'Laisse le moteur ralentir tout doucement.' },

  'touch?': { label: 'contact ?', help: 'Vrai tant qu’on appuie sur le capteur de contact.' },
  brightness: { label: 'luminosité', help: 'La lumière que reçoit le capteur de luminosité, de 0 à 100.' },
  'dark?': { label: 'nuit ?', help: 'Vrai tant que la luminosité est en dessous de 20.' },
  'loud?': { label: 'bruit fort ?', help: 'Vrai tant que le bruit est au-dessus de 15.' },
  loudness: { label: 'bruit', help: 'La force de ce qu’entend le capteur de bruit, de 0 à 100.' },
  'connected?': {
    label: 'pinces reliées ?',
    help: 'Vrai tant que le courant passe bien entre les deux pinces : la résistance est en dessous de 50.',
  },
  resistance: {
    label: 'résistance',
    help: 'Dit si le courant a du mal à passer d’une pince à l’autre, de 0 à 100.',
  },
  resistancerange: {
    label: 'résistance %1 à %2',
    help: 'Dit si le courant a du mal à passer entre les pinces, de 0 à 100. Si tes nombres se ressemblent tous, mets les deux curseurs sur le plus petit et le plus grand.',
  },
  beamir: { label: 'envoyer IR %1', help: 'Envoie un nombre aux autres Crickets par infrarouge (IR).' },
  ir: { label: 'IR', help: 'Le dernier nombre reçu par infrarouge.' },
  'newir?': {
    label: 'IR reçu ?',
    help: 'Vrai si un nombre est arrivé par infrarouge depuis la dernière fois que tu as utilisé IR.',
  },
  timer: {
    label: 'chrono',
    help: 'Le temps passé depuis que le chrono était à zéro, en centièmes de seconde.',
  },
  resettimer: { label: 'chrono à zéro', help: 'Fait repartir le chrono de 0.' },
  collect: {
    label: 'collecter %1',
    help: 'Ajoute un nombre aux données du Cricket, avec le moment où il l’a collecté.',
  },
  erasedata: { label: 'effacer données', help: 'Jette toutes les données collectées.' },

  wait: { label: 'attendre %1', help: 'Ne fait rien pendant quelques tics. Dix tics font une seconde.' },
  waituntil: { label: 'attendre jusqu’à %1', help: 'Attend ici que quelque chose soit vrai.' },
  forever: {
    label: 'sans fin',
    help: 'Refait les blocs à l’intérieur encore et encore, jusqu’à ce que tu cliques sur Stop.',
  },
  repeat: { label: 'répéter %1 fois', help: 'Fait les blocs à l’intérieur autant de fois que tu le dis.' },
  if: { label: 'si %1 alors', help: 'Fait les blocs à l’intérieur seulement si quelque chose est vrai.' },
  ifelse: {
    label: 'si %1 alors|sinon',
    help: 'Fait les blocs du haut si quelque chose est vrai, et ceux du bas si c’est faux.',
  },
  stopall: {
    label: 'tout arrêter',
    help: 'Arrête les deux piles, les moteurs et le son. Les lampes restent allumées.',
  },
  stopstack: {
    label: 'arrêter la pile',
    help: 'Arrête seulement la pile où il se trouve. Si une autre pile l’a appelée, cette autre pile continue.',
  },
  spacer: { label: 'espace', help: 'Ne fait rien. Il laisse de la place entre les autres blocs.' },
  launch: {
    label: 'en même temps',
    help: 'Lance les blocs à l’intérieur comme deuxième pile, et continue sans attendre.',
  },
  output: { label: 'renvoyer %1', help: 'Termine une procédure et renvoie une valeur.' },
  print: { label: 'écrire %1', help: 'Montre un nombre sur l’ordinateur.' },

  random: {
    label: 'hasard %1 à %2',
    help: 'Tire un nombre au hasard. Les deux nombres que tu donnes peuvent sortir aussi.',
  },
  not: { label: 'pas %1', help: 'Change vrai en faux, et faux en vrai.' },
  true: { label: 'vrai', help: 'Toujours vrai. En nombre, ça fait 1.' },
  false: { label: 'faux', help: 'Jamais vrai. En nombre, ça fait 0.' },
  make: {
    label: '%1 devient %2',
    help: 'Donne une nouvelle valeur à une entrée ou à une variable locale d’une procédure.',
  },
  aget: { label: '%1 case %2', help: 'Lit une case d’un tableau. La première est la case 0.' },
  aset: { label: '%1 case %2 = %3', help: 'Range un nombre dans une case d’un tableau.' },
};

export const operators: Messages['blocks']['operators'] = {
  '+': { label: '+', help: 'Additionne deux nombres.' },
  '-': { label: '−', help: 'Enlève le deuxième nombre au premier.' },
  '*': { label: '×', help: 'Multiplie deux nombres.' },
  '/': { label: '÷', help: 'Divise le premier nombre par le deuxième, sans garder le reste.' },
  '%': { label: '%', help: 'Donne le reste de la division. Il n’est jamais négatif.' },
  '>': { label: '>', help: 'Vrai si le premier nombre est plus grand.' },
  '<': { label: '<', help: 'Vrai si le premier nombre est plus petit.' },
  '=': { label: '=', help: 'Vrai si les deux nombres sont égaux.' },
  '>=': { label: '≥', help: 'Vrai si le premier nombre est plus grand, ou égal.' },
  '<=': { label: '≤', help: 'Vrai si le premier nombre est plus petit, ou égal.' },
  '<>': { label: '≠', help: 'Vrai si les deux nombres sont différents.' },
  and: { label: 'et', help: 'Vrai seulement si les deux côtés sont vrais.' },
  or: { label: 'ou', help: 'Vrai si un côté est vrai, ou les deux.' },
};
