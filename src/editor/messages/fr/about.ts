import type { Messages } from '../index.ts';

export const about: Messages['about'] = {
  stick: {
    title: 'Katydid sur une clé USB',
    offer:
      'Katydid tient tout entier dans un seul fichier. Mets-le sur une clé USB ou dans un dossier partagé, et double-clique dessus. Pas besoin d’Internet, et rien à installer.',
    inUse:
      'Tu utilises le fichier qui contient Katydid tout entier. Pour le donner à quelqu’un, copie-le sur une autre clé USB ou dans un autre dossier.',
    download: 'Télécharger katydid.html',
    progress: {
      fetching: 'Téléchargement du fichier…',
      done: 'Cherche katydid.html dans tes téléchargements.',
      failed: 'Le fichier n’a pas pu être téléchargé. Vérifie la connexion, puis réessaie.',
    },
    facts: {
      projects: {
        topic: 'Les projets ne sont pas sur la clé',
        fact: 'Ils restent dans le navigateur, sur l’ordinateur où tu les as faits. Si le fichier change de place ou de nom, tu risques de ne plus les voir. Choisis « Enregistrer le fichier » pour les emporter.',
      },
      links: {
        topic: 'Partage des fichiers, pas des liens',
        fact: 'Un lien mène à l’endroit où se trouve katydid.html sur un ordinateur. Il ne s’ouvrira pas sur un autre.',
      },
      tablets: {
        topic: 'Pas pour les iPad ni les téléphones',
        fact: 'Ils montrent ce genre de fichier sans le faire marcher. Sur ces appareils, ouvre Katydid depuis un site web.',
      },
    },
  },
  keptHere:
    'Tes projets restent dans ce navigateur, sur cet ordinateur : ni dans katydid.html, ni sur une clé USB. Enregistre-les dans un fichier pour ne pas les perdre, ou pour les emporter chez toi.',
  linkFromDisk:
    'Ce lien mène au fichier Katydid de cet ordinateur. Les autres ne peuvent donc pas l’ouvrir. Enregistre ton projet dans un fichier, et donne-le-leur.',
  licences: {
    title: 'Licences',
    intro:
      'Tout le monde peut utiliser, copier et modifier Katydid. Il est fait avec ces bibliothèques et cette police.',
    loadFailed: 'Les licences n’ont pas pu être chargées. Vérifie la connexion, puis rouvre cette fenêtre.',
  },
};
