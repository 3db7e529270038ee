import type { Messages } from '../index.ts';

const all: Messages['examples']['all'] = {
  lantern: {
    name: 'Lanterne magique',
    about: 'Quand la nuit tombe, elle brille de couleurs surprises.',
    play: 'Cache le capteur de luminosité avec la main.',
    ideas: {
      first: 'Essaie « attendre 1 ». Elle scintille !',
      second: 'Remplace < par >. Quand brille-t-elle ?',
    },
    comments: { dark: 'Fait-il nuit ?', surprise: 'Une couleur surprise' },
  },
  cat: {
    name: 'Chat qui ronronne',
    about: 'Caresse-le, il ronronne. Arrête, il en redemande.',
    play: 'Caresse le chat avec la main, puis enlève-la.',
    ideas: {
      first: 'Remplace le chaton par un cheval. Drôle de chat !',
      second: 'Monte les deux notes, pour un petit ronron.',
    },
    comments: { shadow: 'La main fait de l’ombre', gone: 'La main est partie. Miaou !' },
    names: { purr: 'ronronner' },
  },
  cake: {
    name: 'Gâteau de fête',
    about: 'Souffle les bougies, et le gâteau chante.',
    play: 'Clique sur le capteur de bruit, ou allume son micro et souffle.',
    ideas: {
      first: 'Essaie la couleur 90, pour des flammes bleues.',
      second: 'Clique sur le crayon de la chanson. Change les notes.',
    },
    comments: { out: 'Elles sont éteintes !', puff: 'Souffler fait du bruit' },
    names: { flicker: 'scintiller', song: 'chanson' },
  },
  dancer: {
    name: 'Statue qui danse',
    about: 'Elle tourne quand elle t’entend. Plus fort, plus vite !',
    play: 'Clique sur le capteur de bruit pour taper des mains, ou monte son curseur.',
    ideas: {
      first: 'Fais un tour bien plus long que l’autre.',
      second: 'Ajoute un « cri-cri » entre les deux tours.',
    },
    comments: { louder: 'Plus fort, plus vite' },
  },
  banana: {
    name: 'Piano banane',
    about: 'Banane, papier alu, pâte à modeler : à chacun son air.',
    play: 'Clique sur les pinces, et mets une banane entre les deux.',
    ideas: {
      first: 'Essaie un autre instrument. Pourquoi pas l’oie ?',
      second: 'Remplace + 4 par + 3. Est-ce plus triste ?',
    },
    comments: { clipped: 'Un objet entre les pinces ?', own: 'Chaque objet a sa note' },
  },
  theremin: {
    name: 'Thérémine',
    about: 'Agite les mains pour jouer une musique de fantôme.',
    play: 'Passe la main sur chaque capteur de luminosité. L’un choisit la note, l’autre le volume.',
    ideas: { first: 'Mets + 5 au lieu de + 20 : ça gronde !', second: 'Remplace la flûte par les violons.' },
    comments: {
      volume: 'Le capteur à deux points règle le volume',
      pitch: 'Le capteur à un point choisit la note',
    },
  },
  reaction: {
    name: 'Jeu de réflexes',
    about: 'Es-tu rapide ? Essaie de faire moins de 30.',
    play: 'Quand la lampe passe au vert, appuie sur le capteur de contact. Pas avant !',
    ideas: {
      first: 'Rends l’attente plus dure à deviner : 10 à 99.',
      second: 'Ajoute un son quand la lampe passe au vert.',
    },
    comments: { cheat: 'On ne triche pas !', second: '100, c’est une seconde' },
    names: { race: 'course' },
  },
  claps: {
    name: 'Compteur de claps',
    about: 'Tape des mains, il compte. À cinq, le coq se réveille.',
    play: 'Clique sur le capteur de bruit pour taper des mains. Iras-tu jusqu’à cinq ?',
    ideas: {
      first: 'Laisse le coq dormir jusqu’à dix claps.',
      second: 'Compte de 2 en 2 : remplace + 1 par + 2.',
    },
    comments: { once: 'Un clap ne compte qu’une fois' },
    names: { wake: 'réveiller' },
  },
  band: {
    name: 'Duo de baguettes',
    about: 'Une pile joue l’air pendant que l’autre bat le rythme.',
    play: 'Clique sur le crayon de l’air ou des tambours pour faire ta propre musique.',
    ideas: {
      first: 'Essaie « tempo 100 ». La danseuse suit-elle ?',
      second: 'Clique sur Stop, puis lance juste les tambours.',
    },
    comments: { first: 'Pour la Baguette 1', second: 'Pour la Baguette 2' },
    names: { tune: 'air', drums: 'tambours' },
  },
  daylight: {
    name: 'Le jour et la nuit',
    about: 'Il note la luminosité, comme une station météo.',
    play: 'Monte et baisse la luminosité. Le graphique dessine ton jour et ta nuit.',
    ideas: {
      first: 'Essaie « attendre 600 » : une mesure par minute.',
      second: 'Collecte plutôt le bruit. Quand y en a-t-il le plus ?',
    },
    comments: { readings: '40 mesures, deux par seconde', done: 'C’est fini' },
  },
  fireflies: {
    name: 'Lucioles',
    about: 'Trois Crickets s’appellent par infrarouge pour briller ensemble.',
    play: 'Regarde-les prendre le même rythme. Clique sur « Programme » pour voir comment elles font.',
    ideas: {
      first: 'Donne à chaque luciole sa propre couleur.',
      second: 'Crée un jumeau de ce Cricket. Suit-il le rythme ?',
    },
    comments: { call: 'Appeler juste avant de briller', hurry: 'Vite, si une amie appelle' },
    names: { listen: 'écouter', flash: 'briller' },
    crickets: ['Lueur', 'Éclat', 'Flamme'],
  },
  memory: {
    name: 'Jeu de mémoire',
    about: 'Répète une suite de lumières de plus en plus longue. Écrit en texte.',
    play: 'Regarde les lampes, puis appuie dans le même ordre sur les capteurs de contact en dessous.',
    ideas: {
      first: 'Plus vite : dans « montrer », remplace 4 par 2.',
      second: 'Plus difficile : joue 12 manches.',
    },
    comments: {
      grow: 'Ajouter une étape, et tout montrer',
      turn: 'À toi. Une erreur, et c’est perdu',
      sides: '0 pour la gauche, 1 pour la droite',
    },
    names: {
      pattern: 'suite',
      next: 'suivant',
      show: 'montrer',
      pressed: 'choix',
      side: 'côté',
      score: 'score',
      step: 'étape',
    },
  },
  alarm: {
    name: 'Alarme au trésor',
    about: 'Soulève le trésor d’argent, et la sirène hurle.',
    play: 'Clique sur les pinces et choisis « Papier alu ». Puis vole-le : choisis « Rien » !',
    ideas: {
      first: 'Fais durer la sirène plus longtemps.',
      second: 'Ajoute un chien de garde, avec un bloc « son ».',
    },
    comments: { set: 'Le papier alu relie les pinces', thief: 'Au voleur !' },
    names: { siren: 'sirène' },
  },
  racer: {
    name: 'Bolide à ressort',
    about: 'Plus tu le remontes, plus il va loin.',
    play: 'Garde le capteur de contact enfoncé pour le remonter, puis lâche.',
    ideas: {
      first: 'Essaie + 5, pour le remonter plus vite.',
      second: 'Ajoute « changer de sens », pour un aller-retour.',
    },
    comments: { go: 'À vos marques, prêts, partez !', full: 'Lâché, ou remonté à fond ?' },
    names: { wind: 'remonter' },
  },
};

export const examples: Messages['examples'] = {
  pickOne:
    'Choisis-en un pour jouer. Tu auras ta propre copie, et ce que tu as déjà fait reste dans Projets.',
  loading: 'Préparation des exemples…',
  loadFailed: 'Les exemples n’ont pas pu être chargés. Vérifie ta connexion. Ton programme n’est pas perdu.',
  fitsBoard: 'Aussi sur la vraie carte',
  onlyOnScreen: 'À l’écran seulement',
  start: 'Appuie sur le bouton rond du Cricket.',
  change: 'Change quelque chose, puis relance avec la Baguette 1.',
  startAll: 'Clique sur « Départ ».',
  howToPlay: 'Comment jouer',
  all,
};
