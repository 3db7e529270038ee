import type { Refusal } from '../../../project/refusal.ts';
import { number } from './grammar.ts';

/** The end of a sentence that names a file, a link or a project. All three are masculine. */
export function explainRefusal(refusal: Refusal): string {
  switch (refusal.cause) {
    case 'empty':
      return 'il est vide';
    case 'cut-off':
      return 'il manque la fin. Il n’a peut-être pas été copié ou téléchargé en entier';
    case 'not-katydid':
      return 'ce n’est ni un projet Katydid ni un programme .logo';
    case 'rich-text':
      return 'c’est du texte enrichi (RTF). Il faut le réenregistrer en texte brut';
    case 'zip':
      return 'c’est un fichier compressé, comme un document Word ou un projet Scratch, pas du texte brut';
    case 'pdf':
      return 'c’est un PDF, pas du texte brut';
    case 'picture':
      return 'c’est une image, pas un programme';
    case 'binary':
      return 'ce n’est pas un fichier texte';
    case 'too-big':
      return `il est trop gros. La limite est de ${number(refusal.megabytes)} Mo`;
    case 'newer':
      return `il vient d’un Katydid plus récent (format ${refusal.version}). Il faut mettre Katydid à jour pour l’ouvrir`;
    case 'damaged':
      return refusal.where
        ? `il est abîmé, à l’endroit « ${refusal.where} »`
        : 'il est abîmé, au niveau d’un crochet, d’une virgule ou d’un guillemet';
    case 'link-cut-off':
      return 'il a été coupé, peut-être par une messagerie. Demande le lien entier, ou le fichier du projet';
    case 'link-damaged':
      return 'certaines de ses lettres ont changé. Redemande-le, ou demande le fichier du projet';
  }
}
