import type { Refusal } from '../../../project/refusal.ts';
import { number } from './wording.ts';

/** The end of a sentence that begins by naming the file or the link. */
export function explainRefusal(refusal: Refusal): string {
  switch (refusal.cause) {
    case 'empty':
      return 'está vacío';
    case 'cut-off':
      return 'le falta el final. Quizá no se copió o no se descargó entero';
    case 'not-katydid':
      return 'no es un proyecto de Katydid ni un programa .logo';
    case 'rich-text':
      return 'es texto con formato (RTF). Guárdalo otra vez como texto sin formato';
    case 'zip':
      return 'es un archivo comprimido, como un documento de Word o un proyecto de Scratch, y no texto sin formato';
    case 'pdf':
      return 'es un PDF, no texto sin formato';
    case 'picture':
      return 'es una imagen, no un programa';
    case 'binary':
      return 'no es un archivo de texto';
    case 'too-big':
      return `es demasiado grande. El límite es de ${number(refusal.megabytes)} MB`;
    case 'newer':
      return `se hizo con un Katydid más nuevo (formato ${refusal.version}). Actualiza Katydid para abrirlo`;
    case 'damaged':
      return `está dañado en ${refusal.where ?? 'un corchete, una coma o unas comillas'}`;
    case 'link-cut-off':
      return 'está cortado, quizá por un programa de correo. Pide el enlace entero, o el proyecto en un archivo';
    case 'link-damaged':
      return 'algunas de sus letras cambiaron. Pídelo otra vez, o pide el proyecto en un archivo';
  }
}
